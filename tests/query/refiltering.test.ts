import { expect, test } from 'vitest';
import { compile } from '../../src/compile.js';
import { readDataset } from '../../src/data/dataset.js';
import type { Source } from '../../src/data/source.js';
import { Report } from '../../src/diagnostics.js';
import { fullKit } from '../../src/full-kit.js';

let seed = 7;
const below = (limit: number): number => (seed = (seed * 48_271) % 2_147_483_647) % limit;

const dataset = Array.from({ length: 300 }, (_, n) => ({
  n,
  at: n % 97 === 5 ? 'soon' : new Date(Date.UTC(2030, 0, 1 + below(400), below(24))).toISOString(),
  region: ['East', 'West', 'North', null][below(4)],
  sales: n % 50 === 0 ? null : below(100),
}));

function answer(question: object, source?: Source) {
  const report = new Report();
  const vseed = { chartType: 'table', dataset, timeZone: 'UTC', ...question };
  const { table } = compile(vseed, { kit: fullKit, locale: 'en-US', source }, report);
  const rows = Array.from({ length: table?.rowCount ?? 0 }, (_, row) =>
    table!.columns.map((__, column) => table!.value(row, column)),
  );
  return { rows, warnings: report.diagnostics };
}

const kept = (filter: unknown): unknown[] =>
  answer({ filter, dimensions: [{ id: 'n' }], measures: [{ id: 'sales' }] }).rows.map(([n]) => n);
const where = (holds: (row: (typeof dataset)[number]) => unknown): number[] =>
  dataset.filter(holds).map(({ n }) => n);

test('"or" holds when one of its filters does, beside the other conditions', () => {
  const large = { field: 'sales', operator: '>', value: 80 };
  expect(
    kept([
      { or: [{ region: 'East' }, [{ region: 'West' }, large]] },
      { field: 'n', operator: '<', value: 200 },
    ]),
  ).toEqual(
    where(({ n, region, sales }) => n < 200 && (region === 'East' || (region === 'West' && sales! > 80))),
  );
});

test('a condition may test a time unit or a formula', () => {
  expect(kept({ field: 'at', timeUnit: 'dayOfWeek', operator: 'in', value: [6, 7] })).toEqual(
    where(({ at }) => new Date(at).getUTCDay() % 6 === 0),
  );
  expect(kept({ field: 'odd', formula: 'n % 2', operator: '=', value: 1 })).toEqual(where(({ n }) => n % 2));
});

test.each([
  [{ or: [{ region: 'East' }, { regoin: 'West' }] }, 'filter.or[1]', /Did you mean "region"/],
  [{ field: 'at', timeUnit: 'moon', operator: '=', value: 1 }, 'filter', /"moon" is not a time unit/],
  [{ field: 'x', formula: 'sum(sales)', operator: '>', value: 1 }, 'filter', /aggregates/],
])('a mistake in %j is named, and filters nothing out', (filter, path, message) => {
  const { rows, warnings } = answer({ filter });
  expect([rows.length, warnings]).toMatchObject([
    dataset.length,
    [{ path, message: expect.stringMatching(message) }],
  ]);
});

test('rows that are kept from one filter to the next give the answers and warnings of fresh ones', () => {
  const source = readDataset(dataset, new Report());
  const filters = [
    { field: 'region', operator: 'in', value: ['West', null] },
    { field: 'sales', operator: 'between', value: [20, 60] },
    { field: 'sales', operator: '<', value: 10 },
    { field: 'at', operator: 'between', value: ['2030-03', '2030-06-15'] },
  ];
  const keys = [
    { id: 'region' },
    ...['month', 'dayOfWeek', 'auto', 'hour'].map((timeUnit) => ({ id: 'at', timeUnit })),
    ...[{ step: 40 }, { count: 3 }].map((bin) => ({ id: 'n', bin })),
  ];
  for (const filter of filters)
    for (const key of keys) {
      const question = { filter, dimensions: [key], measures: [{ id: 'sales', aggregate: 'sum' }] };
      expect(answer(question, source)).toEqual(answer(question));
    }
});
