import { describe, expect, test } from 'vitest';
import { range } from '../../builders/shared/utils.js';
import { Builder } from '../../src/index.js';
import { draw } from '../support/draw.js';

const [HOUR, DAY] = [3_600_000, 86_400_000];
const NOVEMBER = Date.UTC(2030, 10);
const stamp = (ms: number) => new Date(ms).toISOString();
const day = (ms: number) => stamp(ms).slice(0, 10);
const every = (step: number, count: number, from = NOVEMBER) => range(0, count).map((i) => from + i * step);
const COLUMN = { chartType: 'column' };

/** A line over some cells, whose values neither rise nor fall throughout. */
const over = (cells: unknown[], options = {}, key = 'when'): any => ({
  chartType: 'line',
  dataset: cells.map((cell, i) => ({ [key]: cell, n: [2, 3, 1][i % 3] })),
  dimensions: [{ id: key }],
  measures: [{ id: 'n' }],
  timeZone: 'UTC',
  ...options,
});

function resolve(...args: Parameters<typeof over>) {
  const builder = new Builder(over(...args));
  const panel: any = builder.buildAdvanced().panels[0];
  const axis = panel.angle ?? panel.frame.x;
  const [series] = panel.series ?? panel.rows;
  const texts: string[] = axis.labels ?? axis.ticks.map(({ text }: any) => text);
  return { axis, series, text: texts.join(' | '), diagnostics: builder.diagnostics };
}

describe('order and spacing', () => {
  test.each([
    ['when', ['2031-01-11', '2031-01-01', '2031-01-02']],
    ['when', ['1/11/2031', '1/1/2031', '1/2/2031']],
    ['when', ['Jan 11 2031', 'Jan 1 2031', 'Jan 2 2031']],
    ['when', [10, 0, 1].map((days) => new Date(NOVEMBER + days * DAY))],
    ['date', [20310111, 20310101, 20310102]],
    ['month', [203110, 203012, 203101]],
    ['year', [2020, 2010, 2011]],
    ['timestamp', [10, 0, 1].map((days) => (NOVEMBER + days * DAY) / 1000)],
    ['dose', [15, 5, 6]],
  ])('a line over %s %j runs forwards, spaced truly', (key, cells) => {
    const { series, diagnostics } = resolve(cells, {}, key);
    const [first, second, last] = series.positions;
    expect([...series.values]).toEqual([3, 1, 2]);
    expect((last - first) / (second - first)).toBeCloseTo(10, 0);
    expect(diagnostics).toEqual([]);
  });

  test('columns go in time order, unless they run one way or are ranked', () => {
    expect(resolve(['2021', '2019', '2022', '2020'], COLUMN).text).toBe('2019 | 2020 | 2021 | 2022');
    expect(resolve(['2022', '2021', '2020'], COLUMN).text).toBe('2022 | 2021 | 2020');
    const dataset = ['2021', '2019', '2020'].map((when, i) => ({ when, n: 9 - i }));
    expect(resolve([], { ...COLUMN, dataset }).text).toBe('2021 | 2019 | 2020');
  });

  test('a sort orders dates as categories', () => {
    const { axis, text } = resolve(['2031-01-01', '2031-01-09'], { sort: { order: 'desc' } });
    expect([axis.kind, text]).toEqual(['band', '2031-01-09 | 2031-01-01']);
  });

  test.each([
    ['en-US', 'Wed Mon Fri Tue', 'Mon Tue Wed Fri'],
    ['en-US', 'Sun Mon Tue Wed', 'Sun Mon Tue Wed'],
    ['en-US', 'Nov Dec Jan Feb', 'Nov Dec Jan Feb'],
    ['fr', 'mars janvier avril février', 'janvier février mars avril'],
    ['zh-CN', '周三 周一 周五 周二', '周一 周二 周三 周五'],
    ['en-US', 'FY2023 FY2020 FY2021 FY2022', 'FY2020 FY2021 FY2022 FY2023'],
    ['en-US', '2021/22 2019/20 2022/23 2020/21', '2019/20 2020/21 2021/22 2022/23'],
    ['en-US', '10:00 9:30 11:00 9:05', '9:05 9:30 10:00 11:00'],
    ['en-US', '22:00 23:00 00:00 01:00', '22:00 23:00 00:00 01:00'],
  ])('in %s, %s stand as %s', (locale, given, wanted) => {
    for (const chartType of ['line', 'column', 'heatmap', 'radar'])
      expect(resolve(given.split(' '), { chartType, locale }).text).toBe(wanted.replaceAll(' ', ' | '));
  });

  test('series and panels follow the calendar too, and keep their colours', () => {
    const modelOf = (encoding: string, options = {}) =>
      new Builder({
        ...COLUMN,
        dataset: ['Wed', 'Mon', 'Tue'].map((when, i) => ({ k: 'a', when, n: [2, 3, 1][i] })),
        dimensions: [{ id: 'k' }, { id: 'when', encoding }],
        ...options,
      } as any).buildAdvanced();
    const [wed, mon, tue] = modelOf('color', { xAxis: { type: 'band' } }).colorItems;
    expect(modelOf('color').colorItems).toEqual([mon, tue, wed]);
    expect(modelOf('column').facets.columnHeaders[0].map(({ text }) => text)).toEqual(['Mon', 'Tue', 'Wed']);
  });

  test('a table sorts the months of its locale', () => {
    const sorted = { chartType: 'table', locale: 'fr', sort: { orderBy: 'when' } };
    const { texts } = draw(over(['mars', 'avril', 'janvier'], sorted));
    expect(texts.filter((text) => /^[a-z]{4,}$/.test(text))).toEqual(['when', 'janvier', 'mars', 'avril']);
  });

  test('the hour that the clocks repeat has two places', () => {
    const cells = every(HOUR, 4, Date.UTC(2031, 10, 2, 4)).map(stamp);
    const { series } = resolve(cells, { ...COLUMN, timeZone: 'America/New_York', xAxis: { type: 'time' } });
    expect([...series.positions].map((at) => (at - series.positions[0]) / HOUR)).toEqual([0, 1, 2, 3]);
  });

  test('a scatter takes dates on x', () => {
    const cells = ['2031-01-01', '2031-01-02', '2031-01-05'];
    const { axis, series } = resolve(cells, { chartType: 'scatter' });
    expect(axis.kind).toBe('time');
    expect([...series.positions].map(day)).toEqual(cells);
  });
});

