import { realpath } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { randomUUID } from 'node:crypto';
import type * as DuckDB from '@duckdb/node-api';
import { databaseOf } from '../database.js';
import { type Dialect, doubleQuoted, type Engine, numbered, type Origin } from '../engine.js';
import { databaseError, fail, loadDriver } from '../errors.js';
import { cancellable } from '../session.js';
import type { Database, Parameter, Statement } from '../types.js';

const double = (value: string): string => `CAST(${value} AS DOUBLE)`;
const text = (value: string): string => `CAST(${value} AS VARCHAR)`;
const TIME_TYPES = { date: 'DATE', timestamp: 'TIMESTAMP', instant: 'TIMESTAMPTZ' };

const dialect: Dialect = {
  quote: doubleQuoted,
  placeholder: (place) => `$${place}`,
  read(column, type) {
    if (/^(?:DOUBLE|FLOAT)$/.test(type))
      return { kind: 'number', sql: `CASE WHEN isfinite(${column}) THEN ${double(column)} END` };
    if (/^DECIMAL\([\d,]+\)$/.test(type)) return { kind: 'number', sql: double(column), exact: column };
    if (/^U?(?:TINYINT|SMALLINT|INTEGER|BIGINT|HUGEINT)$/.test(type))
      return { kind: 'integer', sql: column, exact: column };
    if (type === 'BOOLEAN') return { kind: 'boolean', sql: double(column) };
    if (type === 'DATE') return { kind: 'date', sql: column };
    if (type === 'TIMESTAMP WITH TIME ZONE') return { kind: 'instant', sql: column };
    if (type === 'TIMESTAMP') return { kind: 'timestamp', sql: column };
    if (/^TIMESTAMP_\w+$/.test(type)) return { kind: 'timestamp', sql: `CAST(${column} AS TIMESTAMP)` };
    return { kind: 'text', sql: type === 'VARCHAR' ? column : text(column) };
  },
  double,
  integer: (value) => `CAST(${value} AS BIGINT)`,
  text,
  flag: double,
  remainder: (dividend, divisor) => `(${dividend} % ${divisor})`,
  matches: (value, pattern) => `regexp_matches(${value}, ${pattern})`,
  strip: (value, pattern) => `regexp_replace(${value}, ${pattern}, '', 'g')`,
  containsLower: (value, part) => `contains(lower(${value}), ${part})`,
  bytewise: (value) => value,
  isInList: (value, list) => `${value} IN (SELECT unnest(${list}))`,
  parseTime: (value, kind) => `TRY_CAST(${value} AS ${TIME_TYPES[kind]})`,
  makeDate: (...parts) => `make_date(${parts.map(dialect.integer).join(', ')})`,
  timeAt: (ms, kind) =>
    `${kind === 'instant' ? 'make_timestamptz' : 'make_timestamp'}(${dialect.integer(ms)} * 1000)`,
  wall: (instant, zone) => (zone ? `timezone(${zone}, ${instant})` : `make_timestamp(epoch_us(${instant}))`),
  epoch: (time) => `floor(epoch_us(${time}) / 1000)`,
  month: (time) => `(year(${time}) * 12 + month(${time}) - 1)`,
  isoDate: (time) => `strftime(${time}, '%Y-%m-%d')`,
  hash: (values) => `(hash(${values.join(', ')}) % 2147483648)`,
  quantile: (number, share) => `quantile_cont(${number}, ${share})`,
  deviation: (number) => `stddev_samp(${number})`,
  distinct: (value) => `count(DISTINCT ${value})`,
  roughDistinct: (value) => `approx_count_distinct(${value})`,
  pick: (value, order, end) =>
    `${end === 'first' ? 'arg_min' : 'arg_max'}(${value}, row(${order.join(', ')}))`,
};

const catalog = `SELECT
  CASE WHEN table_catalog = current_database() THEN table_schema ELSE table_catalog || '.' || table_schema END,
  table_name, table_type, table_catalog = current_database() AND table_schema = current_schema(), false
FROM information_schema.tables`;

