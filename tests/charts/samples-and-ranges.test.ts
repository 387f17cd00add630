import { describe, expect, test } from 'vitest';
import { Builder } from '../../src/index.js';
import { NELSON_RULES, signalsOf } from '../../src/stats/xmr.js';
import { A, B, ids } from '../support/charts.js';
import { centerOf, draw } from '../support/draw.js';

function build(vseed: object) {
  const builder = new Builder(vseed as any);
  return {
    panels: builder.buildAdvanced().panels as any[],
    codes: builder.diagnostics.map(({ code }) => code),
  };
}

describe('controlChart', () => {
  const chart = (values: (number | null)[], more = {}) => ({
    chartType: 'controlChart',
    dataset: values.map((value) => ({ value })),
    ...more,
  });
  const limitsIn = (panel: any): number[] =>
    panel.annotations
      .filter(({ painter }: any) => !painter.isFixed)
      .map(({ ys }: any) => Number(ys[0].toFixed(3)));

  test('sets the limits 2.66 mean moving ranges from the mean, and labels them', () => {
    const { panels, codes } = build(chart([10, 12, 11, 15, 12]));
    expect(panels.map(limitsIn)).toEqual([
      [12, 18.65, 5.35],
      [2.5, 8.17],
    ]);
    expect([...panels[1].series[0].values]).toEqual([NaN, 2, 1, 4, 3]);
    expect(codes).toEqual([]);
    const { texts, faults } = draw(chart([10, 12, 11, 15, 12]));
    expect(texts).toEqual(
      expect.arrayContaining(['UCL 18.65', 'Mean 12', 'LCL 5.35', 'UCL 8.17', 'Moving range']),
    );
    expect(faults()).toEqual([]);
  });

  test('passes over a gap, and takes no range across a restart', () => {
    const { panels } = build(chart([1, null, 3, 101, 105], { controlChart: { restartAt: 4 } }));
    expect(limitsIn(panels[0])).toEqual([2, 7.32, -3.32, 103, 113.64, 92.36]);
    expect([...panels[1].series[0].values]).toEqual([NaN, NaN, 2, NaN, 4]);
  });

  test('puts dates in order, restarts at the next one, and warns of one that is off the axis', () => {
    const dataset = [4, 1, 3, 2].map((month) => ({ date: `2024-0${month}-01`, value: month ** 2 }));
    const { panels, codes } = build({
      chartType: 'controlChart',
      dataset,
      controlChart: { restartAt: ['2024-02-15', '2031-01-01'] },
    });
    expect(limitsIn(panels[0]).filter((_, i) => i % 3 === 0)).toEqual([2.5, 12.5]);
    expect(codes).toEqual(['no-match']);
  });

  const repeat = (count: number, ...pattern: number[]) =>
    Array.from({ length: count }, (_, i) => pattern[i % pattern.length]);
  test.each([
    [1, [3.1], [3]],
    [2, repeat(9, 0.5), [...repeat(8, 0.5), 0]],
    [3, [-0.9, -0.5, -0.1, 0.2, 0.5, 0.9], [-0.9, -0.5, -0.1, -0.1, 0.5, 0.9]],
    [4, repeat(14, 0.5, -0.5), repeat(13, 0.5, -0.5)],
    [5, [2.5, 0, 2.5], [2.5, 0, -2.5]],
    [6, [1.5, 1.5, 0, 1.5, 1.5], [1.5, 1.5, 0, -1.5, 1.5]],
    [7, repeat(15, 0.5, 0.5, -0.5), [...repeat(14, 0.5, 0.5, -0.5), 1.5]],
    [8, repeat(8, 1.5, -1.5), [...repeat(7, 1.5, -1.5), 0.5]],
  ])("Nelson's rule %i fires, and no other, and not a step short of it", (rule, signal, short) => {
    const limits = { mean: 0, lower: -3, upper: 3, meanRange: 0, upperRange: 0 };
    const found = (values: number[]) =>
      signalsOf(values, limits, NELSON_RULES).reduce((all, bits) => all | bits);
    expect([found(signal), found(short)]).toEqual([1 << (rule - 1), 0]);
  });

  test('a signal is marked and explained, unless its rule is off', () => {
    const values = [10, 11, 10, 11, 10, 11, 10, 30];
    const [series] = build(chart(values)).panels[0].series;
    expect(series.point.at(7).size).toBeGreaterThan(series.point.at(6).size);
    expect(series.tooltipAt(7).lines[1]).toEqual({ name: 'Signal, rule 1', value: 'Outside the limits' });
    expect(draw(chart(values)).texts).toContain('● Signal: Nelson rule 1');
    expect(draw(chart(values, { controlChart: { rules: [] } })).texts.join()).not.toContain('Signal');
  });

  test('each process has its own panels, and one value is too few', () => {
    const dataset = ['a', 'b'].flatMap((line, i) =>
      [1, 2].map((day) => ({ line, date: `2024-01-0${day}`, value: day + 100 * i })),
    );
    expect(build({ chartType: 'controlChart', dataset }).panels.map((panel) => limitsIn(panel)[0])).toEqual([
      1.5, 101.5, 1, 1,
    ]);
    expect(build(chart([5])).codes).toEqual(['unsuitable-data']);
  });
});

