import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Builder, validate } from '../../src/index.js';

const rows = (count: number, row: (i: number) => object) => Array.from({ length: count }, (_, i) => row(i));
const codes = (vseed: unknown) =>
  validate(vseed).map(({ severity, code, path }) => `${severity} ${code} ${path}`);
const names = (count: number) => rows(count, (i) => ({ name: `n${i}`, sales: 100 + i }));
const dated = (...dates: string[]) => ({
  chartType: 'line',
  dataset: dates.map((date) => ({ date, sales: 1 })),
});
const banded = (...dates: string[]) => ({ ...dated(...dates), xAxis: { type: 'band' } });
const unlike = rows(3, (i) => ({ name: `n${i}`, sales: 9000, margin: 0.3 }));

test('it reports what a build does', () => {
  const vseed: any = {
    chartType: 'bar',
    dataset: names(3),
    legnd: {},
    measures: [{ id: 'sales' }, { id: 'slaes' }],
  };
  const builder = new Builder(vseed);
  builder.build();
  expect(codes(vseed)).toEqual(['warning unknown-key legnd', 'warning unknown-field measures[1].id']);
  expect(validate(vseed)).toEqual(builder.diagnostics);
});

test('errors are returned with the warnings before them', () => {
  expect(codes({ chartType: 'colum', dataset: [], titel: '' })).toEqual([
    'warning unknown-key titel',
    'error unknown-chart-type chartType',
  ]);
  expect(validate({ chartType: 'bar', dataset: { file: 'a.csv' } })[0].message).toContain('readTable');
});

test('it never throws', () => {
  const broken = {
    get chartType() {
      throw new Error('revoked');
    },
  };
  expect(validate(broken)).toMatchObject([{ severity: 'error', message: 'It could not be read: revoked' }]);
  fc.assert(
    fc.property(fc.anything(), (value) => validate(value).at(-1)?.severity === 'error'),
    { seed: 8 },
  );
});

test.each([
  ['many-slices chartType', { chartType: 'pie', dataset: names(9) }],
  [
    'many-series dimensions',
    { chartType: 'line', dataset: rows(26, (i) => ({ x: `x${i % 2}`, s: `s${i >> 1}`, v: i })) },
  ],
  ['no-zero-baseline yAxis', { chartType: 'column', dataset: names(3), yAxis: { min: 90 } }],
  ['no-zero-baseline xAxis', { chartType: 'bar', dataset: names(3), xAxis: { zero: false } }],
  ['unsorted-dates sort', banded('2024-03', '2024-01', '2024-02')],
  ['unsorted-dates sort', banded('Apr', 'Aug', 'Dec', 'Feb', 'Jan')],
  ['unlike-scales measures', { chartType: 'columnParallel', dataset: unlike }],
  ['unlike-scales measures', { chartType: 'column', dataset: [{ sales: 9000, margin: 0.3 }] }],
])('advice: %s', (expected, vseed) => expect(codes(vseed)).toEqual([`info ${expected}`]));

test.each([
  ['the advised topN', { chartType: 'pie', dataset: names(20), topN: { count: 6 } }],
  ['a line off zero', { chartType: 'line', dataset: names(3), yAxis: { min: 90 } }],
  ['sorted dates', { ...dated('2024-03', '2024-01', '2024-02'), sort: { order: 'asc' } }],
  ['dates that a line puts in order', dated('2024-03', '2024-01', '2024-02')],
  ['columns that name their year once', { ...dated('2024-01', '2024-02', '2024-03'), chartType: 'column' }],
  ['newest first', banded('2024-03', '2024-02', '2024-01')],
  ['a fiscal year', banded('Nov', 'Dec', 'Jan', 'Feb')],
  ['two axes', { chartType: 'dualAxis', dataset: unlike }],
])('no advice for %s', (_, vseed) => expect(validate(vseed)).toEqual([]));
