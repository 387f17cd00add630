import { describe, expect, test } from 'vitest';
import { A, B, ids, marks, pairs, RED, sales } from '../support/charts.js';

const grouped = (options: object) => marks({ chartType: 'columnParallel', dataset: sales, ...options });

describe('selectors', () => {
  test.each([
    ['a value', 'East', 4],
    ['a measure by its name', 'profit', 4],
    ['values are alternatives', [120, 80], 2],
    ['a partial row', { year: '2024', region: 'West' }, 2],
    ['partial rows are alternatives', [{ sales: 120 }, { profit: 15 }], 2],
    ['a condition sees only its own measure', { field: 'sales', operator: '>=', value: 120 }, 2],
    [
      'conditions must all hold',
      [
        { field: 'profit', op: 'between', value: [15, 45] },
        { field: 'region', op: 'not in', value: 'West' },
      ],
      2,
    ],
    ['a value and a condition', ['East', { field: 'sales', op: '<', value: 130 }], 1],
    [
      '"in" and "=" are loose',
      [
        { field: 'year', op: 'in', value: [2023] },
        { field: 'sales', op: '=', value: '80' },
      ],
      1,
    ],
    ['"==" is strict', { field: 'year', op: '==', value: 2023 }, 0],
    ['a field alone', { field: 'profit' }, 4],
  ])('%s', (_, selector, count) => {
    const { filled, warnings } = grouped({ barStyle: { selector, barColor: RED } });
    expect([filled(RED).length, warnings.length]).toEqual([count, count > 0 ? 0 : 1]);
  });

  test('a missing value is not below anything, and an aggregate is tested as drawn', () => {
    const dataset = [...pairs({ a: 4, b: null, c: 1 }), ...pairs({ a: 4 })];
    const { filled } = marks({
      chartType: 'column',
      dataset,
      barStyle: { selector: { field: 'n', op: '<', value: 5 }, barColor: RED },
    });
    expect(filled(RED)).toHaveLength(1);
  });

  test('in a label selector, any entry is enough', () => {
    const selector = [
      { field: 'sales', op: '>', value: 140 },
      { field: 'profit', op: '<', value: 12 },
    ];
    expect(
      grouped({ label: { selector }, yAxis: { visible: false } })
        .texts.filter((text) => !text.startsWith('202'))
        .sort(),
    ).toEqual(['10', '150']);
  });

  test('a filter’s result beats its fallback, which beats the selector', () => {
    const count = (dynamicFilter: object) =>
      grouped({ barStyle: { barColor: RED, selector: 'East', dynamicFilter } }).filled(RED).length;
    const result = {
      success: true,
      data: [
        { __row_index: 1, field: 'sales' },
        { __row_index: 2, field: '*' },
      ],
    };
    expect([
      count({ result, fallback: 120 }),
      count({ code: '', fallback: 120 }),
      count({ code: '' }),
    ]).toEqual([3, 1, 4]);
  });
});

describe('styles', () => {
  test('later entries win, key by key', () => {
    const { filled } = grouped({
      measures: ids('sales'),
      barStyle: [
        { barColor: RED, barBorderColor: A },
        { selector: 'West', barColor: '#00ff00' },
      ],
    });
    expect([filled(RED).length, filled('#00ff00').map(({ style }) => style.stroke)]).toEqual([2, [A, A]]);
  });

  test('a line is styled whole when one of its points matches, and the legend follows', () => {
    const { stroked, builder } = marks({
      chartType: 'line',
      dataset: sales,
      measures: ids('sales'),
      lineStyle: { selector: 50, lineColor: RED, lineWidth: 5 },
    });
    expect([stroked(RED)[0].style.lineWidth, builder.getColorValueMap()]).toEqual([
      5,
      { East: A, West: RED },
    ]);
  });

  const corners = (options: object, dataset = [{ k: 'a', l: 3, m: 2, n: -1, z: 0 }]) => {
    const { shapes } = marks({ chartType: 'column', dataset, ...options });
    return shapes
      .filter(({ type, height }) => type === 'rect' && height > 20 && height < 400)
      .map(({ shape }) => shape.r);
  };
  const [square, top, bottom] = [
    [0, 0, 0, 0],
    [8, 8, 0, 0],
    [0, 0, 8, 8],
  ];

  test.each([
    [{ cornerRadius: top }, [top, top, bottom]],
    [{ cornerRadius: top, stackCornerRadius: true }, [square, top, bottom]],
    [{ stackCornerRadius: 8 }, [square, top, bottom]],
    [{ stackCornerRadius: 8, barStyle: { selector: 'm', barVisible: false } }, [top, bottom]],
    [{ stackCornerRadius: 8, yAxis: { inverse: true } }, [square, bottom, top]],
  ])('corners with %j', (options, expected) => {
    expect(corners(options)).toEqual(expected);
  });

  test('widths and gaps are in pixels', () => {
    const { filled } = grouped({ measures: ids('sales'), barMaxWidth: 20, barGapInGroup: 6 });
    expect([filled(A)[0].width, filled(B)[0].x - filled(A)[0].x]).toEqual([
      expect.closeTo(20),
      expect.closeTo(26),
    ]);
  });

  test('one series of bars takes a colour for each sign', () => {
    const { filled } = marks({
      chartType: 'bar',
      dataset: pairs({ a: 1, b: -1, c: 2 }),
      color: { positiveColor: B, negativeColor: RED },
    });
    expect([filled(B).length, filled(RED).length]).toEqual([2, 1]);
  });

  test('an exact colour mapping beats a partial one', () => {
    const { builder } = grouped({ color: { colorMapping: { East: RED, 'East-profit': 'blue' } } });
    expect(builder.getColorValueMap()).toMatchObject({ 'East-sales': RED, 'East-profit': 'blue' });
  });
});

test('animation sets the timings, and series of two types share a key to morph by', () => {
  const optionOf = (chartType: string, animation?: object) =>
    marks({ chartType, dataset: pairs({ a: 1, b: 2 }), animation }).option;
  const timed = optionOf('column', {
    enable: true,
    params: { appear: { duration: 900, ease: 'quadOut' }, update: { enable: false } },
  });
  expect(timed.series[0]).toMatchObject({
    animationDuration: 900,
    animationEasing: 'quadraticOut',
    animationDurationUpdate: 0,
  });
  expect(optionOf('pie').series[0].universalTransition.seriesKey).toContain(
    timed.series[0].universalTransition.seriesKey,
  );
  expect([
    optionOf('pie', { morph: false }).series[0].universalTransition,
    optionOf('pie', { enable: false }).animation,
  ]).toEqual([undefined, false]);
});
