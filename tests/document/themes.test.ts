import { expect, test } from 'vitest';
import { contrast } from '../../builders/shared/color.js';
import { registerTheme } from '../../src/index.js';
import { A, B, pairs, RED } from '../support/charts.js';
import { draw } from '../support/draw.js';

const chart = (theme: string, options = {}) =>
  draw({ chartType: 'column', dataset: pairs({ a: 1, b: 2 }), legend: { enable: false }, theme, ...options });

test('tokens inherit from the theme that they extend', () => {
  registerTheme('night', { extends: 'dark', colorScheme: [RED] });
  registerTheme('large night', { extends: 'night', axisFontSize: 20 });
  const { filled, option, label } = chart('large night');
  expect([filled(RED).length, option.backgroundColor, label('a').height]).toEqual([
    2,
    chart('dark').option.backgroundColor,
    20,
  ]);
});

test('config is for one chart type, and the document beats it key by key', () => {
  registerTheme('house', {
    config: { column: { label: { labelColor: A, labelFontSize: 20 }, barStyle: { barColor: B } } },
  });
  const { label, filled } = chart('house', {
    label: { labelColor: RED },
    barStyle: { selector: 'a', barColor: RED },
    yAxis: { visible: false },
  });
  expect([
    label('2').color,
    Math.floor(label('2').height / 10) * 10,
    filled(RED).length,
    filled(B).length,
  ]).toEqual([RED, 20, 1, 1]);
  expect(chart('house', { chartType: 'bar' }).filled(B)).toEqual([]);
});

test('a function gets copies of the built-in themes', () => {
  const before = chart('dark').svg.length;
  registerTheme('changed', ({ darkTheme }) => {
    darkTheme.config.column.color = { colorScheme: [RED] };
    return darkTheme;
  });
  expect([
    chart('changed').filled(RED).length,
    chart('dark').filled(RED).length,
    chart('dark').svg.length - before < 50,
  ]).toEqual([2, 0, true]);
});

test('a theme gives defaults to annotations and fitted lines', () => {
  registerTheme('noted', {
    config: {
      column: {
        annotation: { annotationHorizontalLine: { lineColor: RED } },
        regressionLine: { polynomialRegressionLine: { color: A } },
      },
    },
  });
  const { stroked } = chart('noted', {
    annotationHorizontalLine: [{ yValue: 1 }, { yValue: 2, lineColor: B }],
    polynomialRegressionLine: { degree: 1 },
  });
  expect([RED, B, A].map((color) => stroked(color).length)).toEqual([1, 1, 1]);
});

test('a bad token is reported by each build, and a bad parent at once', () => {
  registerTheme('slip', { textPrimary: 'blak' });
  expect(chart('slip').warnings).toEqual([
    expect.stringMatching(/^theme\(slip\).textPrimary: "blak" is not a colour/),
  ]);
  expect(() => registerTheme('orphan', { extends: 'drak' })).toThrow(/Did you mean "dark"/);
});

test.each(['#000', '#777', 'navy', '#fdf6e3'])(
  'text stays readable on a background of %s',
  (backgroundColor) => {
    const { labels } = chart('light', { backgroundColor, title: 'Title' });
    expect(Math.min(...labels.map(({ color }) => contrast(color, backgroundColor)))).toBeGreaterThanOrEqual(
      4.5,
    );
  },
);
