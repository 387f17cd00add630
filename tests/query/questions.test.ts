import { describe, expect, it } from 'vitest';
import { chartTypes } from '../../src/index.js';
import { column, createBuilder, queries } from '../../src/lean.js';
import { Builder as VChartBuilder } from '../../src/vchart.js';
import { ask, in2030, margin, orders, revenue } from './support.js';

const [month, region] = [{ id: 'at', timeUnit: 'month' }, { id: 'region' }];
const count = { id: 'orders', formula: 'count()' };
const withWindow = (window: object) => [{ ...revenue, window }];

describe('time units and bins', () => {
  it.each([
    [undefined, [160, 240, null, 150]],
    ['zero', [160, 240, 0, 150]],
    ['connect', [160, 240, 150]],
  ])('keeps the place of an empty month, with missing: %s', (missing, values) => {
    const asked = ask({
      chartType: 'line',
      dimensions: [month],
      measures: [revenue],
      filter: in2030,
      missing,
    });
    expect(asked.values).toEqual([values]);
    expect(asked.model.panels[0].frame.x.stops.positions).toHaveLength(4);
    expect(asked.codes).toEqual([]);
  });

  it('puts periods in time order on every channel, whatever the order of the rows', () => {
    const dimensions = [
      { id: 'at', timeUnit: 'monthOfYear' },
      { id: 'at', timeUnit: 'year' },
    ];
    const { labels, series } = ask({ dataset: orders.toReversed(), dimensions, measures: [revenue] });
    expect([labels, series]).toEqual([
      ['Jan', 'Feb', 'Mar', 'Apr'],
      ['2030', '2031'],
    ]);
  });

  it('starts cycles where the calendar says, and words them in the locale', () => {
    const labelsOf = (timeUnit: string, options: object) =>
      ask({ dimensions: [{ id: 'at', timeUnit }], measures: [count], ...options }).labels;
    expect(labelsOf('dayOfWeek', { weekStart: 'sunday' }).join(' ')).toBe('Sun Mon Tue Wed Thu Fri Sat');
    expect(labelsOf('monthOfYear', { fiscalYearStart: 4, locale: 'zh-CN' }).slice(0, 2)).toEqual([
      '4月',
      '5月',
    ]);
    expect(labelsOf('year', { fiscalYearStart: 4 })).toEqual(['FY2029/30', 'FY2030/31']);
  });

  it('keeps both of the hours that autumn repeats, and none for the hour that spring skips', () => {
    const hours = (...times: string[]) =>
      ask({
        dataset: times.map((at) => ({ at })),
        timeZone: 'America/New_York',
        dimensions: [{ id: 'at', timeUnit: 'hour' }],
        measures: [count],
      }).values;
    expect(hours('2030-11-03T05:30:00Z', '2030-11-03T06:30:00Z')).toEqual([[1, 1]]);
    expect(hours('2030-03-10T06:30:00Z', '2030-03-10T07:30:00Z')).toEqual([[1, 1]]);
  });

  it.each([
    [3_600_000, 48, 48],
    [3_600_000, 24 * 60, 60],
    [86_400_000, 1095, 36],
    [86_400_000, 5, 5],
  ])('picks a unit for rows %i ms apart, %i of them', (step, length, periods) => {
    const dataset = Array.from({ length }, (_, i) => ({ at: new Date(Date.UTC(2029, 0) + i * step) }));
    const { values } = ask({ dataset, dimensions: [{ id: 'at', timeUnit: 'auto' }], measures: [count] });
    expect(values[0]).toHaveLength(periods);
  });

  it('reads a column of day-first dates as one, and tells of what is no date', () => {
    const dataset = ['03/02/2030', '15/02/2030', 'soon'].map((at) => ({ at }));
    const { cells, codes } = ask({ chartType: 'table', dataset, dimensions: [month], measures: [count] });
    expect(cells).toEqual([
      ['2030-02', 2],
      [null, 1],
    ]);
    expect(codes).toEqual(['unreadable-date']);
  });

  it('leaves out the gaps that would fill the memory, and says so', () => {
    const { values, codes } = ask({ dimensions: [{ id: 'at', timeUnit: 'minute' }], measures: [count] });
    expect(values[0]).toHaveLength(7);
    expect(codes).toContain('too-many-gaps');
  });

  it('bins with the lower edge included', () => {
    const binned = (bin: object) =>
      ask({
        dataset: [0.3, 0.1, 0.2, 0.5].map((x) => ({ x })),
        dimensions: [{ id: 'x', bin }],
        measures: [count],
      });
    expect(binned({ step: 0.1 })).toMatchObject({
      labels: ['0.1–0.2', '0.2–0.3', '0.3–0.4', '0.4–0.5', '0.5–0.6'],
      values: [[1, 1, 1, null, 1]],
    });
    expect(binned({ count: 2 })).toMatchObject({ labels: ['0.1–0.3', '0.3–0.5'], values: [[2, 2]] });
  });
});

