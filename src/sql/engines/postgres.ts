import { randomUUID } from 'node:crypto';
import type pg from 'pg';
import { databaseOf } from '../database.js';
import { type Dialect, doubleQuoted, type Engine, numbered } from '../engine.js';
import { fail, loadDriver } from '../errors.js';
import { cancellable } from '../session.js';
import type { Database, Statement } from '../types.js';

const double = (value: string): string => `CAST(${value} AS float8)`;
const text = (value: string): string => `CAST(${value} AS text)`;
const whole = (value: string): string => `CAST(${value} AS int)`;
const finite = (number: string): string => `CASE WHEN abs(${number}) < 'Infinity' THEN ${number} END`;
const TIME_TYPES = { date: 'date', timestamp: 'timestamp', instant: 'timestamptz' };

/** By the numbers that the built-in types have in `pg_type`. */
const TYPES: Record<string, string> = {
  16: 'bool',
  20: 'int',
  21: 'int',
  23: 'int',
  25: 'text',
  700: 'float4',
  701: 'float8',
  790: 'money',
  1043: 'text',
  1082: 'date',
  1114: 'timestamp',
  1184: 'instant',
  1700: 'numeric',
};

const dialect: Dialect = {
  quote: doubleQuoted,
  placeholder(place, value) {
    const type = typeof (typeof value === 'object' ? value[0] : value) === 'number' ? 'float8' : 'text';
    return `$${place}::${type}${typeof value === 'object' ? '[]' : ''}`;
  },
  read(column, oid) {
    const type = TYPES[oid];
    if (type === 'int') return { kind: 'integer', sql: column, exact: column };
    if (type === 'bool') return { kind: 'boolean', sql: dialect.flag(column) };
    if (type === 'date' || type === 'timestamp' || type === 'instant') return { kind: type, sql: column };
    if (type === 'float8') return { kind: 'number', sql: finite(column) };
    // By way of its text, 0.1 stays 0.1.
    if (type === 'float4') return { kind: 'number', sql: finite(double(text(column))) };
    if (type === 'numeric' || type === 'money') {
      const number = `CAST(${column} AS numeric)`;
      const exact = `CASE WHEN abs(${number}) < 1e290 THEN ${number} END`;
      return { kind: 'number', sql: double(exact), exact };
    }
    return { kind: 'text', sql: type === 'text' ? column : text(column) };
  },
  double,
  integer: (value) => `CAST(${value} AS bigint)`,
  text,
  flag: (condition) => double(whole(condition)),
  remainder: (dividend, divisor) => double(`mod(CAST(${dividend} AS numeric), CAST(${divisor} AS numeric))`),
  matches: (value, pattern) => `(${value} ~ ${pattern})`,
  strip: (value, pattern) => `regexp_replace(${value}, ${pattern}, '', 'g')`,
  containsLower: (value, part) => `(strpos(lower(${value}), ${part}) > 0)`,
  bytewise: (value) => `(${value}) COLLATE "C"`,
  isInList: (value, list) => `${value} = ANY(${list})`,
  parseTime: (value, kind) => `CAST(${value} AS ${TIME_TYPES[kind]})`,
  makeDate: (...parts) => `make_date(${parts.map(whole).join(', ')})`,
  timeAt: (ms, kind) =>
    kind === 'instant' ? `to_timestamp(${double(ms)} / 1000)` : dialect.wall(dialect.timeAt(ms, 'instant')),
  wall: (instant, zone = `'UTC'`) => `timezone(${zone}, ${instant})`,
  epoch: (time) => `floor(date_part('epoch', ${time}) * 1000 + 0.0005)`,
  month: (time) => `(date_part('year', ${time}) * 12 + date_part('month', ${time}) - 1)`,
  isoDate: (time) => `to_char(CAST(${time} AS timestamp), 'YYYY-MM-DD')`,
  hash: (values) => `(hashtext(concat(${values.join(`, ',', `)})) & 2147483647)`,
  quantile: (number, share) => `percentile_cont(${share}) WITHIN GROUP (ORDER BY ${number})`,
  deviation: (number) => `stddev_samp(${number})`,
  distinct: (value) => `count(DISTINCT ${value})`,
  roughDistinct: (value) => `count(DISTINCT ${value})`,
  pick(value, order, end) {
    const by = order.map((part) => (end === 'first' ? part : `${part} DESC`)).join(', ');
    return `(array_agg(${value} ORDER BY ${by}) FILTER (WHERE ${value} IS NOT NULL))[1]`;
  },
};

