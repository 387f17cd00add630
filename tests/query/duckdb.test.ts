import { type DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { ask } from './support.js';

let database: DuckDBConnection;
beforeAll(async () => {
  database = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
});
afterAll(() => database.closeSync());

const [MINUTE, DAY] = [60_000, 86_400_000];

/** Clock changes in both hemispheres, a leap day, and the turns of years that have a week 53. */
const HARD_TIMES = [
  '2020-03-08T07:00Z',
  '2020-11-01T06:00Z',
  '2021-03-28T01:00Z',
  '2020-10-25T01:00Z',
  '2021-04-03T16:00Z',
  '2020-02-29T00:00Z',
  '2021-03-01T00:00Z',
  '2020-01-01T00:00Z',
  '2021-01-01T00:00Z',
  '2022-01-01T00:00Z',
].map(Date.parse);

const orNull = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 8 });

const time = fc
  .tuple(
    fc.constantFrom(...HARD_TIMES),
    fc.oneof(
      fc.integer({ min: -8, max: 8 }).map((n) => n * 15 * MINUTE),
      fc.integer({ min: -8 * 1440, max: 8 * 1440 }).map((n) => n * MINUTE),
      fc.integer({ min: -60, max: 60 }).map((n) => n * DAY),
    ),
  )
  .map(([near, by]) => new Date(near + by).toISOString());

const table = fc.array(
  fc.record({
    at: orNull(time),
    region: orNull(fc.constantFrom('East', 'West', 'North')),
    buyer: orNull(fc.constantFrom('a', 'b', 'c', 'd', 'e')),
    x: orNull(fc.integer({ min: -200, max: 800 }).map((n) => n / 4)),
    y: orNull(fc.integer({ min: 0, max: 5 })),
  }),
  { minLength: 1, maxLength: 60, size: 'max' },
);

const calendar = fc.record({
  timeZone: fc.constantFrom('UTC', 'America/New_York', 'Europe/Berlin', 'Australia/Sydney', 'Asia/Kolkata'),
  weekStart: fc.constantFrom('monday', 'sunday'),
  fiscalYearStart: fc.constantFrom(1, 1, 4, 10),
});

type Calendar = typeof calendar extends fc.Arbitrary<infer Value> ? Value : never;

/** Each unit's value in SQL, from the wall clock `t` and the instant `at`. */
function unitsInSQL({ weekStart, fiscalYearStart }: Calendar): Record<string, string> {
  const shifted = `(t - INTERVAL ${fiscalYearStart - 1} MONTH)`;
  const isFiscal = fiscalYearStart > 1;
  const year = isFiscal ? `'FY' || year(${shifted}) || '/' || (year(${shifted}) + 1) % 100` : 'year(t)::TEXT';
  const lead = `INTERVAL ${Number(weekStart === 'sunday')} DAY`;
  return {
    year,
    quarter: `${year} || '${isFiscal ? ' ' : '-'}Q' || quarter(${shifted})`,
    month: `strftime(t, '%Y-%m')`,
    week: `strftime(date_trunc('week', t + ${lead}) - ${lead}, '%Y-%m-%d')`,
    day: `strftime(t, '%Y-%m-%d')`,
    hour: `strftime(timezone('UTC', "at") - (t - date_trunc('hour', t)), '%Y-%m-%dT%H:%M:00.000Z')`,
    monthOfYear: 'month(t)::INT',
    dayOfWeek: 'isodow(t)::INT',
    hourOfDay: 'hour(t)::INT',
  };
}

