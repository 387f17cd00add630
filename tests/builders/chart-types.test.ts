import { describe, expect, test } from 'vitest';
import { A, B, C, ids, marks, pairs, sales, tooltipText } from '../support/charts.js';
import { centerOf, draw } from '../support/draw.js';

const chart = (chartType: string, options = {}) =>
  marks({ chartType, dataset: sales, measures: ids('sales'), ...options });
const near = (value: number) => expect.closeTo(value, 1);
const ratios = (values: number[]) => values.map((value) => near((value / values[0]) * 100));

describe.each([
  ['column', 'height', 'x'],
  ['bar', 'width', 'y'],
] as const)('%s', (type, length, across) => {
  const lengths = (drawn: ReturnType<typeof chart>) =>
    [...drawn.filled(A), ...drawn.filled(B)].map((bar) => (bar[length] / drawn.filled(A)[0][length]) * 100);

  test('stacks its series, first category first', () => {
    const drawn = chart(type);
    expect(lengths(drawn)).toEqual(ratios([120, 150, 80, 50]));
    expect(drawn.filled(A).map((bar) => bar[across])).toEqual(drawn.filled(B).map((bar) => bar[across]));
    expect(drawn.label('2023')[across]).toBeLessThan(drawn.label('2024')[across]);
  });

  test('Parallel sets them side by side', () => {
    const drawn = chart(`${type}Parallel`);
    expect(lengths(drawn)).toEqual(ratios([120, 150, 80, 50]));
    expect(drawn.filled(B)[0][across] - drawn.filled(A)[0][across]).toBeGreaterThan(20);
  });

  test('Percent draws shares, and the tooltip gives both', () => {
    const drawn = chart(`${type}Percent`);
    expect(lengths(drawn)).toEqual(ratios([60, 75, 40, 25]));
    expect(drawn.texts).toContain('100%');
    expect(tooltipText(drawn, [0, 1], [1, 1])).toBe('2024|sales|East|150 (75%)|West|50 (25%)');
  });

  test('stacks on a log axis too', () => {
    const drawn = chart(type, { [type === 'bar' ? 'xAxis' : 'yAxis']: { log: true } });
    expect([...drawn.filled(A), ...drawn.filled(B)].filter((bar) => bar[length] > 10)).toHaveLength(4);
  });
});

test('percent stacks share by sign, and a zero total draws nothing', () => {
  const { option } = chart('columnPercent', {
    dataset: [
      { q: 'a', l: 3, m: 1, n: -8 },
      { q: 'b', l: 0, m: 0, n: 0 },
    ],
    measures: ids('l', 'm', 'n'),
  });
  expect(option.series.map(({ data }: any) => data.map((item: any) => (item.value ?? item)[1]))).toEqual([
    [0.75, null],
    [0.25, null],
    [-1, null],
  ]);
});

