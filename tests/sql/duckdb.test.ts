import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { afterAll, afterEach, beforeAll, describe, expect, inject, it, vi } from 'vitest';
import { run } from '../../src/cli/program.js';
import { Builder, validate } from '../../src/index.js';
import { limits } from '../../src/limits.js';
import { onlyShown } from '../../src/node/page/shown.js';
import { Report } from '../../src/diagnostics.js';
import { connect, type Database, duckdb, query, recommend } from '../../src/sql/index.js';
import { Builder as VChartBuilder } from '../../src/vchart.js';
import { orders, ordersIn } from './orders.js';
import stored from './stored-answer.json' with { type: 'json' };
import { shown } from './suite.js';

let [folder, database] = [] as unknown as [string, Database];
const at = (path: string) => join(folder, path);

beforeAll(async () => {
  folder = mkdtempSync(join(inject('runFolder'), 'sql-'));
  for (const name of ['open', 'open/orders', 'closed']) mkdirSync(at(name));
  const instance = await DuckDBInstance.create(at('shop.duckdb'));
  const connection = await instance.connect();
  const copy = (where: string, file: string) => `COPY (FROM orders WHERE ${where}) TO '${at(file)}'`;
  const copies = [
    copy('n < 150', 'open/orders/1.parquet'),
    copy('n >= 150', 'open/orders/2.parquet'),
    copy('true', 'open/orders.csv'),
  ];
  await connection.run([...ordersIn('duckdb'), ...copies, 'CREATE SEQUENCE tickets'].join(';'));
  connection.closeSync();
  instance.closeSync();
  writeFileSync(at('open/orders.json'), JSON.stringify(orders));
  writeFileSync(at('open/regions.csv'), 'region,head\nEast,Ann\nWest,Bo\n');
  writeFileSync(at('closed/pay.csv'), 'name,pay\nAnn,12\n');
  symlinkSync(at('closed'), at('open/link'));
  database = await duckdb();
});
afterAll(() => database.close());

const question = {
  chartType: 'pivotTable',
  timeZone: 'Asia/Tokyo',
  totals: true,
  dimensions: [
    { id: 'at', timeUnit: 'quarter', encoding: 'row' },
    { id: 'region', encoding: 'column' },
  ],
  measures: [{ id: 'revenue', aggregate: 'last' }],
};
const ask = (dataset: object, options = {}, own = database): Promise<any> =>
  query({ ...question, dataset } as any, own, options);
const refusalOf = (asking: Promise<unknown>) => asking.then(String, (error) => error.diagnostics.at(-1));
const allowSQL = { allow: { sql: true } };

it.each(['orders/*.parquet', 'orders.csv', 'orders.json'])(
  'reads %s in the order of its rows',
  async (file) => {
    const answered = await ask({ file }, { allow: { files: at('open') } });
    expect(shown(answered)).toEqual(shown({ ...question, dataset: orders }));
  },
);

it('reads no file outside the folder that is allowed, and none from the network', async () => {
  for (const file of [
    '../closed/pay.csv',
    'link/pay.csv',
    '*/pay.csv',
    'link/none.csv',
    at('closed/pay.csv'),
  ])
    expect(await refusalOf(ask({ file }, { allow: { files: at('open') } }))).toMatchObject({
      code: 'not-allowed',
    });
  expect(await refusalOf(ask({ file: at('open/orders.csv') }, { allow: { tables: true } }))).toMatchObject({
    code: 'not-allowed',
  });
  expect(await refusalOf(ask({ table: at('closed/pay.csv') }))).toMatchObject({ code: 'unknown-table' });
  const rooted = await duckdb(undefined, { root: at('open') });
  await expect(ask({ sql: `FROM '${at('closed/pay.csv')}'` }, allowSQL, rooted)).rejects.toThrow(
    /Permission/,
  );
  await expect(ask({ file: at('open/orders/*.parquet') }, {}, rooted)).resolves.toBeDefined();
  await rooted.close();

  const sql =
    "SELECT current_setting('autoinstall_known_extensions') AS installs, current_setting('autoload_known_extensions') AS loads";
  const { dataset } = await query({ chartType: 'table', dataset: { sql } }, database, allowSQL);
  expect(dataset).toMatchObject({ rows: [{ installs: false, loads: false }] });
});

it('opens a database file read-only, for its tables alone', async () => {
  const shop = await connect(at('shop.duckdb'));
  await expect(ask({ sql: "SELECT nextval('tickets')" }, allowSQL, shop)).rejects.toThrow(/read-only/);
  expect(await refusalOf(ask({ file: at('open/orders.csv') }, {}, shop))).toMatchObject({
    code: 'not-allowed',
  });
  expect((await refusalOf(ask({ table: 'order' }, {}, shop))).message).toContain('Did you mean "orders"?');
  await shop.close();
  await expect(connect(at('absent.duckdb'))).rejects.toMatchObject({ name: 'ChartfoldError' });
  expect((await refusalOf(connect('mysql://ann:secret@db/shop'))).message).not.toContain('secret');
});

it('interrupts a statement on a timeout and on an abort', async () => {
  const connection = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
  const own = await duckdb(connection);
  const endless = { sql: 'SELECT max(hash(range)) FROM range(1000000000000000)' };
  expect(await refusalOf(ask(endless, { ...allowSQL, timeout: 150 }, own))).toMatchObject({
    code: 'timeout',
  });
  expect(await refusalOf(ask(endless, { ...allowSQL, signal: AbortSignal.timeout(150) }, own))).toMatchObject(
    { code: 'aborted' },
  );
  // Statements take turns on one connection, so this one runs only once those have ended.
  expect(await own.tables()).toEqual([]);
  connection.closeSync();
});