const FIGURES: [object, string][] = [
  [{ field: 'x', aggregate: 'sum' }, 'sum(x)'],
  [{ field: 'x', aggregate: 'avg' }, 'avg(x)'],
  [{ field: 'x', aggregate: 'median' }, 'median(x)'],
  [{ field: 'x', aggregate: 'p90' }, 'quantile_cont(x, 0.9)'],
  [{ field: 'x', aggregate: 'stdev' }, 'stddev_samp(x)'],
  [{ field: 'x', aggregate: 'first' }, 'first(x ORDER BY "at" NULLS LAST, n) FILTER (x IS NOT NULL)'],
  [{ field: 'x', aggregate: 'last' }, 'last(x ORDER BY "at" NULLS FIRST, n) FILTER (x IS NOT NULL)'],
  [{ field: 'buyer', aggregate: 'count' }, 'count(buyer)'],
  [{ field: 'buyer', aggregate: 'countDistinct' }, 'count(DISTINCT buyer)'],
  [{ formula: 'count()' }, 'count(*)'],
  [{ formula: 'max(x) - min(x / y)' }, 'max(x) - min(x / nullif(y, 0))'],
  [{ formula: 'sum(x - y) / sum(y)' }, 'sum(x - y) / nullif(sum(y), 0)'],
  [
    { formula: "sum(if(x > 50 and not region = 'East' or y = 0, coalesce(y, 7), abs(x)))" },
    "sum(CASE WHEN x > 50 AND NOT region = 'East' OR y = 0 THEN coalesce(y, 7) ELSE abs(x) END)",
  ],
];

const FILTERS: [unknown, string][] = [
  [undefined, 'true'],
  [{ field: 'x', operator: '>=', value: 20 }, 'x >= 20'],
  [{ field: 'region', operator: '!=', value: 'East' }, "region IS DISTINCT FROM 'East'"],
  [{ field: 'region', operator: 'contains', value: 'ST' }, "region ILIKE '%st%'"],
  [[{ buyer: 'a' }, { buyer: 'b', y: 2 }], "buyer = 'a' OR buyer = 'b' AND y = 2"],
  [
    { field: 'at', operator: 'between', value: ['2020-02-29', '2020-11-01'] },
    "t::DATE BETWEEN '2020-02-29' AND '2020-11-01'",
  ],
  [{ field: 'at', operator: '>', value: '2020-12' }, "t >= '2021-01-01'"],
  [{ field: 'at', operator: '<', value: '2020-11-01T06:00:00Z' }, `"at" < '2020-11-01 06:00:00+00'`],
];

async function answer(rows: readonly object[], timeZone: string, select: string): Promise<unknown[][]> {
  const literal = (cell: unknown): string => (typeof cell === 'string' ? `'${cell}'` : String(cell));
  const values = rows.map((row, n) => `(${[n, ...Object.values(row)].map(literal).join()})`).join();
  await database.run(
    `CREATE OR REPLACE TABLE given (n INT, "at" TIMESTAMPTZ, region TEXT, buyer TEXT, x DOUBLE, y DOUBLE);
     INSERT INTO given VALUES ${values};
     CREATE OR REPLACE VIEW orders AS SELECT *, timezone('${timeZone}', "at") AS t FROM given`,
  );
  return (await database.runAndReadAll(select)).getRows();
}

/** Rows as sorted text, with numbers to eleven digits. */
const comparable = (rows: unknown[][]): string[] =>
  rows
    .map((row) =>
      JSON.stringify(row.map((cell) => (typeof cell === 'number' ? +cell.toPrecision(11) : cell))),
    )
    .sort();

const settings = { seed: 14, numRuns: 40 };

