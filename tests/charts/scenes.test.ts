import { describe, expect, test } from 'vitest';
import { contrast } from '../../builders/shared/color.js';
import { A, ids, marks, pairs, RED } from '../support/charts.js';
import { centerOf, draw } from '../support/draw.js';
import { marksByTitle, modelOf, rowsOf, valuesByTitle } from '../support/named.js';

describe('wordCloud', () => {
  const words = (length: number, options = {}) => ({
    chartType: 'wordCloud',
    dataset: Array.from({ length }, (_, i) => ({ k: `word${i}`, n: 1000 / (i + 1) })),
    ...options,
  });

  test('every word has a place of its own, the same each time', () => {
    const [chart, again] = [0, 1].map(() => draw(words(120)));
    const places = ({ labels }: typeof chart) => labels.map(({ text, x, y }) => [text, x, y]);
    expect(chart.texts.filter((text) => text.startsWith('word'))).toHaveLength(120);
    expect(chart.faults()).toEqual([]);
    expect(places(again)).toEqual(places(chart));
  });

  test('four times the value is twice the height', () => {
    const chart = draw(words(4));
    expect(chart.label('word0').height / chart.label('word3').height).toBeCloseTo(2, 1);
  });

  test('words that are left out are reported, unless `maxWords` asks for it', () => {
    expect(draw(words(230)).warnings).toEqual([expect.stringContaining('largest 200 of 230')]);
    expect(draw(words(150), { width: 200, height: 150 }).warnings).toEqual([
      expect.stringMatching(/room for \d+ of 150/),
    ]);
    const { texts, warnings } = draw(words(230, { maxWords: 2 }));
    expect([texts, warnings]).toEqual([['word0', 'word1', 'n'], []]);
  });

  test('a pale colour deepens until it can be read', () => {
    const chart = draw(words(1, { color: { colorScheme: ['#ffe9a0'] } }));
    expect(contrast(chart.label('word0').color, '#fff')).toBeGreaterThan(4.5);
  });
});

describe('calendar', () => {
  const calendar = (days: Record<string, unknown>, options = {}) => ({
    chartType: 'calendar',
    dataset: pairs(days),
    ...options,
  });

  test.each(['monday', 'sunday', 'saturday'])(
    'a day lies in its weekday’s row when weeks start on %s',
    (weekStart) => {
      const chart = draw(calendar({ '1969-12-28': 11, '1969-12-03': 22 }, { weekStart }));
      const row = (text: string) => Math.round(centerOf(chart.label(text)).y);
      expect([row('11'), row('22')]).toEqual([row('Sun'), row('Wed')]);
      expect(row(weekStart[0].toUpperCase() + weekStart.slice(1, 3))).toBe(
        Math.min(...['Sat', 'Sun', 'Mon'].map(row)),
      );
    },
  );

  test('it finds the dimension that holds dates', () => {
    const dataset = rowsOf('year shop day n', ['2024', 'a', 'March 5, 2024', 1]);
    expect(valuesByTitle({ chartType: 'calendar', dataset })).toEqual({ '2024-03-05': 1 });
  });

  test('the times of a day are one mark, in the document’s time zone', () => {
    const vseed = (timeZone: string) =>
      calendar(
        { '2024-03-05T10:00Z': 1, '2024-03-05T20:00Z': 3 },
        { timeZone, measures: [{ id: 'n', aggregate: 'mean' }] },
      );
    expect(marksByTitle(vseed('UTC'))['2024-03-05']).toMatchObject({ value: 2, rowIndexes: [0, 1] });
    expect(valuesByTitle(vseed('Asia/Tokyo'))).toEqual({ '2024-03-05': 1, '2024-03-06': 3 });
  });

  test('only the years with data are drawn, in the document’s language', () => {
    const { texts } = draw(calendar({ '1999-01-04': 1, '2024-02-29': 2 }, { locale: 'fr' }));
    expect(texts.filter((text) => /^\d{4}$/.test(text))).toEqual(['1999', '2024']);
    expect(texts).toContain('janv.');
  });

  test('it says what it needs, and names a cell that is no date', () => {
    const undated = draw(calendar({ Tea: 1, '2024': 2, Jan: 3 }));
    expect([undated.texts, undated.warnings]).toEqual([
      ['No data'],
      [expect.stringContaining('needs a dimension of dates')],
    ]);
    expect(draw(calendar({ '2024-01-01': 1, soon: 2 })).warnings).toEqual([
      expect.stringContaining('"soon" is not a date'),
    ]);
  });
});

