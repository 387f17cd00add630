import { describe, expect, test } from 'vitest';
import { contrast } from '../../builders/shared/color.js';
import { A, B, ids, marks, pairs } from '../support/charts.js';
import { centerOf, draw } from '../support/draw.js';
import { marksByTitle, modelOf, rowsOf, valuesByTitle } from '../support/named.js';

const dataset = rowsOf(
  'region city sales cost',
  ['West', 'Lima', 10, 1],
  ['East', 'Pune', 20, 2],
  ['East', 'Kobe', 60, 3],
  ['West', 'Reno', 30, 4],
);
const tree = (options = {}) => ({ chartType: 'treeMap', dataset, measures: ids('sales'), ...options });

describe('a hierarchy', () => {
  test('nests the dimensions in order, and each branch names its rows', () => {
    const found = marksByTitle(tree());
    expect(found.West).toMatchObject({ value: 40, rowIndexes: [0, 3], dimensions: { region: 'West' } });
    expect(found.West.dimensions).not.toHaveProperty('city');
    expect(found['East / Kobe']).toMatchObject({ rowIndexes: [2], lines: [{ value: '60 (50%)' }] });
  });

  test('`hierarchy` picks the levels', () => {
    const dimensions = [{ id: 'region' }, { id: 'city', encoding: 'hierarchy' }];
    expect(valuesByTitle(tree({ dimensions }))).toEqual({ Lima: 10, Pune: 20, Kobe: 60, Reno: 30 });
  });

  test('goes largest first, unless it is sorted', () => {
    const names = (options: object) => modelOf(tree(options)).panels[0].roots.map(({ name }: any) => name);
    expect(names({})).toEqual(['East', 'West']);
    expect(names({ sort: { order: 'desc' } })).toEqual(['West', 'East']);
  });

  test('a mean is taken from the rows, not summed from the children', () => {
    expect(valuesByTitle(tree({ measures: [{ id: 'sales', aggregate: 'mean' }] })).East).toBe(40);
  });

  test('a path ends where nothing more is named, unless that would hide a part of its branch', () => {
    const ragged = rowsOf('a b sales', ['Solo', null, 5], ['Pair', 'x', 2], ['Pair', null, 1]);
    expect(valuesByTitle(tree({ dataset: ragged }))).toEqual({
      Solo: 5,
      Pair: 3,
      'Pair / x': 2,
      'Pair / (null)': 1,
    });
  });

  test('"Other" is one leaf, and comes last', () => {
    const { roots } = modelOf(tree({ topN: { count: 2 } })).panels[0];
    expect(roots.map(({ name, children }: any) => [name, children.length])).toEqual([
      ['East', 1],
      ['West', 1],
      ['Other', 0],
    ]);
  });

  test('a hidden series leaves the rest to share the whole', () => {
    expect(valuesByTitle(tree(), 'East')).toEqual({ West: 40, 'West / Reno': 30, 'West / Lima': 10 });
    expect(marksByTitle(tree(), 'East').West.lines[0].value).toBe('40 (100%)');
  });

  test('measures get a panel each, unless they are all that there is to show', () => {
    const measures = ids('sales', 'cost');
    expect(modelOf(tree({ measures })).panels.map(({ caption }: any) => caption.text)).toEqual([
      'sales',
      'cost',
    ]);
    expect(valuesByTitle(tree({ measures, dataset: [{ sales: 3, cost: 1 }] }))).toEqual({
      sales: 3,
      cost: 1,
    });
  });

  test('with no measure, rows are counted', () => {
    const vseed = { chartType: 'sunburst', dataset: rowsOf('k', ['a'], ['b'], ['a']) };
    expect(valuesByTitle(vseed)).toEqual({ a: 2, b: 1 });
    expect(draw(vseed).warnings).toEqual([]);
  });

  test('a negative value is left out of its parents too, with a warning', () => {
    const vseed = tree({ dataset: [...dataset, { region: 'West', city: 'Oslo', sales: -25 }] });
    expect(valuesByTitle(vseed).West).toBe(40);
    expect(draw(vseed).warnings).toEqual([expect.stringContaining('holds -25')]);
  });

  test('a colour dimension below the top colours the leaves, and has a legend', () => {
    const model = modelOf(tree({ dimensions: [{ id: 'region' }, { id: 'city', encoding: 'color' }] }));
    const colors = model.colorItems.map(({ color }: any) => color);
    expect(model.legend).toBeDefined();
    expect(model.panels[0].roots[0].children.map(({ color }: any) => colors.indexOf(color))).toEqual([2, 1]);
    expect(modelOf(tree()).legend).toBeUndefined();
  });
});

describe('marks are as large as their values', () => {
  const ratio = (chartType: string, sizeOf: (shape: any) => number) => {
    const chart = marks({ chartType, dataset: pairs({ a: 30, b: 10 }) });
    return sizeOf(chart.filled(A)[0].shape) / sizeOf(chart.filled(B)[0].shape);
  };
  test('tiles by area', () =>
    expect(ratio('treeMap', ({ width, height }) => width * height)).toBeCloseTo(3, 1));
  test('circles by area', () => expect(ratio('circlePacking', ({ r }) => r * r)).toBeCloseTo(3, 5));
  test('sectors by angle', () =>
    expect(ratio('sunburst', ({ startAngle, endAngle }) => endAngle - startAngle)).toBeCloseTo(3, 5));
});

describe.each(['treeMap', 'sunburst', 'circlePacking'])('labels of a %s', (chartType) => {
  test('a number is whole or absent, however little room there is', () => {
    const values = Array.from({ length: 40 }, (_, i) => Math.round(9_876_543 / (i + 1) ** 1.3));
    const { texts } = draw({
      chartType,
      dataset: values.map((n, i) => ({ k: `A rather long name ${String.fromCharCode(256 + i)}`, n })),
      measures: [{ id: 'n', numFormat: { fractionDigits: 0 } }],
    });
    const numbers = texts.filter((text) => /\d/.test(text));
    expect(numbers.length).toBeGreaterThan(1);
    expect(numbers.length).toBeLessThan(40);
    expect(values.map((value) => value.toLocaleString('en-US'))).toEqual(expect.arrayContaining(numbers));
  });

  test('they can be read on their marks', () => {
    const chart = draw({
      chartType,
      dataset: pairs({ a: 1, b: 1 }),
      color: { colorScheme: ['#102030', '#ffeecc'] },
    });
    expect(contrast(chart.label('a').color, '#102030')).toBeGreaterThan(4.5);
    expect(contrast(chart.label('b').color, '#ffeecc')).toBeGreaterThan(4.5);
  });

  test('they follow the label options', () => {
    const texts = (label: object) =>
      draw({ chartType, dataset: pairs({ a: 3, b: 1 }), label, legend: { enable: false } }).texts.sort();
    expect(texts({ enable: false })).toEqual([]);
    expect(texts({ showDimension: false, showValue: false, showValuePercent: true })).toEqual(['25%', '75%']);
    expect(texts({ selector: 'b' })).toEqual(['1', 'b']);
  });

  test('each panel has its header, and its marks beneath it', () => {
    const chart = draw(
      tree({ chartType, dimensions: [{ id: 'city' }, { id: 'region', encoding: 'column' }] }),
    );
    const side = (text: string) => centerOf(chart.label(text)).x < 400;
    expect(['West', 'Reno', 'East', 'Kobe'].map(side)).toEqual([true, true, false, false]);
  });
});