describe('filters', () => {
  const passing = (filter: unknown, more = {}) =>
    ask({ dimensions: [{ id: 'all', formula: "'all'" }], measures: [count], filter, ...more });

  it.each([
    ['West', 2],
    [[{ region: 'West' }, { buyer: 'ann' }, { field: 'revenue', op: '>', value: 99 }], 3],
    [{ field: 'at', operator: '<=', value: '2030-01-31' }, 2],
    [{ field: 'at', operator: 'in', value: ['2030-02', '2031'] }, 3],
    [{ field: 'at', operator: '!=', value: '2030-Q1' }, 3],
    [{ field: 'at', operator: '>', value: new Date('2030-04-02T12:00:00Z') }, 2],
    [{ field: 'region', operator: 'contains', value: 'TH' }, 2],
  ])('counts the rows that pass %j', (filter, rows) => {
    expect(passing(filter)).toMatchObject({ values: [[rows]], codes: [] });
  });

  it('tests derived fields', () => {
    const dimensions = [{ id: 'day', field: 'at', timeUnit: 'dayOfWeek' }];
    expect(passing({ day: 'Tue' }, { dimensions }).values).toEqual([[2]]);
  });

  it('skips an entry with a mistake, and tells when nothing passes', () => {
    expect(passing({ regoin: 'West' })).toMatchObject({ values: [[7]], codes: ['unknown-field'] });
    expect(passing({ field: 'orders', operator: '>', value: 1 }).diagnostics[0].message).toContain(
      'aggregate',
    );
    expect(passing({ region: 'Mars' }).codes).toEqual(['no-match', 'no-data']);
  });
});

describe('windows', () => {
  it('works them out before `last`, and gives percents their format', () => {
    const measures = withWindow({ type: 'percentChange', offset: 'year' });
    const { values, runs } = ask({ dimensions: [{ ...month, last: 2 }], measures });
    expect(values).toEqual([[null, 1]]);
    expect(runs[0].tooltipAt(1).lines[0].value).toBe('100.0%');
  });

  it('finds last year on another series, and in dates that have no unit', () => {
    const measures = withWindow({ type: 'change', offset: 'year' });
    const dimensions = [
      { id: 'month', field: 'at', timeUnit: 'monthOfYear' },
      { id: 'year', field: 'at', timeUnit: 'year' },
    ];
    expect(ask({ dimensions, measures }).values[1][0]).toBe(160);
    const dataset = ['2030-01', '2030-03', '2031-02', '2031-03'].map((at, i) => ({ at, revenue: 2 ** i }));
    expect(ask({ dataset, dimensions: [{ id: 'at' }], measures }).values).toEqual([[null, null, null, 6]]);
  });

  it('says when periods do not go into the offset', () => {
    expect(
      ask({ dimensions: [month], measures: withWindow({ type: 'change', offset: 'week' }) }).codes,
    ).toContain('not-applicable');
  });

  it('runs in the order that is drawn, with "Other" last', () => {
    const document = { dimensions: [{ id: 'buyer' }], measures: withWindow({ type: 'runningTotal' }) };
    expect(ask({ ...document, sort: { orderBy: 'revenue', order: 'desc' } }).values).toEqual([
      [320, 620, 810, 870],
    ]);
    expect(ask({ ...document, topN: { count: 2 } }).values).toEqual([[300, 620, 870]]);
  });

  it('compares a total with the whole of the period before', () => {
    const { cells } = ask({
      chartType: 'pivotTable',
      filter: in2030,
      dimensions: [month, region],
      measures: withWindow({ type: 'change' }),
      totals: true,
    });
    expect(cells.at(-1)).toEqual([null, 80, null, null, null]);
  });

  it('runs along the frames of a race', () => {
    const dimensions = [{ id: 'at', timeUnit: 'year', encoding: 'player' }, region];
    const { model } = ask({
      chartType: 'raceBar',
      dimensions,
      measures: withWindow({ type: 'runningTotal' }),
      missing: 'zero',
    });
    const last = model.player.frames.at(-1).panels[0].series.flatMap((series: any) => [...series.values]);
    expect(last.sort((a: number, b: number) => b - a)).toEqual([620, 200, 40, 10]);
  });
});

