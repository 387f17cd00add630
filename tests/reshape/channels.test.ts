import { describe, expect, test } from 'vitest';
import { foldMeasures, unfoldDimensions } from '../../src/index.js';
import { A, aliases, categories, ids, marks, pairs, sales, tooltipText } from '../support/charts.js';
import { draw } from '../support/draw.js';

const column = (options: object) => draw({ chartType: 'column', dataset: sales, ...options });

describe('channels', () => {
  test.each([
    ['inferred fields', {}, ['2023', '2024'], ['East-sales', 'East-profit', 'West-sales', 'West-profit']],
    ['one measure', { measures: ids('sales') }, ['2023', '2024'], ['East', 'West']],
    ['no dimension', { dataset: [{ a: 1, b: 2 }] }, ['a', 'b'], ['a', 'b']],
    [
      'joined categories',
      {
        dimensions: [
          { id: 'year', encoding: 'xAxis' },
          { id: 'region', encoding: 'xAxis' },
        ],
      },
      ['2023-East', '2023-West', '2024-East', '2024-West'],
      ['sales', 'profit'],
    ],
    [
      'detail',
      { dimensions: [{ id: 'year' }, { id: 'region', encoding: 'detail' }] },
      ['2023', '2024'],
      ['sales', 'profit'],
    ],
    [
      'a channel of another type',
      {
        dimensions: [
          { id: 'year', encoding: 'color' },
          { id: 'region', encoding: 'angle' },
        ],
        measures: [{ id: 'sales', encoding: 'radius' }],
      },
      ['East', 'West'],
      ['2023', '2024'],
    ],
    [
      'measures as categories',
      {
        dimensions: [
          { id: '__MeaId__', encoding: 'xAxis' },
          { id: 'region', encoding: 'color' },
        ],
      },
      ['sales', 'profit'],
      ['East', 'West'],
    ],
    [
      'the measure’s name once',
      { dimensions: [{ id: 'year' }, { id: '__MeaName__', encoding: 'color' }] },
      ['2023', '2024'],
      ['sales', 'profit'],
    ],
  ])('%s', (_, options, expectedCategories, expectedSeries) => {
    const chart = column(options);
    expect([categories(chart), aliases(chart)]).toEqual([expectedCategories, expectedSeries]);
  });

  test('names that read alike stay apart', () => {
    const dataset = [
      { q: 'Q', a: 'x-y', b: 'z', n: 1 },
      { q: 'Q', a: 'x', b: 'y-z', n: 8 },
    ];
    const { builder, texts } = column({ dataset });
    expect(builder.getColorItems()).toEqual([
      { id: 'x-y-z', alias: 'x-y-z' },
      { id: 'x-y-z#2', alias: 'x-y-z' },
    ]);
    expect(texts.filter((text) => text === 'x-y-z')).toHaveLength(2);
  });

  test('missing and empty names are told apart', () => {
    expect(
      categories(column({ dataset: [{ k: null, n: 1 }, { k: '', n: 2 }, { n: 3 }, { k: 'null', n: 4 }] })),
    ).toEqual(['(null)', '(empty)', 'null']);
  });

  test('label and tooltip fields describe a mark without splitting it', () => {
    const chart = column({
      dataset: sales.slice(0, 3),
      dimensions: [{ id: 'year' }, { id: 'region', encoding: 'label' }],
      measures: [
        { id: 'sales', aggregate: 'sum' },
        { id: 'profit', encoding: 'tooltip' },
      ],
    });
    expect(chart.texts.filter((text) => /East|West/.test(text))).toEqual(['East']);
    expect(tooltipText(chart, [0, 0])).toBe('2023|sales|200|profit|40');
    expect(tooltipText(chart, [0, 1])).toBe('2024|sales|150|profit|45|region|East');
  });

  test('a colour measure shades the marks', () => {
    const chart = marks({
      chartType: 'column',
      dataset: [
        { k: 'a', n: 1, c: 0 },
        { k: 'b', n: 1, c: 5 },
        { k: 'c', n: 1, c: 10 },
      ],
      measures: [{ id: 'n' }, { id: 'c', encoding: 'color' }],
      color: { linearColorScheme: '#000000,#0000fe' },
    });
    expect(['#000000', '#00007f', '#0000fe'].map((color) => chart.filled(color).length)).toEqual([1, 1, 1]);
    expect(chart.builder.getColorValueMap()).toBeUndefined();
  });
});

