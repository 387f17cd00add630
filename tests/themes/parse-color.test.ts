import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseColor } from '../../builders/shared/parse-color.js';

extend([names as any]);

const decimal = (min: number, max: number) => fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10);
const alpha = fc.option(
  fc.oneof(
    decimal(0, 2),
    decimal(0, 100).map((n) => `${n}%`),
  ),
);
const written = (name: string, parts: fc.Arbitrary<unknown[]>) =>
  fc
    .tuple(parts, alpha, fc.boolean())
    .map(([list, a, commas]) =>
      commas
        ? `${name}a(${[...list, ...(a === null ? [] : [a])].join(', ')})`
        : `${name}(${list.join(' ')}${a === null ? '' : ` / ${a}`})`,
    );
const three = <T>(part: fc.Arbitrary<T>) => fc.tuple(part, part, part);
const percent = decimal(0, 120).map((n) => `${n}%`);
const hue = fc
  .tuple(decimal(-400, 400), fc.constantFrom('', 'deg', 'rad', 'grad', 'turn'))
  .map((parts) => parts.join(''));

test('every notation is read as colord reads it, to a step of rounding', () => {
  const colors = fc.oneof(
    fc.stringMatching(/^#[0-9a-fA-F]{2,9}$/),
    fc.constantFrom(
      'red',
      'RebeccaPurple',
      'transparent',
      'reddish',
      'constructor',
      'rgb(1,2)',
      'rgb(1,2,x)',
      '',
    ),
    written('rgb', three(decimal(-9, 300))),
    written('rgb', three(percent)),
    written('hsl', fc.tuple(hue, percent, percent)),
  );
  fc.assert(
    fc.property(colors, (color) => {
      const own = parseColor(color);
      const peer = color === 'constructor' ? undefined : colord(color);
      expect(own !== undefined).toBe(peer?.isValid() ?? false);
      if (!own) return;
      const { r, g, b, a } = peer!.toRgb();
      [r, g, b].forEach((part, i) => expect(Math.abs(own[i] - part)).toBeLessThanOrEqual(1));
      expect(own[3]).toBeCloseTo(a, 2);
    }),
    { seed: 13, numRuns: 2000 },
  );
});

test('known colours are exact', () => {
  expect(['#f80', '#ff880080', 'hsl(210 50% 40%)', 'rgb(100%, 0%, 50%)'].map(parseColor)).toEqual([
    [255, 136, 0, 1],
    [255, 136, 0, 0.5],
    [51, 102, 153, 1],
    [255, 0, 128, 1],
  ]);
});