const fileOrigins: Engine['fileOrigins'] = (paths, { delimiter }, { bind }): Origin[] => {
  const [files, format] = [bind(paths), /\.(\w+)(?:\.gz|\.zst)?$/.exec(paths[0])?.[1].toLowerCase()];
  const byName = 'union_by_name = true';
  if (format === 'parquet') {
    const rows = `read_parquet(${files}, ${byName})`;
    const ordinal =
      paths.length > 1
        ? '(CAST(t.file_index AS BIGINT) * 1099511627776 + t.file_row_number)'
        : 't.file_row_number';
    return [{ from: `${rows} AS t`, ordinal }, numbered(rows)];
  }
  // The reader would take "…Z" for a time with no zone, so dates stay text, which is read by its own form.
  if (format?.includes('json'))
    return [
      numbered(`read_json(${files}, ${byName}, dateformat = '%Y never', timestampformat = '%Y never')`),
    ];
  const parted = delimiter === undefined ? '' : `, delim = ${bind(delimiter === 'tab' ? '\t' : delimiter)}`;
  return [numbered(`read_csv(${files}, ${byName}${parted})`)];
};

export interface DuckDBOptions {
  /** The engine itself reads no file outside this folder, whatever a `{ sql }` asks for. */
  root?: string;
}

/** An instance of `@duckdb/node-api`, or a connection to one. */
export type DuckDBClient =
  { connect(): Promise<unknown> } | { prepare(sql: string): Promise<unknown>; interrupt(): void };

/** Opens a DuckDB file read-only, or with no file an empty database for `{ file }` datasets, or uses a given one. */
export async function duckdb(
  source?: string | DuckDBClient,
  { root }: DuckDBOptions = {},
): Promise<Database> {
  const api = await loadDriver<typeof DuckDB>('@duckdb/node-api');
  const file = source === ':memory:' ? undefined : source;
  if (typeof file === 'object' && root !== undefined)
    fail('bad-option', 'root', 'It applies only to a database that chartfold opens.');
  const client =
    typeof file === 'object'
      ? (file as DuckDB.DuckDBInstance | DuckDB.DuckDBConnection)
      : await open(api, file, root).catch((error) => Promise.reject(databaseError(error, [])));

  const typeOf = (value: Parameter): DuckDB.DuckDBType =>
    typeof value === 'object'
      ? api.LIST(typeOf(value[0]))
      : typeof value === 'number'
        ? api.DOUBLE
        : api.VARCHAR;
  let queue: Promise<unknown> = Promise.resolve();
  /** An interrupt stops whatever a connection runs, so each statement has one to itself, or takes its turn. */
  function withConnection<Result>(work: (own: DuckDB.DuckDBConnection) => Promise<Result>): Promise<Result> {
    if ('connect' in client) return client.connect().then((own) => work(own).finally(() => own.closeSync()));
    return (queue = queue.catch(() => undefined).then(() => work(client))) as Promise<Result>;
  }
  const run = ({ sql, parameters }: Statement, signal: AbortSignal): Promise<unknown[][]> =>
    withConnection((connection) => {
      signal.throwIfAborted();
      const read = async (): Promise<unknown[][]> => {
        // Unlike `run`, this takes one statement only.
        const prepared = await connection.prepare(sql);
        try {
          const values = parameters.map((one) => (typeof one === 'object' ? api.listValue(one) : one));
          prepared.bind(values, parameters.map(typeOf));
          return (await prepared.runAndReadAll()).getRows();
        } finally {
          prepared.destroySync();
        }
      };
      return cancellable(read(), signal, () => connection.interrupt());
    });

  return databaseOf('duckdb', {
    dialect,
    catalog,
    isForFiles: file === undefined,
    run,
    describe: async ({ sql, parameters }, signal) =>
      (await run({ sql: `DESCRIBE ${sql}`, parameters }, signal)) as [string, string][],
    origins: (rows, table) => [
      ...(table?.type === 'BASE TABLE' ? [{ from: `${rows} AS t`, ordinal: 't.rowid' }] : []),
      numbered(rows),
    ],
    fileOrigins,
    secrets: [],
    close: async () => void (client !== file && client.closeSync()),
  });
}

async function open(
  api: typeof DuckDB,
  file: string | undefined,
  root: string | undefined,
): Promise<DuckDB.DuckDBInstance> {
  const folders = root === undefined ? undefined : [resolve(root), await realpath(root)];
  // An absolute path cannot be taken for the address of a service, such as "md:".
  const instance = await api.DuckDBInstance.create(file === undefined ? ':memory:' : resolve(file), {
    ...(file !== undefined && { access_mode: 'READ_ONLY' }),
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
    allow_community_extensions: 'false',
    temp_directory: join(tmpdir(), `chartfold-${randomUUID()}`),
  });
  const connection = await instance.connect();
  if (folders) {
    await connection.run('SET allowed_directories = $1', [api.listValue(folders)]);
    await connection.run('SET enable_external_access = false');
  }
  await connection.run('SET lock_configuration = true');
  connection.closeSync();
  return instance;
}