const catalog = `SELECT CAST(nspname AS text) AS c0, CAST(relname AS text) AS c1, CAST(relkind AS text) AS c2,
  pg_table_is_visible(c.oid) AS c3, nspname IN ('pg_catalog', 'information_schema') AS c4
FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace
WHERE relkind IN ('r', 'p', 'v', 'm', 'f') AND has_any_column_privilege(c.oid, 'SELECT')`;

/** A `Pool` or a connected `Client` of `pg`, or PGlite. */
export interface PostgresClient {
  query(text: string, values?: never[]): Promise<unknown>;
}

interface Result {
  rows: unknown[][];
  fields: { name: string; dataTypeID: number }[];
}

type Execute = (statement: Statement, signal: AbortSignal) => Promise<Result>;

/** A statement can be cancelled only from another connection, which finds it by a tag. */
const onClient =
  (client: pg.Client): Execute =>
  ({ sql, parameters }, signal) => {
    signal.throwIfAborted();
    const tag = `/* chartfold ${randomUUID()} */`;
    // The extended protocol takes one statement only.
    const config = { text: `${tag} ${sql}`, values: parameters, rowMode: 'array', queryMode: 'extended' };
    return cancellable(client.query(config as pg.QueryArrayConfig), signal, async () => {
      const { host, port, user, database, password, ssl } = client;
      const Client = client.constructor as typeof pg.Client;
      const other = new Client({ host, port, user, database, password, ssl, connectionTimeoutMillis: 5000 });
      other.on('error', () => undefined);
      await other.connect();
      await other
        .query(
          'SELECT pg_cancel_backend(pid) FROM pg_stat_activity WHERE starts_with(query, $1) AND state = $2',
          [tag, 'active'],
        )
        .finally(() => other.end());
    });
  };

const onPool =
  (pool: pg.Pool): Execute =>
  async (statement, signal) => {
    const client = await pool.connect();
    // A connection that drops fails the statement too, which is where it is reported.
    const ignore = (): void => undefined;
    client.on('error', ignore);
    try {
      await client.query('BEGIN READ ONLY');
      return await onClient(client as unknown as pg.Client)(statement, signal);
    } finally {
      const isSound = await client.query('ROLLBACK').then(Boolean, () => false);
      if (isSound) client.off('error', ignore);
      // A late cancellation must not meet the next user of the connection.
      client.release(!isSound || signal.aborted);
    }
  };

function executor(client: PostgresClient): Execute {
  if ('totalCount' in client) return onPool(client as unknown as pg.Pool);
  if (!('waitReady' in client)) return onClient(client as unknown as pg.Client);
  const lite = client as unknown as {
    query(sql: string, values: unknown[], options: object): Promise<Result>;
  };
  return ({ sql, parameters }) => lite.query(sql, parameters, { rowMode: 'array' });
}

function engineOn(client: PostgresClient, close: Engine['close']): Engine {
  const execute = executor(client);
  const { password, options } = client as { password?: unknown; options?: pg.PoolConfig };
  const written = options?.connectionString?.match(/:\/\/[^:/]*:([^/]*)@/)?.[1];
  return {
    dialect,
    catalog,
    run: async (statement, signal) => (await execute(statement, signal)).rows,
    async describe({ sql, parameters }, signal) {
      const { fields } = await execute({ sql: `${sql} LIMIT 0`, parameters }, signal);
      return fields.map(({ name, dataTypeID }) => [name, String(dataTypeID)]);
    },
    // Numbering the rows would keep the engine from reading them in parallel.
    origins: (rows, table) => [
      ...(table && 'rmp'.includes(table.type) ? [{ from: `${rows} AS t`, ordinal: 't.ctid' }] : []),
      numbered(rows),
    ],
    secrets: [password, options?.password, written].filter((secret) => typeof secret === 'string'),
    close,
  };
}

/** PostgreSQL, through a `Pool` or a connected `Client` of `pg`, or through PGlite. */
export function postgres(client: PostgresClient): Database {
  if (typeof client?.query !== 'function')
    fail('bad-option', 'client', 'Pass a Pool or a connected Client of "pg". For an address, use `connect`.');
  return databaseOf(
    'postgres',
    engineOn(client, async () => undefined),
  );
}

export async function openPostgres(address: string): Promise<Database> {
  const { Pool } = (await loadDriver<{ default: typeof pg }>('pg')).default;
  const pool = new Pool({
    connectionString: address,
    connectionTimeoutMillis: 30_000,
    allowExitOnIdle: true,
  });
  // The pool drops an idle connection that fails, and the next statement makes a new one.
  pool.on('error', () => undefined);
  return databaseOf(
    'postgres',
    engineOn(pool, () => pool.end()),
  );
}
