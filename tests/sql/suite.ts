import { expect, it } from 'vitest';
import { marksOf } from '../../builders/shared/panels.js';
import { Builder } from '../../src/index.js';
import { type Database, inspect, query, type QueryOptions, toSQL } from '../../src/sql/index.js';
import { type Engine, orders } from './orders.js';
import { cases, seededQuestions } from './questions.js';

/** Engines add in another order, which changes the last digits. */
const rounded = (_: string, value: unknown): unknown =>
  typeof value === 'number'
    ? +value.toPrecision(9)
    : ArrayBuffer.isView(value)
      ? [...(value as Float64Array)]
      : value;

/** The marks, tooltips, cells, axes and warnings of a document. */
export function shown(vseed: object) {
  const builder = new Builder(vseed as any);
  const model: any = builder.buildAdvanced();
  const { table, panels } = model;
  const each = (count: number, read: (i: number) => unknown) =>
    Array.from({ length: count }, (_, i) => read(i));
  const view = {
    description: model.description,
    series: model.colorItems,
    panels,
    marks: panels
      .flatMap(marksOf)
      .map((run: any) => each(run.count, (i) => [{ ...run.datumAt(i), rowIndexes: 0 }, run.tooltipAt(i)])),
    headers: table && [table.columns, table.rowHeaders].map((list) => list.map(({ text }: any) => text)),
    cells:
      table &&
      each(table.rowCount, (row) => each(table.columns.length, (column) => table.value(row, column))),
    warnings: [...new Set(builder.diagnostics.map(({ code }) => code))].sort(),
  };
  return JSON.parse(JSON.stringify(view, rounded));
}

const usual = { chartType: 'column', timeZone: 'UTC' };
const allow = { tables: true, sql: true };

/** A statement that gives the numbers from 0 as `i`. */
export const counting = (engine: Engine, count: number): string =>
  ({
    duckdb: `SELECT range AS i FROM range(${count})`,
    postgres: `SELECT generate_series(0, ${count - 1}) AS i`,
    clickhouse: `SELECT toInt64(number) AS i FROM numbers(${count})`,
  })[engine];

/** Values that drivers are known to get wrong, as one row in each engine. */
const HARD_ROW = {
  duckdb: `9007199254740993 AS id, 12.34::DECIMAL(20,2) AS amount, 'NaN'::DOUBLE AS nan, 'inf'::DOUBLE AS endless, NULL::INT AS nothing,
    DATE '1969-12-31' AS born, TIMESTAMPTZ '2030-01-05 10:00:00.123456+09' AS seen`,
  postgres: `9007199254740993 AS id, 12.34 AS amount, 'NaN'::numeric AS nan, 'inf'::float8 AS endless, NULL::int AS nothing,
    DATE '1969-12-31' AS born, TIMESTAMPTZ '2030-01-05 10:00:00.123456+09' AS seen`,
  clickhouse: `9007199254740993 AS id, toDecimal128('12.34', 2) AS amount, 0 / 0 AS nan, 1 / 0 AS endless, CAST(NULL AS Nullable(Int8)) AS nothing,
    toDate32('1969-12-31') AS born, toDateTime64('2030-01-05 10:00:00.123456', 6, 'Asia/Tokyo') AS seen`,
};

