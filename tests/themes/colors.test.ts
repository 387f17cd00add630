import { colord } from 'colord';
import { describe, expect, test } from 'vitest';
import { contrast } from '../../builders/shared/color.js';
import { builtInThemes } from '../../themes/index.js';
import { draw } from '../support/draw.js';
import { examples } from '../support/examples.js';
import { distance, leastDistance, seenWith, visions } from '../support/vision.js';

const example = (name: string) => examples.find(([file]) => file === name)![1];

test('the simulation confuses the colours that people confuse', () => {
  expect(distance('#d62728', '#2ca02c', 'typical')).toBeGreaterThan(60);
  expect(distance('#d62728', '#2ca02c', 'deuteranopia')).toBeLessThan(7);
  expect(leastDistance('#3569cf', '#6f47b5')).toBeLessThan(7);
});

describe.each(Object.entries(builtInThemes))('%s', (theme, tokens) => {
  const { colorScheme, linearColorScheme, surfaceColor, textPrimary, textSecondary } = tokens;
  const isHigh = theme === 'highContrast';
  const closerThan = (least: number, counts: (i: number, j: number) => boolean) =>
    colorScheme.flatMap((a, i) =>
      colorScheme.filter((b, j) => i < j && counts(i, j) && leastDistance(a, b) < least).map((b) => [a, b]),
    );

  test('text has contrast on the chart and in the tooltip', () => {
    for (const ink of [textPrimary, textSecondary])
      for (const ground of [surfaceColor, tokens.tooltipBackgroundColor])
        expect(contrast(ink, ground)).toBeGreaterThanOrEqual(isHigh ? 7 : 4.5);
  });

  test('marks stand out from the surface', () => {
    const faint = (colors: readonly string[], least: number) =>
      colors.filter((color) => contrast(color, surfaceColor) < least);
    expect(faint([colorScheme[0], tokens.positiveColor, tokens.negativeColor], 3)).toEqual([]);
    expect(faint(colorScheme, isHigh || theme === 'dark' ? 3 : 1.8)).toEqual([]);
  });

  test('colours stay apart for colour-blind readers', () => {
    expect(closerThan(15, (i, j) => j === i + 1)).toEqual([]);
    expect(closerThan(tokens.patternScheme ? 7 : 9.5, (_, j) => j < 6)).toEqual([]);
    expect(closerThan(6.5, () => true)).toEqual([]);
    expect(leastDistance(tokens.positiveColor, tokens.negativeColor)).toBeGreaterThanOrEqual(15);
  });

  test.each(visions)(
    'the continuous scale moves steadily away from the surface, with %s vision',
    (vision) => {
      const ratios = linearColorScheme.map((stop) => contrast(seenWith(vision, stop).toHex(), surfaceColor));
      ratios.slice(1).forEach((ratio, i) => expect(ratio / ratios[i]).toBeGreaterThan(1.5));
    },
  );

  test('a label is readable on each colour as drawn', () => {
    const row = Object.fromEntries(colorScheme.map((_, i) => [`m${i}`, 101 + i]));
    const { label, builder, shapes, svg } = draw({
      chartType: 'column',
      dataset: [{ k: 'k', ...row }],
      theme,
      barMaxWidth: 90,
    });
    for (const [id, color] of Object.entries(builder.getColorValueMap()!)) {
      const text = String(row[id]);
      // On a pattern, a label lies on its halo.
      const halo = new RegExp(`stroke="(#\\w+)"[^>]*>${text}<`).exec(svg)?.[1];
      expect(shapes.some(({ style }) => style.fill === color)).toBe(true);
      expect(contrast(label(text).color, tokens.patternScheme ? halo! : color)).toBeGreaterThanOrEqual(4.5);
    }
  });
});

test.each(examples)(
  'the example %s holds up in larger type, and in print has no colour but its own',
  (_, vseed) => {
    const size = { width: 1000, height: 800 };
    expect(draw({ ...vseed, theme: 'highContrast' }, size).faults()).toEqual([]);

    const { shapes, labels, warnings } = draw({ ...vseed, theme: 'print' }, size);
    const paints: unknown[] = shapes.flatMap(({ style }) => [
      style.fill,
      style.lineWidth > 0 && style.stroke,
    ]);
    const colored = [...new Set([...paints, ...labels.map(({ color }) => color)])].filter((paint) => {
      const { r, g, b } = colord(String(paint)).toRgb();
      return Math.max(r, g, b) - Math.min(r, g, b) > 12;
    });
    expect(warnings).toEqual([]);
    if (!/#[\da-f]{3,6}"/.test(JSON.stringify(vseed))) expect(colored).toEqual([]);
  },
);

test('editorial draws slimmer marks than light, unless the document says otherwise', () => {
  const marks = (name: string, theme: keyof typeof builtInThemes, options = {}) => {
    const { filled, stroked } = draw({ ...example(name), theme, legend: { enable: false }, ...options });
    const [color] = builtInThemes[theme].colorScheme;
    return name === 'line' ? stroked(color)[0].style.lineWidth : Math.round(filled(color)[0].width);
  };
  expect([marks('line', 'editorial'), marks('line', 'light'), marks('line', 'highContrast')]).toEqual([
    1.25, 2, 3,
  ]);
  expect(marks('line', 'editorial', { lineStyle: { lineWidth: 5 } })).toBe(5);
  expect(marks('columnParallel', 'editorial')).toBe(18);
  expect(marks('columnParallel', 'editorial', { barMaxWidth: 30 })).toBe(30);
});
