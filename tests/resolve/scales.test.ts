import { describe, expect, test } from 'vitest';
import { A, marks, pairs, RED } from '../support/charts.js';
import { centerOf } from '../support/draw.js';

const chart = (values: number[], yAxis: object, options = {}) =>
  marks({
    chartType: 'column',
    dataset: pairs(Object.fromEntries(values.map((n, i) => [`k${i}`, n]))),
    label: { enable: false },
    yAxis,
    ...options,
  });
const ticks = (...given: Parameters<typeof chart>) =>
  chart(...given).texts.filter((text) => !/^[kn]/.test(text));

test.each([
  ['round', [3, 87], {}, ['0', '20', '40', '60', '80', '100']],
  ['whole for whole numbers', [1, 2], {}, ['0', '1', '2']],
  ['no finer than the format', [0.4, 1.6], { numFormat: { fractionDigits: 0 } }, ['0', '1', '2']],
  [
    'in full where compact text would repeat',
    [1_000_001, 1_000_003],
    { min: true, max: true },
    ['1,000,001', '1,000,002', '1,000,003'],
  ],
  ['within min and max', [3, 87], { min: 10, max: 45 }, ['10', '15', '20', '25', '30', '35', '40', '45']],
  ['powers on a log axis', [2, 90_000], { log: true }, ['1', '10', '100', '1K', '10K', '100K']],
  ['compact on a log axis, 2000 too', [700, 4000], { log: true }, ['500', '1K', '2K', '5K']],
  ['powers of the base', [3, 12], { log: true, logBase: 2 }, ['2', '4', '8', '16']],
  ['of a lone zero', [0], {}, ['0', '1']],
])('ticks are %s', (_, values, yAxis, expected) => {
  expect(ticks(values, yAxis)).toEqual(expected);
});

test('bars stand on the foot of a log axis, below 1 too', () => {
  const { filled, label } = chart([0.002, 1, 8], { log: true });
  const foot = centerOf(label('0.001')).y;
  expect(filled(A).map(({ y, height }) => y + height)).toEqual(Array(3).fill(expect.closeTo(foot, 0)));
  expect(filled(A)[1].y).toBeCloseTo(centerOf(label('1')).y, 0);
});

test('a log axis leaves out what it cannot show, with a warning', () => {
  const { filled, warnings } = chart([400, 0, 9], { log: true });
  expect([filled(A).length, warnings]).toEqual([2, [expect.stringContaining('log axis')]]);
});

describe('customDistribution', () => {
  const axis = (...customDistribution: object[]) => ({ min: 0, max: 10, customDistribution });
  const shareOf = ({ label }: ReturnType<typeof chart>, low: string, high: string) =>
    (label(low).y - label(high).y) / (label('0').y - label('10.0').y);

  test('gives an interval its share, the gaps the rest by length, and shows true values', () => {
    const drawn = chart([7, 9], axis({ domain: [7, 9], ratio: 0.6 }), {
      annotationHorizontalLine: { yValue: 8, lineColor: RED },
    });
    expect([shareOf(drawn, '7.0', '9.0'), shareOf(drawn, '0', '7.0')]).toEqual([
      expect.closeTo(0.6),
      expect.closeTo(0.35),
    ]);
    const [seven, nine] = drawn.filled(A).map(({ y }) => y);
    expect([seven, centerOf(drawn.stroked(RED)[0]).y]).toEqual([
      expect.closeTo(centerOf(drawn.label('7.0')).y),
      expect.closeTo((seven + nine) / 2),
    ]);
  });

  test('stacks end on their true totals', () => {
    const drawn = marks({
      chartType: 'column',
      dataset: [{ k: 'a', l: 5, m: 4 }],
      yAxis: axis({ domain: [7, 9], ratio: 0.6 }),
    });
    expect(
      Math.min(
        ...drawn.shapes.filter(({ type, height }) => type === 'rect' && height < 400).map(({ y }) => y),
      ),
    ).toBeCloseTo(centerOf(drawn.label('9.0')).y);
  });

  test.each([
    [axis({ domain: [0, 2], ratio: 0.9 }, { domain: [2, 10], ratio: 0.9 }), /scaled down/],
    [axis({ domain: [0, 5], ratio: 0.2 }, { domain: [4, 10], ratio: 0.2 }), /overlaps/],
    [{ log: true, customDistribution: [{ domain: [1, 2], ratio: 0.5 }] }, /log axis/],
  ])('warns of %j', (yAxis, warning) => {
    expect(chart([3], yAxis).warnings).toEqual([expect.stringMatching(warning)]);
  });
});

test.each([{ yAxis: { max: 80 } }, { annotationHorizontalLine: { yValue: 80 } }])(
  'a percentage where a share is due gets a warning: %j',
  (options) => {
    const { warnings } = marks({ chartType: 'columnPercent', dataset: pairs({ a: 1 }), ...options });
    expect(warnings).toEqual([expect.stringContaining('For 80%, write 0.8.')]);
  },
);