describe('lines and areas', () => {
  const heights = (drawn: ReturnType<typeof chart>, color: string, top: string) => {
    const [zero, full] = ['0', '0%', top]
      .flatMap((text) => drawn.labels.filter((one) => one.text === text).slice(0, 1))
      .map((one) => centerOf(one).y);
    const { points } = drawn.stroked(color).find(({ type }) => type === 'ec-polyline')!.shape;
    return [points[1], points[3]].map((y) => ((zero - y) / (zero - full)) * 100);
  };
  const plain = { label: { enable: false } };

  test('line overlaps, area stacks, areaPercent fills', () => {
    expect(heights(chart('line', { ...plain, yAxis: { max: 200 } }), B, '200')).toEqual([near(40), near(25)]);
    expect(heights(chart('area', { ...plain, yAxis: { max: 400 } }), B, '400')).toEqual([near(50), near(50)]);
    expect(heights(chart('areaPercent', plain), A, '100%')).toEqual([near(60), near(75)]);
  });

  test('a dense line has no points, except those that stand alone', () => {
    const dataset = Array.from({ length: 500 }, (_, i) => ({
      k: `k${i}`,
      n: i === 9 || i === 11 ? null : i,
    }));
    expect(marks({ chartType: 'line', dataset }).filled(A)).toHaveLength(1);
  });

  test('on a time axis, a short run of close points is not beaded', () => {
    const days = (s: string, step: number) =>
      Array.from({ length: 20 }, (_, i) => ({ day: new Date(i * step * 864e5), s, n: i }));
    const pointsOf = (step: number) =>
      marks({
        chartType: 'line',
        dataset: [...days('p', step), ...days('q', 50)],
        xAxis: { type: 'time' },
      }).filled(A);
    expect([pointsOf(1).length, pointsOf(40).length]).toEqual([0, 20]);
  });

  test('a time axis spaces dates truly and stacks by date', () => {
    const dataset = [
      ['2024-01-01', 'p', 1],
      ['2024-01-11', 'p', 1],
      ['2024-01-02', 'p', 3],
      ['2024-01-11', 'q', 2],
    ].map(([day, s, n]) => ({ day, s, n }));
    const drawn = marks({ chartType: 'column', dataset, xAxis: { type: 'time' } });
    const [first, second, last] = drawn.filled(A).filter(({ height }) => height > 0);
    const [upper] = drawn.filled(B).filter(({ height }) => height > 0);
    expect((last.x - first.x) / (second.x - first.x)).toBeCloseTo(10);
    expect([upper.x, upper.y + upper.height]).toEqual([near(last.x), near(last.y)]);
  });
});

describe('round charts', () => {
  const sweep = ({ shape }: any) => Math.abs(shape.endAngle - shape.startAngle) / (2 * Math.PI);

  test('pie and donut slices are shares, and negative values are left out with a warning', () => {
    const [pie, donut] = ['pie', 'donut'].map((chartType) =>
      marks({ chartType, dataset: pairs({ a: 3, b: 1, c: -2 }) }),
    );
    expect([sweep(pie.filled(A)[0]), sweep(pie.filled(B)[0]), pie.filled(C).length]).toEqual([
      near(0.75),
      near(0.25),
      0,
    ]);
    expect(pie.texts).toEqual(expect.arrayContaining(['a', '3 · 75%']));
    expect(pie.warnings).toEqual([expect.stringContaining('-2')]);
    expect([pie.filled(A)[0].shape.r0, donut.filled(A)[0].shape.r0 > 50]).toEqual([0, true]);
  });

  test('a half donut holds its text', () => {
    const { filled, label } = marks({
      chartType: 'donut',
      dataset: pairs({ a: 1 }),
      startAngle: -180,
      endAngle: 0,
      centerText: { titleText: '62%' },
    });
    const [{ shape }] = filled(A);
    expect([sweep(filled(A)[0]), centerOf(label('62%')).x]).toEqual([near(0.5), near(shape.cx)]);
  });

  test('rose stacks its petals, and roseParallel splits each sector', () => {
    const [rose, parallel] = [chart('rose'), chart('roseParallel')];
    expect(rose.filled(B)[0].shape.r0).toBeCloseTo(rose.filled(A)[0].shape.r);
    expect([sweep(rose.filled(A)[0]), sweep(parallel.filled(A)[0])]).toEqual([near(0.5), near(0.25)]);
    expect(parallel.filled(A)[1].shape.r / parallel.filled(A)[0].shape.r).toBeCloseTo(150 / 120);
  });

  test('radar closes its ring', () => {
    const { points } = marks({ chartType: 'radar', dataset: pairs({ a: 1, b: 2, c: 3 }) }).stroked(A)[0]
      .shape;
    expect([points.length, points[6], points[7]]).toEqual([8, near(points[0]), near(points[1])]);
  });
});