describe('rows', () => {
  const repeated = [6, 9, null, 30].map((n) => ({ k: 'a', n }));

  test.each([
    ['sum', '45'],
    ['mean', '15'],
    ['min', '6'],
    ['max', '30'],
    ['count', '3'],
    ['median', '9'],
  ])('aggregate %s', (aggregate, text) => {
    const chart = column({ dataset: repeated, measures: [{ id: 'n', aggregate }] });
    expect([tooltipText(chart, [0, 0]), chart.warnings]).toEqual([`a|n|${text}`, []]);
  });

  test('repeats are summed with a warning', () => {
    expect(column({ dataset: repeated }).warnings).toEqual([expect.stringMatching(/summed.*"aggregate"/)]);
  });

  test('text can be counted', () => {
    const chart = column({ dimensions: ids('year'), measures: [{ id: 'region', aggregate: 'count' }] });
    expect([chart.option.series[0].data, chart.warnings]).toEqual([[2, 2], []]);
  });

  test('numbers as text are read, and what is unreadable is a gap with a warning', () => {
    const chart = column({
      dataset: pairs({ a: '1,250.50', b: '-$100', c: 7n, d: 'twelve', e: 'N/A' }),
      measures: ids('n'),
    });
    expect(
      chart.option.series[0].data.map((item: any) => item?.value ?? (typeof item === 'number' ? item : null)),
    ).toEqual([1250.5, -100, 7, null, null]);
    expect(chart.warnings).toEqual([expect.stringContaining('"twelve" in row 3')]);
  });

  test('columns and rows give names, types and formats', () => {
    const chart = column({
      dataset: {
        columns: [{ key: 'y' }, { key: 'r', label: 'Revenue' }],
        rows: [
          [2023, '$5,000'],
          [2024, '$6,200'],
        ],
      },
    });
    expect([categories(chart), aliases(chart)]).toEqual([['2023', '2024'], ['Revenue']]);
    expect(chart.texts).toContainEqual(expect.stringMatching(/^\$6,200/));
  });

  test('a page matches loosely, and marks still name rows of the dataset', () => {
    const { builder } = column({
      dimensions: ids('region'),
      measures: ids('sales'),
      page: { field: 'year', currentValue: 2024 },
    });
    expect((builder.buildAdvanced().panels[0] as any).series[0].datumAt(1)).toEqual({
      rowIndexes: [3],
      dimensions: { region: 'West' },
      measure: 'sales',
      value: 50,
    });
  });

  test('topN aggregates "Other" from the source rows, and puts it last', () => {
    const dataset = [...pairs({ small: 1, big: 50, large: 40 }), ...pairs({ small: 3, tiny: 8 })];
    const chart = column({
      dataset,
      measures: [{ id: 'n', aggregate: 'mean' }],
      topN: { count: 2 },
      sort: { orderBy: 'n' },
    });
    expect(categories(chart)).toEqual(['large', 'big', 'Other']);
    expect(tooltipText(chart, [0, 2])).toBe('Other|n|4');
    expect(marks({ chartType: 'pie', dataset, topN: { count: 1, other: false } }).filled(A)).toHaveLength(1);
  });
});

describe('order', () => {
  test.each([
    ['naturally', { W10: 1, W2: 2, W1: 3 }, { order: 'asc' }, ['W1', 'W2', 'W10']],
    [
      'dates by time',
      { 'Mar 2024': 1, 'Dec 2023': 2, 'Apr 2024': 3 },
      { orderBy: 'k' },
      ['Dec 2023', 'Mar 2024', 'Apr 2024'],
    ],
    [
      'negative numbers by size',
      { '-1.5': 1, '-10': 2, '0.25': 3 },
      { orderBy: 'k' },
      ['-10', '-1.5', '0.25'],
    ],
    ['gaps last', { a: null, b: 2, c: 3 }, { orderBy: 'n', order: 'desc' }, ['c', 'b', 'a']],
    ['by a list, then as in the data', { a: 1, b: 2, c: 3 }, { customOrder: ['c'] }, ['c', 'a', 'b']],
  ])('%s', (_, values, sort, expected) => {
    expect(categories(column({ dataset: pairs(values), sort }))).toEqual(expected);
  });

  test('by a measure’s total, with each value still on its category', () => {
    const dataset = [
      ['A', 'P', 9],
      ['A', 'Q', 1],
      ['B', 'P', 6],
      ['B', 'Q', 7],
    ].map(([k, s, n]) => ({ k, s, n }));
    const chart = column({ dataset, sort: { orderBy: 'n', order: 'desc' } });
    expect(tooltipText(chart, [0, 0], [1, 0])).toBe('B|n|P|6|Q|7');
  });

  test('sorting the legend moves no colour, and a domain keeps colours across filters', () => {
    const colors = (options: object) =>
      column({ measures: ids('sales'), ...options }).builder.getColorValueMap();
    expect(aliases(column({ measures: ids('sales'), sortLegend: { orderBy: 'sales' } }))).toEqual([
      'West',
      'East',
    ]);
    expect(colors({ sortLegend: { order: 'desc' } })).toEqual(colors({}));
    expect(colors({ dataset: [sales[1]], color: { domain: ['East', 'West'] } })).toEqual({
      West: colors({})!.West,
    });
  });
});

test('foldMeasures and unfoldDimensions give the rows that a chart is made of', () => {
  const { dataset } = foldMeasures(sales.slice(0, 1), [{ id: 'sales', alias: 'Sales' }, { id: 'profit' }], {
    omitIds: ['sales', 'profit'],
  });
  expect(dataset[0]).toEqual({
    year: '2023',
    region: 'East',
    sales: 120,
    __MeaId__: 'sales',
    __MeaName__: 'Sales',
    __MeaValue__: 120,
    __OriginalData__: sales[0],
  });
  const { dataset: rows, unfoldInfo } = unfoldDimensions(dataset, ids('year', 'region', '__MeaId__'), {
    x: ['year'],
    color: ['region', '__MeaId__'],
  });
  expect(rows[0]).toMatchObject({
    __Dim_X__: '2023',
    __Dim_Color__: 'East-Sales',
    __Dim_ColorId__: 'East-sales',
  });
  expect(unfoldInfo.colorItems).toEqual(['East-sales', 'East-profit']);
});