describe('strip', () => {
  const samples = (count: number) =>
    Array.from({ length: count }, (_, i) => ({
      name: `Sample ${i}`,
      kind: i % 3 ? 'a' : 'b',
      size: (i * i) % 23,
    }));

  test.each([
    [800, 500],
    [320, 240],
  ])('no dot hides another at %i × %i, and each stays at its value', (width, height) => {
    const dataset = samples(150);
    const { shapes, warnings, label } = draw({ chartType: 'strip', dataset }, { width, height });
    const dots = shapes.filter(({ type }) => type === 'circle').map(({ shape }) => shape);
    expect([dots.length, warnings]).toEqual([150, []]);
    const gaps = dots.flatMap((a, i) =>
      dots.slice(0, i).map((b) => Math.hypot(a.cx - b.cx, a.cy - b.cy) - a.r - b.r),
    );
    expect(Math.min(...gaps)).toBeGreaterThan(-1e-3);
    const [zero, ten] = ['0', '10'].map((text) => centerOf(label(text)).x);
    const values = dots.map(({ cx }) => Math.round(((cx - zero) / (ten - zero)) * 10) + 0);
    expect(values.sort()).toEqual(dataset.map(({ size }) => size).sort());
  });

  test('a dot is one row, which its tooltip names', () => {
    const [series] = build({ chartType: 'strip', dataset: samples(30) }).panels[0].series;
    expect(series.datumAt(1)).toMatchObject({
      rowIndexes: [3],
      value: 9,
      dimensions: { name: 'Sample 3', kind: 'b' },
    });
    expect(series.tooltipAt(1).lines).toContainEqual({ name: 'name', value: 'Sample 3' });
  });

  test('says when dots have to overlap, and refuses far too many', () => {
    const dataset = Array.from({ length: 300 }, (_, i) => ({ size: i % 2 }));
    expect(draw({ chartType: 'strip', dataset }, { width: 300, height: 150 }).warnings).toEqual([
      expect.stringContaining('some hide others'),
    ]);
    expect(() => build({ chartType: 'strip', dataset: new Array(50_001).fill({ size: 1 }) })).toThrow(
      /over the limit/,
    );
  });
});