describe('ticks', () => {
  const months = range(0, 4).map((i) => Date.UTC(2030, 10 + i));

  test.each([
    [
      range(0, 37).map((i) => day(Date.UTC(2019, i * 2))),
      'en-US',
      '2019 | 2020 | 2021 | 2022 | 2023 | 2024 | 2025',
    ],
    [months.map(stamp), 'en-US', 'Nov 2030 | Dec | Jan 2031 | Feb'],
    [months.map(day), 'zh-CN', '2030年11月 | 12月 | 2031年1月 | 2月'],
    [every(DAY, 3).map(day), 'en-GB', '1 Nov 2030 | 2 Nov | 3 Nov'],
    [every(HOUR, 4, NOVEMBER - 2 * HOUR).map(stamp), 'en-GB', '31 Oct, 22:00 | 23:00 | 1 Nov | 01:00'],
    [['2030-Q4', '2031-Q1'], 'en-US', '2030 Q4 | 2031 Q1'],
  ])('are worded for the span (%#)', (cells, locale, text) =>
    expect(resolve(cells, { locale }).text).toBe(text),
  );

  test.each([
    ['month ends', months.map((first) => first - DAY)],
    ['Sundays', every(7 * DAY, 8, Date.UTC(2031, 0, 5))],
  ])('sit on %s', (_, times) => {
    expect(resolve(times.map(day)).axis.ticks.map(({ at }: any) => at)).toEqual(times);
  });

  test('stay daily for the midnights of another zone, across a change of the clocks', () => {
    const { text } = resolve(every(DAY, 5).map(stamp), { timeZone: 'America/Los_Angeles' });
    expect(text).toMatch(/^Oct 31, 2030 \| Nov 1 \| Nov 2 \| Nov 3/);
  });

  test('take a coarser step in a narrow chart', () => {
    const { texts } = draw(over(every(DAY, 1200).map(day)), { width: 320, height: 240 });
    expect(texts.filter((text) => /20\d\d/.test(text))).toEqual(['2031', '2032', '2033', '2034']);
  });

  test('of columns, and tooltips, are never raw stamps', () => {
    expect(resolve(months.slice(2).map(stamp), COLUMN).text).toBe('Jan 2031 | Feb');
    const titleOf = (...args: Parameters<typeof over>) => resolve(...args).series.tooltipAt(0).title;
    expect(titleOf(every(HOUR, 2, NOVEMBER + 123).map(stamp))).toBe('2030-11-01 00:00:00');
    const seconds = every(DAY, 2).map((ms) => ms / 1000);
    expect(titleOf(seconds, { xAxis: { type: 'time' } }, 'x')).toBe('2030-11-01');
  });
});

test('a time axis takes bounds, and warns of one that cuts marks off', () => {
  const { axis, diagnostics } = resolve(every(DAY, 5).map(day), {
    xAxis: { min: '2030-10-25', max: NOVEMBER + 2 * DAY },
  });
  expect([axis.min, axis.max].map(day)).toEqual(['2030-10-25', '2030-11-03']);
  expect(diagnostics).toMatchObject([{ code: 'cut-off', path: 'xAxis.max' }]);
});