it('groups, filters and totals as DuckDB does', async () => {
  const unit = fc.constantFrom(
    ...Object.keys(unitsInSQL({ weekStart: 'monday', fiscalYearStart: 1 } as Calendar)),
  );
  const property = fc.asyncProperty(
    table,
    calendar,
    unit,
    fc.constantFrom(...FILTERS),
    async (dataset, options, timeUnit, [filter, where]) => {
      const document = {
        ...options,
        dataset,
        filter,
        dimensions: [
          { id: 'period', field: 'at', timeUnit },
          { id: 'region', encoding: 'row' },
        ],
        measures: FIGURES.map(([measure], i) => ({ id: `m${i}`, ...measure })),
      };
      const figures = FIGURES.map(([, sql]) => `(${sql})::DOUBLE`).join();
      const from = `FROM orders WHERE ${where}`;
      const period = unitsInSQL(options)[timeUnit];
      const groups = await answer(
        dataset,
        options.timeZone,
        `SELECT ${period}, region, ${figures} ${from} GROUP BY 1, 2`,
      );
      expect(comparable(ask({ ...document, chartType: 'table' }).cells ?? [])).toEqual(comparable(groups));
      if (groups.length === 0) return;

      // The last columns of the pivot total each region over all periods, and its last row all regions.
      const totals = await database.runAndReadAll(`SELECT ${figures} ${from} GROUP BY ROLLUP (region)`);
      const { cells } = ask({ ...document, chartType: 'pivotTable', totals: true });
      expect(comparable(cells.map((row: unknown[]) => row.slice(-FIGURES.length)))).toEqual(
        comparable(totals.getRows()),
      );
    },
  );
  await fc.assert(property, settings);
}, 60_000);

it('works windows out by the calendar as DuckDB does', async () => {
  const property = fc.asyncProperty(
    table,
    calendar,
    fc.constantFrom('quarter', 'month', 'week', 'day'),
    async (dataset, { timeZone }, timeUnit) => {
      const step = timeUnit === 'quarter' ? 'INTERVAL 3 MONTH' : `INTERVAL 1 ${timeUnit}`;
      const same = 'FROM sums b WHERE b.region IS NOT DISTINCT FROM a.region';
      const yearBefore =
        timeUnit === 'week'
          ? 'isoyear(b.p) = isoyear(a.p) - 1 AND week(b.p) = week(a.p)'
          : 'year(b.p) = year(a.p) - 1 AND month(b.p) = month(a.p) AND day(b.p) = day(a.p)';
      const windows: [object, string][] = [
        [{ type: 'runningTotal' }, `SELECT sum(b.v) ${same} AND b.p <= a.p`],
        [
          { type: 'movingAverage', size: 3 },
          `SELECT CASE WHEN min(b.p) <= a.p - 2 * ${step} THEN avg(b.v) FILTER (b.p BETWEEN a.p - 2 * ${step} AND a.p) END ${same}`,
        ],
        [{ type: 'change', offset: 2 }, `SELECT a.v - b.v ${same} AND b.p = a.p - 2 * ${step}`],
        [
          { type: 'percentChange', offset: 'year' },
          `SELECT (a.v - b.v) / nullif(abs(b.v), 0) ${same} AND ${yearBefore}`,
        ],
        [{ type: 'share' }, `SELECT a.v / nullif(sum(b.v), 0) ${same}`],
        [{ type: 'rank' }, `SELECT count(*) + 1 ${same} AND b.v > a.v`],
        [{ type: 'index' }, `SELECT a.v / nullif(arg_min(b.v, b.p), 0) * 100 ${same}`],
      ];
      const expected = await answer(
        dataset,
        timeZone,
        `WITH sums AS (SELECT date_trunc('${timeUnit}', t) AS p, region, sum(x) AS v FROM orders
           WHERE t IS NOT NULL AND x IS NOT NULL GROUP BY 1, 2)
         SELECT region, v, ${windows.map(([, sql]) => `(${sql})::DOUBLE`).join()} FROM sums a`,
      );
      const { cells = [] } = ask({
        chartType: 'table',
        dataset,
        timeZone,
        filter: [{ field: 'at' }, { field: 'x' }],
        dimensions: [{ id: 'at', timeUnit }, { id: 'region' }],
        measures: [undefined, ...windows.map(([window]) => window)].map((window, i) => ({
          id: `m${i}`,
          formula: 'sum(x)',
          window,
        })),
      });
      expect(comparable(cells.map((row: unknown[]) => row.slice(1)))).toEqual(comparable(expected));
    },
  );
  await fc.assert(property, settings);
}, 60_000);
