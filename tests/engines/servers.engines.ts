import { inspect as printed } from 'node:util';
import { ClickHouseLogLevel, createClient } from '@clickhouse/client';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { clickhouse, connect, type Database, postgres, query } from '../../src/sql/index.js';
import { orders, ordersIn } from '../sql/orders.js';
import { shown, testEngine } from '../sql/suite.js';
import { freePort, PASSWORD, type Server, startClickHouse, startPostgres } from './servers.js';

const ask = (sql: string, database: Database, options = {}) =>
  query({ chartType: 'table', dataset: { sql } }, database, { allow: { sql: true }, ...options });

interface Subject {
  addressOf(password: string, port?: number): string;
  /** One on a client of the test's own. */
  given(): Database;
  /** A statement that takes many minutes, and has the word "endless". */
  endless: string;
  countEndless(): Promise<number>;
}

function testServer({ addressOf, given, endless, countEndless }: Subject, opened: () => Database): void {
  it.each([opened, given])('cancels the statement in the engine on an abort (%#)', async (databaseOf) => {
    const controller = new AbortController();
    const outcome = ask(endless, databaseOf(), { signal: controller.signal }).catch((error) => error);
    await expect.poll(countEndless).toBeGreaterThan(0);
    controller.abort();
    expect((await outcome).diagnostics).toMatchObject([{ code: 'aborted' }]);
    await expect.poll(countEndless).toBe(0);
    await expect(ask('SELECT 1 AS one', databaseOf())).resolves.toMatchObject({
      dataset: { rows: [{ one: 1 }] },
    });
  });

  it('cancels it on a timeout', async () => {
    await expect(ask(endless, opened(), { timeout: 1000 })).rejects.toMatchObject({
      diagnostics: [{ code: 'timeout' }],
    });
    await expect.poll(countEndless).toBe(0);
  });

  it('tells of a wrong password and of a server that is down, without the password', async () => {
    for (const [address, cause] of [
      [addressOf('wrong-secret'), /authentication failed/i],
      [addressOf('wrong-secret', await freePort()), /ECONNREFUSED/],
    ] as const) {
      const database = await connect(address);
      const error = await ask('SELECT 1', database).catch((thrown) => thrown);
      await database.close();
      expect(error).toMatchObject({ name: 'ChartfoldError', message: expect.stringMatching(cause) });
      expect(printed(error, { depth: 20 })).not.toContain('wrong-secret');
    }
  });
}

describe('PostgreSQL', () => {
  let [server, opened, watcher, client] = [] as unknown as [Server, Database, pg.Client, pg.Client];
  const addressOf = (password: string, port = server.port) =>
    `postgres://charts:${encodeURIComponent(password)}@127.0.0.1:${port}/postgres`;
  beforeAll(async () => {
    server = await startPostgres();
    [watcher, client] = [0, 1].map(() => new pg.Client({ connectionString: addressOf(PASSWORD) }));
    await Promise.all([watcher.connect(), client.connect()]);
    await client.query([...ordersIn('postgres'), 'CREATE SEQUENCE tickets'].join(';'));
    opened = await connect(addressOf(PASSWORD));
  });
  afterAll(async () => {
    await Promise.all([opened?.close(), watcher?.end(), client?.end()]);
    await server?.stop();
  });
  testEngine('postgres', () => opened);
  const running = "SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'";
  testServer(
    {
      addressOf,
      given: () => postgres(client),
      endless: 'SELECT pg_sleep(900) AS endless',
      countEndless: async () => (await watcher.query(running)).rows.length,
    },
    () => opened,
  );

  it('cannot write', () => expect(ask("SELECT nextval('tickets')", opened)).rejects.toThrow(/read-only/));

  it('leaves the transaction of a given client as it is', async () => {
    await client.query('BEGIN; CREATE TEMP VIEW draft AS SELECT 7 AS seven');
    const answered = await query({ chartType: 'table', dataset: { table: 'draft' } }, postgres(client));
    await client.query('ROLLBACK');
    expect(answered).toMatchObject({ dataset: { rows: [{ seven: 7 }] } });
    expect(await postgres(client).tables()).toEqual(['orders']);
  });
});

describe('ClickHouse', () => {
  let [server, opened, client] = [] as unknown as [Server, Database, ReturnType<typeof createClient>];
  const addressOf = (password: string, port = server.port) =>
    `clickhouse://default:${encodeURIComponent(password)}@127.0.0.1:${port}`;
  beforeAll(async () => {
    server = await startClickHouse();
    client = createClient({
      url: `http://127.0.0.1:${server.port}`,
      password: PASSWORD,
      log: { level: ClickHouseLogLevel.OFF },
    });
    for (const statement of ordersIn('clickhouse')) await client.command({ query: statement });
    opened = await connect(addressOf(PASSWORD));
  });
  afterAll(async () => {
    await Promise.all([opened?.close(), client?.close()]);
    await server?.stop();
  });
  testEngine('clickhouse', () => opened);
  const running =
    "SELECT 1 FROM system.processes WHERE query LIKE concat('%end', 'less%') AND query NOT LIKE 'DESCRIBE%'";
  testServer(
    {
      addressOf,
      given: () => clickhouse(client),
      endless: 'SELECT max(sipHash64(number)) AS endless FROM numbers(1000000000000000)',
      countEndless: async () => (await (await client.query({ query: running })).json()).data.length,
    },
    () => opened,
  );

  it('answers from a view, whose rows have no order, by value', async () => {
    await client.command({ query: 'CREATE VIEW recent AS SELECT * FROM orders' });
    const question: any = {
      chartType: 'column',
      dimensions: [{ id: 'channel' }],
      measures: [{ id: 'revenue', aggregate: 'median' }],
    };
    const answered = await query({ ...question, dataset: { table: 'recent' } }, opened);
    const dataset = orders.toSorted((a, b) => a.channel.localeCompare(b.channel));
    expect(shown(answered)).toEqual(shown({ ...question, dataset }));
  });

  it('is read-only', async () => {
    const answered = await ask("SELECT toInt8(getSetting('readonly')) AS level", opened);
    expect(answered).toMatchObject({ dataset: { rows: [{ level: 1 }] } });
  });
});
