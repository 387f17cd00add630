import { expect, test } from 'vitest';
import { Builder } from '../../src/index.js';
import { ids } from '../support/charts.js';

/** A column chart's categories, the values and ends of its series, and its diagnostics. */
function columns(rows: unknown[][], more: object) {
  const dataset = rows.map(([k, n, g]) => ({ k, n, g }));
  const builder = new Builder({
    chartType: 'column',
    dataset,
    dimensions: ids('k'),
    measures: ids('n'),
    ...more,
  });
  const [{ frame, series }] = builder.buildAdvanced().panels as any[];
  const read = (key: string) => series.map((one: any) => [...one[key]]);
  return {
    labels: frame.x.labels,
    values: read('values'),
    ends: read('ends'),
    codes: builder.diagnostics.map(({ code }) => code),
  };
}
const by = (aggregate: string) => ({ measures: [{ id: 'n', aggregate }] });

test('the greatest of negative values is negative', () => {
  expect(
    columns(
      [
        ['a', -7],
        ['a', -3],
      ],
      by('max'),
    ).values,
  ).toEqual([[-3]]);
});

test('of two dimensions on an axis, the first decides the order and the second breaks its ties', () => {
  const rows = [
    ['b', 1, 'x'],
    ['a', 1, 'y'],
    ['b', 1, 'y'],
    ['a', 1, 'x'],
  ];
  const dimensions = ['k', 'g'].map((id) => ({ id, encoding: 'xAxis' }));
  expect(columns(rows, { dimensions, sort: { order: 'asc' } }).labels).toEqual(['a-x', 'a-y', 'b-x', 'b-y']);
});

test('a descending sort by another dimension goes by each category’s last value of it', () => {
  const rows = [
    ['wide', 1, 'a'],
    ['wide', 1, 'z'],
    ['middle', 1, 'm'],
  ];
  const dimensions = [
    { id: 'k', encoding: 'xAxis' },
    { id: 'g', encoding: 'color' },
  ];
  for (const order of ['asc', 'desc'])
    expect(columns(rows, { dimensions, sort: { orderBy: 'g', order } }).labels).toEqual(['wide', 'middle']);
});

test('topN without "Other" drops even one category over its count', () => {
  expect(
    columns(
      [
        ['a', 3],
        ['b', 1],
        ['c', 2],
      ],
      { topN: { count: 2, other: false } },
    ).labels,
  ).toEqual(['a', 'c']);
});

test('topN ranks by the aggregate that is drawn, not by the sum', () => {
  const rows = [
    ['many', 4],
    ['many', 4],
    ['many', 4],
    ['high', 9],
    ['low', 1],
  ];
  expect(columns(rows, { ...by('mean'), topN: { count: 1, other: false } }).labels).toEqual(['high']);
});

test('negative values fill a percent stack downwards', () => {
  const { ends } = columns(
    [
      ['a', -1, 'x'],
      ['a', -3, 'y'],
    ],
    { chartType: 'columnPercent', dimensions: ids('k', 'g') },
  );
  expect(ends).toEqual([[-0.25], [-1]]);
});

test('a row with no value does not repeat the row beside it', () => {
  expect(
    columns(
      [
        ['a', 5],
        ['a', null],
      ],
      {},
    ).codes,
  ).toEqual([]);
  expect(
    columns(
      [
        ['a', 5],
        ['a', 1],
      ],
      {},
    ).codes,
  ).toEqual(['repeated-rows']);
});