describe('gauge', () => {
  const gauge = (n: number, options = {}) => ({ chartType: 'gauge', dataset: [{ n }], ...options });
  const dialsOf = (vseed: object) => modelOf(vseed).panels.flatMap(({ dials }: any) => dials);

  test('the arc covers the value’s part of the dial', () => {
    const chart = marks(gauge(30, { gauge: { min: 20, max: 60 } }));
    const { startAngle, endAngle } = chart.filled(A)[0].shape;
    expect(((endAngle - startAngle) * 180) / Math.PI).toBeCloseTo(60);
    expect(chart.texts.sort()).toEqual(['20', '30', '60', 'n']);
  });

  test.each([
    [42, undefined, ['0', '50']],
    [50, undefined, ['0', '60']],
    [100, undefined, ['0', '100']],
    [0, undefined, ['0', '1']],
    [-42, undefined, ['-50', '0']],
    [0.3, { type: 'percent', fractionDigits: 0 }, ['0%', '100%']],
  ])('%s has round ends', (n, numFormat, ends) => {
    expect(dialsOf(gauge(n, { measures: [{ id: 'n', numFormat }] }))[0].ends).toEqual(ends);
  });

  test('each measure has its own scale, and a `max` measure gives each dial its end', () => {
    const dataset = rowsOf('k n goal', ['a', 5, 10], ['b', 5, 2000]);
    const ends = (measures: object[]) =>
      dialsOf({ chartType: 'gauge', dataset, measures }).map((dial: any) => dial.ends[1]);
    expect(ends(ids('n', 'goal'))).toEqual(['6', '6', '2.5K', '2.5K']);
    expect(ends([{ id: 'n' }, { id: 'goal', encoding: 'max' }])).toEqual(['10', '2K']);
  });

  test('a dial takes the colour of its band', () => {
    const bands = [
      { to: 100, color: RED },
      { to: 50, color: A },
    ];
    expect([20, 70].map((n) => dialsOf(gauge(n, { gauge: { bands } }))[0].color)).toEqual([A, RED]);
  });

  test('a value off the dial keeps its number, and bad ends are reported', () => {
    const over = draw(gauge(130, { gauge: { max: 100 } }));
    expect(over.texts).toContain('130');
    expect(over.warnings).toEqual([expect.stringContaining('130 is off a dial')]);
    expect(draw(gauge(3, { gauge: { min: 9, max: 1 } })).warnings).toEqual([
      expect.stringContaining('from 9 to 1'),
    ]);
  });
});

const long = 'A very long name that goes on and on, well past any sensible width';
const untidy = Array.from({ length: 90 }, (_, i) => ({
  a: [long, null, '', '<b>{a|x}</b>', `Group ${i % 9}`][i % 5],
  b: `${i % 4 ? 'Name' : long} ${i}`,
  day: `${2020 + (i % 3)}-0${1 + (i % 9)}-1${i % 10}`,
  n: [-5, null, 0][i] ?? 1e6 / i,
}));

// A sunburst's texts are turned, which their upright boxes do not show; its labels are tested with the trees.
describe.each([
  'treeMap',
  'circlePacking',
  'sankey',
  'hierarchySankey',
  'graph',
  'wordCloud',
  'calendar',
  'gauge',
])('no text of a %s is cut off or covered', (chartType) => {
  const dataset = untidy.slice(0, chartType === 'gauge' ? 12 : 90);
  const dimensions = chartType === 'calendar' ? ids('day') : ids('a', 'b');
  test.each([
    { width: 360, height: 300 },
    { width: 600, height: 400, sized: false },
    { width: 1400, height: 500, sized: false },
  ])('at %o', (size) => {
    const chart = draw({ chartType, title: 'Untidy', dataset, dimensions, gauge: { target: 5e5 } }, size);
    expect(chart.texts.length).toBeGreaterThan(2);
    expect(chart.faults()).toEqual([]);
  });
});