it('gives a valid document that both renderers and a page draw', async () => {
  const chart = { ...question, chartType: 'column', dimensions: [{ id: 'buyer' }], topN: { count: 3 } };
  const answered = await query({ ...chart, dataset: { file: at('open/orders.json') } } as any, database);
  const raw: any = { ...chart, dataset: orders };
  expect(validate(answered).filter(({ severity }) => severity !== 'info')).toEqual([]);
  for (const Own of [Builder, VChartBuilder])
    expect(JSON.stringify(new Own(answered).build())).toBe(JSON.stringify(new Own(raw).build()));
  expect(shown(onlyShown(answered, new Report()))).toEqual(shown(raw));
  expect(await query(answered, database)).toBe(answered);
});

it('draws a stored answer, and leaves out with a warning a total that it lacks', () => {
  expect(shown(stored).cells).toEqual([[2], [2], [3]]);
  const lacking = {
    ...stored,
    dataset: { ...stored.dataset, answer: { ...stored.dataset.answer, totals: [] } },
  };
  expect(shown(lacking).cells).toEqual([[2], [2], [null]]);
  const builder = new Builder(lacking as any);
  builder.buildAdvanced().table!.value(2, 0);
  expect(builder.diagnostics).toMatchObject([{ code: 'not-answered' }]);
  const broken = { ...stored, dataset: { ...stored.dataset, answer: { rows: 'groups', totals: [7] } } };
  expect(() => shown(broken)).toThrow(/dataset.answer/);
});

it('recommends from a sample, with documents that name the table', async () => {
  const dataset = { file: at('open/orders/*.parquet') };
  const [{ vseed }] = await recommend(dataset, database, { maxRows: 100 });
  expect(vseed.dataset).toBe(dataset);
  expect(shown(await query(vseed, database))).toEqual(shown({ ...vseed, dataset: orders }));
});

describe('the command', () => {
  afterEach(() => {
    vi.restoreAllMocks();
    vi.unstubAllEnvs();
  });
  async function chartfold(...words: string[]) {
    let [out, said] = ['', ''];
    vi.spyOn(process.stderr, 'write').mockImplementation((text) => Boolean((said += text)));
    vi.spyOn(process.stdout, 'write').mockImplementation(
      (text, done: any) => ((out += text), done?.(), true),
    );
    return { status: await run(['node', 'chartfold', ...words]), out, said };
  }
  const chart = ['-t', 'bar', '-d', 'region', '-m', 'units:sum', '--title', '', '-f', 'json'];
  const east = String(
    orders.reduce((sum, { region, units }) => sum + (region === 'East' ? (units ?? 0) : 0), 0),
  );
  const drawn = { status: 0, out: expect.stringContaining(east) };

  it('takes a table on every command', async () => {
    const table = ['--database', at('shop.duckdb'), '--table', 'orders'];
    expect(await chartfold('render', ...table, ...chart)).toMatchObject(drawn);
    expect((await chartfold('inspect', ...table)).out).toMatch(/^400 rows, 16 columns/);
    const [{ vseed }] = JSON.parse((await chartfold('suggest', ...table, '--json')).out);
    expect(vseed.dataset).toEqual({ table: 'orders' });

    writeFileSync(at('chart.json'), JSON.stringify({ ...vseed, filter: { regoin: 'East' } }));
    vi.stubEnv('CHARTFOLD_DATABASE', '');
    expect(await chartfold('check', at('chart.json'))).toMatchObject({
      status: 1,
      out: expect.stringContaining('--database'),
    });
    vi.stubEnv('CHARTFOLD_DATABASE', at('shop.duckdb'));
    expect(await chartfold('check', at('chart.json'))).toMatchObject({
      status: 0,
      out: expect.stringContaining('Did you mean "region"?'),
    });
  });

  it('joins files with --sql', async () => {
    const files = [at('open/orders/*.parquet'), at('open/regions.csv')];
    const sql = 'SELECT head AS region, units FROM orders JOIN regions USING (region);';
    const result = await chartfold('render', ...files, '--sql', sql, ...chart);
    expect(result).toMatchObject(drawn);
    expect(result.out).toContain('Ann');
  });

  it('hands a pattern, and a file past the limits, to DuckDB', async () => {
    expect(await chartfold('render', at('open/orders/*.parquet'), ...chart)).toMatchObject(drawn);
    vi.spyOn(limits, 'fileBytes', 'get').mockReturnValue(readFileSync(at('open/orders.csv')).length - 1);
    expect(await chartfold('render', at('open/orders.csv'), ...chart)).toMatchObject({
      ...drawn,
      said: expect.stringContaining('DuckDB reads it'),
    });
  });

  it('keeps a document inside --root', async () => {
    for (const dataset of [{ sql: 'SELECT 1' }, { file: 'link/*.csv' }]) {
      writeFileSync(at('open/chart.json'), JSON.stringify({ chartType: 'bar', dataset }));
      vi.stubEnv('CHARTFOLD_DATABASE', '');
      expect(await chartfold('render', at('open/chart.json'), '--root', at('open'))).toMatchObject({
        status: 1,
        out: '',
      });
    }
  });
});