describe('rangeBar', () => {
  const tasks = [
    { task: 'Plan', end: '2024-01-11', start: '2024-01-01' },
    { task: 'Build', end: '2024-01-31', start: '2024-01-11' },
  ];
  const spansOf = (vseed: object) =>
    build({ chartType: 'rangeBar', ...vseed }).panels[0].series.flatMap(({ starts, ends, slot }: any) =>
      [...starts].map((start, i) => [start, ends[i], slot]),
    );

  test.each([
    {},
    { dimensions: ids('task', 'start', 'end') },
    { dimensions: ids('task'), measures: ids('start', 'end') },
    {
      measures: [
        { id: 'end', encoding: 'x1' },
        { id: 'start', encoding: 'x0' },
      ],
    },
    { filter: { field: 'start', operator: '>=', value: '2024-01-01' } },
  ])('dates make a Gantt chart with %j', (more) => {
    const { filled, warnings, texts } = draw({
      chartType: 'rangeBar',
      color: { colorScheme: [A] },
      dataset: tasks,
      ...more,
    });
    const [plan, work] = filled(A);
    expect(work.x).toBeCloseTo(plan.x + plan.width);
    expect(work.width / plan.width).toBeCloseTo(2);
    expect(texts).toEqual(expect.arrayContaining(['Plan', 'Jan 1 – Jan 11']));
    expect(warnings).toEqual([]);
  });

  test('the tooltip gives both ends and the length', () => {
    const [series] = build({ chartType: 'rangeBar', dataset: tasks }).panels[0].series;
    expect(series.tooltipAt(0)).toMatchObject({
      title: 'Plan',
      lines: [{ value: 'Jan 1, 2024' }, { value: 'Jan 11, 2024' }, { value: '10d' }],
    });
  });

  test('each row is a bar, and those that overlap take lanes', () => {
    const dataset = [
      [1, 4],
      [3, 6],
      [4, 5],
    ].map(([from, to]) => ({ room: 'a', from, to }));
    expect(spansOf({ dataset })).toEqual([
      [1, 4, 0],
      [4, 5, 0],
      [3, 6, 1],
    ]);
  });

  test('aggregates, or one measure, give a bar for each category', () => {
    const dataset = [-3, 9, 1, 5, 2].map((heat) => ({ city: 'a', heat }));
    expect(spansOf({ dataset })).toEqual([[-3, 9, 0]]);
    expect(
      spansOf({ dataset, measures: ['p25', 'p75'].map((aggregate) => ({ id: 'heat', aggregate })) }),
    ).toEqual([[1, 5, 0]]);
  });

  test('a milestone is seen', () => {
    const dataset = [...tasks, { task: 'Launch', start: '2024-01-31', end: '2024-01-31' }];
    expect(
      draw({ chartType: 'rangeBar', color: { colorScheme: [A] }, dataset })
        .filled(A)
        .filter(({ type }) => type === 'polygon'),
    ).toHaveLength(1);
  });

  test.each([
    [[{ task: 'a', size: 1 }], {}, 'unsuitable-data'],
    [[{ ...tasks[0], days: 3 }], { measures: ids('start', 'days') }, 'unsuitable-data'],
    [[...tasks, { task: 'c', start: '2024-02-01', end: null }], {}, 'undrawable-value'],
    [[...tasks, { task: 'c', start: '2024-02-01', end: '2024-01-01' }], {}, 'bad-value'],
  ])('says what is amiss with %j', (dataset, more, code) => {
    expect(build({ chartType: 'rangeBar', dataset, ...more }).codes).toEqual([code]);
  });
});

test('a dualAxis with every measure on the primary axis layers bars, a line and points over that one', () => {
  const dataset = [10, 20].map((a, i) => ({ k: `k${i}`, a, b: 20, c: 40 }));
  const measures = ['column', 'line', 'scatter'].map((chartType, i) => ({
    id: 'abc'[i],
    chartType,
    encoding: 'primaryYAxis',
  }));
  const { option, filled, stroked } = draw({
    chartType: 'dualAxis',
    dataset,
    measures,
    color: { colorScheme: [A, B] },
  });
  expect([option.yAxis.length, ...option.series.slice(0, 3).map(({ type }: any) => type)]).toEqual([
    1,
    'bar',
    'line',
    'scatter',
  ]);
  const tallest = filled(A).reduce((a, b) => (b.height > a.height ? b : a));
  expect(stroked(B).find(({ type }) => type === 'ec-polyline')!.shape.points[1]).toBeCloseTo(tallest.y, 1);
});