test('funnel centres its stages and gives the rates between them', () => {
  const { filled, texts } = marks({
    chartType: 'funnel',
    dataset: pairs({ Seen: 200, Tried: 50, Bought: 20 }),
  });
  const stages = [A, B, C].map((color) => filled(color)[0]);
  expect(stages.map(({ width }) => (width / stages[0].width) * 100)).toEqual(ratios([200, 50, 20]));
  expect(stages.map((stage) => centerOf(stage).x)).toEqual(stages.map(() => near(centerOf(stages[0]).x)));
  expect(texts).toEqual(expect.arrayContaining(['25%', '40%']));
});

test('heatmap shades each cell by its value, with readable labels', () => {
  const { filled, label } = chart('heatmap', { color: { linearColorScheme: ['#ffffff', '#000000'] } });
  const [darkest] = filled('rgba(0,0,0,1)');
  expect([centerOf(darkest).x, centerOf(darkest).y]).toEqual([
    near(centerOf(label('2024')).x),
    expect.closeTo(centerOf(label('East')).y, 0),
  ]);
  expect([label('150').color, label('50').color]).toEqual(['#ffffff', '#14181f']);
});

test('scatter keeps every row, and sizes points by a measure', () => {
  const measures = [...ids('sales', 'profit'), { id: 'profit', encoding: 'size' }];
  const drawn = chart('scatter', { dataset: [...sales, sales[0]], measures, sizeRange: [10, 45] });
  expect(drawn.filled(A).map(({ width }) => width)).toEqual([45, 30, 30, 15, 10].map(near));
  expect(tooltipText(drawn, [0, 4])).toBe('2023|profit|10|sales|80|region|West');
});

test.each([[{}], [{ primaryYAxis: { min: -50, max: 200 } }]])(
  'dualAxis levels its zeros with %j',
  (options) => {
    const dataset = [
      { k: 'a', l: 100, r: -3 },
      { k: 'b', l: 40, r: 7 },
    ];
    const { labels, filled, stroked } = marks({ chartType: 'dualAxis', dataset, ...options });
    const [left, right] = labels.filter(({ text }) => text === '0');
    expect(left.y).toBeCloseTo(right.y);
    expect([filled(A).length, stroked(B).length]).toEqual([2, 1]);
  },
);

test('boxPlot ends its whiskers on data, from samples or as given', () => {
  const sampled = marks({
    chartType: 'boxPlot',
    dataset: [14, 19, 28, 28, 55, null].map((v) => ({ g: 'a', v })),
  });
  expect(tooltipText(sampled, [0, 0])).toBe(
    'a|v|28|Upper Whisker|28|Q3|28|Q2 (median)|28|Q1|19|Lower Whisker|14|Outlier|55',
  );
  expect(sampled.shapes.filter(({ type }) => type === 'circle')).toHaveLength(1);
  const parts = ['min', 'q1', 'median', 'q3', 'max', 'outliers'];
  const given = marks({
    chartType: 'boxPlot',
    dataset: [{ g: 'a', min: 1, q1: 2, median: 3, q3: 4, max: 5, outliers: [9, 12] }],
    measures: parts.map((id) => ({ id, encoding: id })),
  });
  expect([given.option.series[0].data, given.warnings]).toEqual([[[0, 1, 2, 3, 4, 5, 9, 12]], []]);
});

test('histogram bins samples, or takes bins of any width', () => {
  const dataset = [1, 1, 2, 6, 9, 10].map((v) => ({ v }));
  const binned = (values: object[]) => marks({ chartType: 'histogram', dataset: values, binStep: 5 });
  expect([1, 2].map((bin) => tooltipText(binned(dataset), [0, bin]))).toEqual([
    '5 – 9|Count|2',
    '10 – 14|Count|1',
  ]);
  expect(tooltipText(binned([...dataset, { v: 0.5 }]), [0, 1])).toBe('5 – 10|Count|3');
  expect(marks({ chartType: 'histogram', dataset, binStep: 5, binValueType: 'percentage' }).texts).toContain(
    '50.0%',
  );
  const measures = [
    { id: 'from', encoding: 'x0' },
    { id: 'to', encoding: 'x1' },
    { id: 'n', encoding: 'yAxis' },
  ];
  const [narrow, wide] = marks({
    chartType: 'histogram',
    dataset: [
      { from: 0, to: 1, n: 4 },
      { from: 1, to: 4, n: 2 },
    ],
    measures,
  }).filled(A);
  expect([(wide.width + 1) / (narrow.width + 1), narrow.height / wide.height]).toEqual([near(3), near(2)]);
});