describe('every figure from its own rows', () => {
  const buyers = { id: 'buyer', aggregate: 'countDistinct' };

  it('gives "Other" its own count, of categories and of series', () => {
    expect(ask({ dimensions: [region], measures: [buyers], topN: { count: 2 } }).values).toEqual([[2, 2, 1]]);
    const dimensions = [{ id: 'at', timeUnit: 'year' }, region];
    expect(ask({ dimensions, measures: [buyers], topN: { count: 1 } })).toMatchObject({
      series: ['East', 'Other'],
      values: [
        [1, 1],
        [2, null],
      ],
    });
    const byBuyer = { dimensions: [{ id: 'buyer' }, region], measures: [revenue] };
    expect(ask({ ...byBuyer, topN: { count: 1, of: 'series' } }).series).toEqual(['East', 'Other']);
  });

  it("sorts by a category's ratio, and gives a parent its own", () => {
    const document = { dimensions: [{ id: 'buyer' }, region], measures: [margin] };
    expect(ask({ ...document, sort: { orderBy: 'margin', order: 'desc' } }).labels).toEqual([
      'ann',
      'di',
      'cy',
      'bo',
    ]);
    const parent = ask({ ...document, chartType: 'treeMap' })
      .data.flat()
      .find(({ rowIndexes }: any) => rowIndexes.length === 3);
    expect(parent.value).toBe(70 / 190);
  });

  it('names the source rows of a mark, and selects by derived fields', () => {
    const { data, runs, codes } = ask({
      filter: { field: 'revenue', operator: '>', value: 50 },
      dimensions: [month],
      measures: [margin, { ...count, encoding: 'tooltip' }],
      barStyle: [{ selector: { at: '2030-02' } }, { selector: { field: 'margin', op: '<', value: 0.3 } }],
    });
    expect(data[0][3]).toEqual({
      rowIndexes: [4],
      dimensions: { at: '2030-04' },
      measure: 'margin',
      value: 0.25,
    });
    expect(runs[0].tooltipAt(0).lines.map(({ value }: any) => value)).toContain('2');
    expect(codes).toEqual([]);
  });

  it('warns of a summed rate, with the formula to write', () => {
    const messageOf = (document: object) =>
      ask({ dimensions: [region], ...document }).diagnostics.find(({ code }) => code === 'summed-rate')
        ?.message;
    expect(messageOf({ measures: [{ id: 'x', formula: '(revenue - 1) / [unit cost]' }] })).toContain(
      'sum(revenue - 1) / sum([unit cost])',
    );
    const dataset = orders.map((order) => ({ ...order, rate: order['unit cost'] / order.revenue }));
    expect(messageOf({ dataset, measures: [{ id: 'rate' }] })).toContain('sum([unit cost]) / sum(revenue)');
    const levels = { chartType: 'sunburst', dimensions: [region, { id: 'at' }] };
    expect(messageOf({ dataset, measures: [{ id: 'rate' }], ...levels })).toContain('parent');
    expect(messageOf({ dataset, measures: [{ id: 'rate', aggregate: 'mean' }] })).toBeUndefined();
  });

  it('keeps each row of a scatter plot or a box plot until a measure needs groups', () => {
    const scatter = { chartType: 'scatter', dimensions: [{ id: 'buyer' }], filter: in2030 };
    expect(ask({ ...scatter, measures: [{ id: 'unit cost' }, { id: 'revenue' }] }).values[0]).toHaveLength(6);
    expect(ask({ ...scatter, measures: [count, revenue] }).values).toEqual([[300, 60, 190]]);
    const { model } = ask({
      chartType: 'boxPlot',
      dimensions: [{ id: 'at', timeUnit: 'year' }],
      measures: [revenue],
    });
    expect(model.panels[0].series[0].boxes[0]).toMatchObject({ min: 10, median: 80, max: 200 });
  });
});

describe('lines at a statistic', () => {
  const lineOf = (document: object) =>
    ask({ dimensions: [region], measures: [revenue], ...document }).model.panels[0].annotations[0];

  it('takes a stack as one mark, and names the line', () => {
    const annotationHorizontalLine = { yValue: { stat: 'median' } };
    const line = lineOf({ dimensions: [region, { id: 'buyer' }], annotationHorizontalLine });
    expect(line).toMatchObject({ at: 120, note: { text: 'Median: 120' } });
  });

  it('follows the axis of values', () => {
    const annotationVerticalLine = { xValue: { stat: 'max' }, text: 'Best' };
    expect(lineOf({ chartType: 'bar', annotationVerticalLine })).toMatchObject({
      at: 620,
      note: { text: 'Best' },
    });
    expect(ask({ dimensions: [region], measures: [revenue], annotationVerticalLine }).codes).toEqual([
      'not-applicable',
    ]);
  });
});

describe('hosts', () => {
  const question = {
    dimensions: [month, region],
    measures: [margin, { ...count, window: { type: 'runningTotal' } }],
  };

  // Months and regions are no places, and too many to be sets.
  it.each(chartTypes.filter((type) => type !== 'map' && type !== 'venn'))(
    'asks under %s, in both renderers',
    (chartType) => {
      const { model, diagnostics, series } = ask({ chartType, ...question });
      expect(model.message).toBeUndefined();
      expect(diagnostics.filter(({ code }) => /repeated|unknown|unreadable|summed/.test(code))).toEqual([]);
      const builder = new VChartBuilder({ chartType, dataset: orders, timeZone: 'UTC', ...question } as any);
      expect(builder.build()).toHaveProperty(model.table ? 'records' : 'type');
      expect(builder.getColorItems().map(({ alias }) => alias)).toEqual(series);
    },
  );

  it('is a module of a lean kit', () => {
    const document: any = { chartType: 'column', dataset: orders, dimensions: [month], measures: [revenue] };
    const diagnosticsOf = (modules: any[]) => {
      const builder = new (createBuilder(modules))(document);
      builder.build();
      return builder.diagnostics;
    };
    expect(diagnosticsOf([column])).toMatchObject([
      { code: 'missing-module', path: 'dimensions[0].timeUnit' },
    ]);
    expect(diagnosticsOf([column, queries])).toEqual([]);
  });
});