/** The tests that every engine passes. Its database has the table `orders`. */
export function testEngine(engine: Engine, databaseOf: () => Database): void {
  const ask = (question: object, options?: QueryOptions): Promise<any> =>
    query({ ...usual, dataset: { table: 'orders' }, ...question } as any, databaseOf(), {
      allow,
      ...options,
    });
  async function compare(question: object): Promise<void> {
    expect(shown(await ask(question))).toEqual(shown({ ...usual, ...question, dataset: orders }));
  }
  it.each(Object.entries(cases))('draws %s as the rows do', (_, question) => compare(question));
  it.each(seededQuestions.map((question, i) => [i, question] as const))(
    'answers seeded question %i as memory does',
    (_, question) => compare(question),
  );

  it('reads long integers, decimals, NaN, null and dates', async () => {
    const { rows } = await inspect({ sql: `SELECT ${HARD_ROW[engine]}; ` }, databaseOf(), { allow });
    expect(rows).toEqual([
      {
        id: '9007199254740993',
        amount: 12.34,
        nan: null,
        endless: null,
        nothing: null,
        born: '1969-12-31',
        seen: '2030-01-05T01:00:00.123Z',
      },
    ]);
  });

  it('leaves no dust in a sum that cancels out', async () => {
    const dataset = { sql: `SELECT 'a' AS k, i FROM (${counting(engine, 3)}) AS c` };
    const answered = await ask({
      dataset,
      dimensions: [{ id: 'k' }],
      measures: [{ id: 'x', formula: 'sum(if(i = 2, -0.3, (i + 1) / 10))' }],
    });
    expect(answered.dataset.rows).toEqual([{ k: 'a', x: 0 }]);
  });

  it('sends values as parameters, and no name that the table lacks', async () => {
    const text = "x'); DROP TABLE orders; --";
    const question = {
      dimensions: [{ id: text }, { id: 'made', formula: `concat(region, "${text}")` }],
      measures: [{ id: 'revenue', alias: text }],
      filter: { field: 'region', operator: '!=', value: text },
      sort: { orderBy: text },
    };
    const statements = await toSQL(
      { ...usual, ...question, dataset: { table: 'orders' } } as any,
      databaseOf(),
    );
    expect(statements).toHaveLength(1);
    expect(statements[0].sql).not.toContain('DROP');
    expect(statements[0].parameters).toContain(text);
    await compare(question);
  });

  it('refuses what the caller has not allowed, and says what a driver said', async () => {
    const codeOf = (dataset: object, options: QueryOptions) =>
      query({ ...usual, dataset } as any, databaseOf(), options).then(
        String,
        (error) => error.diagnostics.at(-1).code,
      );
    expect(await codeOf({ sql: 'SELECT 1' }, {})).toBe('not-allowed');
    expect(await codeOf({ table: 'orders' }, { allow: { tables: ['other'] } })).toBe('not-allowed');
    expect(await codeOf({ table: 'orders; --' }, {})).toBe('unknown-table');
    const system = { duckdb: 'duckdb_tables', postgres: 'pg_catalog.pg_class', clickhouse: 'system.tables' }[
      engine
    ];
    expect(await codeOf({ table: system }, {})).toBe('unknown-table');
    expect(
      await codeOf(
        { sql: 'SELECT 1 AS a) AS r) AS t; DROP TABLE orders; SELECT * FROM (SELECT * FROM (SELECT 1' },
        { allow },
      ),
    ).toBe('database');
    await expect(ask({ dataset: { sql: 'SELECT absent FROM orders' } })).rejects.toMatchObject({
      name: 'ChartfoldError',
      message: expect.stringContaining('absent'),
      cause: expect.any(Error),
    });
    expect(await databaseOf().tables()).toContain('orders');
  });

  const many = {
    sql: `SELECT i, i % 3 AS k, (i * 7919) % 1009 + 5000 * (i / 6000.0) * (i / 6000.0) * (i / 6000.0) AS y FROM (${counting(engine, 6000)}) AS c`,
  };
  const allOfMany = async () => (await inspect(many, databaseOf(), { allow })).rows as any[];

  it('gives only the largest categories and the rest', async () => {
    const { dataset } = await ask(cases['Other as a series']);
    expect(new Set(dataset.rows.map(({ buyer }: any) => buyer)).size).toBe(4);
  });

  it.each(['line', 'area'])('keeps the extremes of each pixel of a long %s', async (chartType) => {
    const dimensions = [{ id: 'x', formula: 'i - k' }, { id: 'k' }];
    const answered = await ask(
      { chartType, dataset: many, dimensions, measures: [{ id: 'y', aggregate: 'sum' }] },
      { maxRows: 500, width: 20 },
    );
    const [all, { rows }] = [
      (await allOfMany()).map((row) => ({ ...row, x: row.i - row.k })),
      answered.dataset,
    ];
    const extremes = (some: any[]) => {
      const heights = new Map<string, number>();
      for (const { x, k, y } of some) {
        const key = `${Math.min(19, Math.floor((x * 20) / 5997))} ${chartType === 'line' ? k : ''}|${x}`;
        heights.set(key, (heights.get(key) ?? 0) + y);
      }
      const pixels: Record<string, number[]> = {};
      for (const [key, height] of heights) (pixels[key.split('|')[0]] ??= []).push(+height.toFixed(6));
      return Object.fromEntries(
        Object.entries(pixels).map(([key, own]) => [key, [Math.min(...own), Math.max(...own)]]),
      );
    };
    expect(rows.length).toBeLessThanOrEqual(3 * 42);
    expect(extremes(rows)).toEqual(extremes(all));
    expect([rows[0].x, rows.at(-1).x]).toEqual([0, 5997]);
    expect(shown(answered).warnings).toEqual(['thinned']);
  });

  it('adds up the rest before it thins long lines', async () => {
    const dimensions = [{ id: 'x', formula: 'i - k' }, { id: 'k' }];
    const question = {
      chartType: 'line',
      dataset: many,
      dimensions,
      measures: [{ id: 'n', formula: 'sum(k + 1)' }],
      topN: { count: 1 },
    };
    const { panels } = shown(await ask(question, { maxRows: 500, width: 20 }));
    expect(panels[0].series.map(({ values }: any) => [...new Set(values)])).toEqual([[3], [3]]);
  });

  it('samples a long scatter plot evenly, and the same each time', async () => {
    const question = { chartType: 'scatter', dataset: many, measures: [{ id: 'i' }, { id: 'y' }] };
    const answered = await ask(question, { maxRows: 300 });
    const late = answered.dataset.rows.filter(({ i }: any) => i >= 3000);
    expect(answered.dataset.rows).toHaveLength(300);
    expect(Math.abs(late.length - 150)).toBeLessThan(35);
    expect(shown(answered).warnings).toContain('sampled');
    expect(await ask(question, { maxRows: 300 })).toEqual(answered);
  });

  it.each([{ id: 'y' }, { id: 'y', formula: 'sum(y)' }])(
    'cuts a long list after its sort, and totals all of it: %j',
    async (measure) => {
      const question = {
        chartType: 'table',
        dimensions: [{ id: 'i' }],
        measures: [measure],
        sort: { orderBy: 'y', order: 'desc' },
        totals: true,
      };
      const [cut, whole] = [
        shown(await ask({ ...question, dataset: many }, { maxRows: 5 })),
        shown({ ...question, dataset: await allOfMany() }),
      ];
      expect(cut.cells).toEqual([...whole.cells.slice(0, 5), whole.cells.at(-1)]);
      expect(cut.warnings).toEqual(['cut']);
    },
  );

  it('keeps the five numbers exact where outliers and curves are thinned', async () => {
    const question = {
      chartType: 'violin',
      dimensions: [{ id: 'k' }],
      measures: [{ id: 'z', formula: 'y ^ 3' }],
    };
    const answered = await ask({ ...question, dataset: many }, { maxRows: 120 });
    const fiveOf = (vseed: object) =>
      shown(vseed).panels[0].series[0].boxes.map(({ outline, ...box }: any) => [box, outline.length]);
    expect(fiveOf(answered)).toEqual(fiveOf({ ...question, dataset: await allOfMany() }));
    expect(JSON.stringify(answered).length).toBeLessThan(12_000);
  });
}