describe('panels', () => {
  const nested = sales.flatMap((row) =>
    ['Shop', 'Web'].map((way, i) => ({ ...row, way, item: 'Tea', sales: row.sales + i })),
  );
  const dimensions = [
    { id: 'item' },
    { id: 'year', encoding: 'column' },
    { id: 'way', encoding: 'column' },
    { id: 'region', encoding: 'row' },
  ];

  test('headers nest and line up with their cells, which share a scale', () => {
    const { label, labels, filled } = marks({
      chartType: 'column',
      dataset: nested,
      dimensions,
      measures: ids('sales'),
    });
    const bars = filled(A);
    const middles = bars.slice(0, 4).map((bar) => centerOf(bar).x);
    expect(labels.filter(({ text }) => /Shop|Web/.test(text)).map((one) => centerOf(one).x)).toEqual(
      middles.map(near),
    );
    expect(centerOf(label('2024')).x).toBeCloseTo((middles[2] + middles[3]) / 2);
    expect(bars.map(({ height }) => (height / bars[0].height) * 100)).toEqual(
      ratios([120, 121, 150, 151, 80, 81, 50, 51]),
    );
  });

  test.each([
    [
      [
        { id: 'sales', parentId: 1 },
        { id: 'profit', parentId: 2 },
      ],
    ],
    [
      [
        { id: 'a', children: ids('sales') },
        { id: 'b', children: ids('profit') },
      ],
    ],
  ])('measure groups get a scale each', (measures) => {
    const { option } = draw({ chartType: 'line', dataset: sales, measures });
    expect([option.yAxis.map(({ max }: any) => max), option.legend.length]).toEqual([[150, 50], 1]);
  });

  test('three measures make a scatter matrix', () => {
    const { label, option } = draw({ chartType: 'scatter', dataset: [{ a: 1, b: 2, c: 3 }] });
    expect([option.grid.length, label('b').y < label('c').y]).toEqual([2, true]);
  });

  const types = [
    'line',
    'area',
    'areaPercent',
    'column',
    'columnParallel',
    'columnPercent',
    'bar',
    'barParallel',
    'barPercent',
    'pie',
    'donut',
    'rose',
    'roseParallel',
    'radar',
    'funnel',
    'heatmap',
    'scatter',
    'dualAxis',
    'boxPlot',
    'histogram',
  ];
  test.each(types)('%s draws in each of them', (chartType) => {
    const drawn = marks({
      chartType,
      dataset: nested,
      dimensions,
      measures: ids('sales'),
      color: { linearColorScheme: [A, A] },
    });
    const own = drawn.shapes.filter(({ style }) =>
      [style.fill, style.stroke].some((paint) => paint === A || paint === 'rgba(17,0,0,1)'),
    );
    const columns = drawn.labels.filter(({ text }) => /Shop|Web/.test(text)).map((one) => centerOf(one).x);
    const rows = ['East', 'West'].map((text) => centerOf(drawn.label(text)).y);
    const nearest = (places: number[], at: number) =>
      places.indexOf(places.toSorted((a, b) => Math.abs(a - at) - Math.abs(b - at))[0]);
    expect(
      new Set(
        own.map((shape) => `${nearest(columns, centerOf(shape).x)} ${nearest(rows, centerOf(shape).y)}`),
      ).size,
    ).toBe(8);
    expect(drawn.faults()).toEqual([]);
  });

  test('panels that are too small to read give a warning', () => {
    expect(
      draw({ chartType: 'line', dataset: nested, dimensions, pivotGrid: { minChartWidth: 400 } }).warnings,
    ).toEqual([expect.stringMatching(/needs 400 × 40/)]);
  });
});
