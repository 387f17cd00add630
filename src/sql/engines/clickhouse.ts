import { randomUUID } from 'node:crypto';
import type * as ClickHouse from '@clickhouse/client';
import { databaseOf } from '../database.js';
import { type Dialect, doubleQuoted, type Engine, numbered } from '../engine.js';
import { fail, loadDriver } from '../errors.js';
import { cancellable } from '../session.js';
import type { Database } from '../types.js';

// Aggregates give NULL for no values only where their input may be NULL, so every value is of such a type.
const double = (value: string): string => `CAST(${value} AS Nullable(Float64))`;
const text = (value: string): string => `CAST(${value} AS Nullable(String))`;
/** Every time is held in UTC, and one with no zone as if it were. */
const inUtc = (time: string): string => `toTimeZone(toDateTime64(${time}, 3, 'UTC'), 'UTC')`;

const dialect: Dialect = {
  quote: (name) => doubleQuoted(name.replaceAll('\\', '\\\\')),
  placeholder(place, value) {
    const type = typeof (typeof value === 'object' ? value[0] : value) === 'number' ? 'Float64' : 'String';
    return `{p${place}:${typeof value === 'object' ? `Array(${type})` : type}}`;
  },
  read(column, written) {
    const type = written.replace(/^(?:LowCardinality\(|Nullable\(|SimpleAggregateFunction\(\w+, )+/, '');
    if (/^B?Float/.test(type))
      return { kind: 'number', sql: `if(isFinite(${column}), ${double(column)}, NULL)` };
    if (/^Decimal/.test(type)) return { kind: 'number', sql: double(column) };
    if (/^U?Int\d/.test(type)) return { kind: 'integer', sql: column };
    if (/^Bool/.test(type)) return { kind: 'boolean', sql: double(column) };
    if (/^Date/.test(type)) return { kind: /^DateTime/.test(type) ? 'instant' : 'date', sql: inUtc(column) };
    return { kind: 'text', sql: /^String/.test(type) ? column : `toString(${column})` };
  },
  double,
  integer: (value) => `accurateCastOrNull(${value}, 'Int64')`,
  text,
  flag: double,
  remainder: (dividend, divisor) => `(${dividend} % ${divisor})`,
  matches: (value, pattern) => `match(${value}, ${pattern})`,
  strip: (value, pattern) => `replaceRegexpAll(${value}, ${pattern}, '')`,
  containsLower: (value, part) => `(position(lowerUTF8(${value}), ${part}) > 0)`,
  bytewise: (value) => value,
  isInList: (value, list) => `${value} IN ${list}`,
  parseTime: (value) => `parseDateTime64BestEffortOrNull(${value}, 3, 'UTC')`,
  makeDate: (...parts) => inUtc(`makeDate32(${parts.join(', ')})`),
  timeAt: (ms) => `fromUnixTimestamp64Milli(${dialect.integer(ms)}, 'UTC')`,
  wall: (instant, zone) =>
    zone ? `addSeconds(${instant}, timeZoneOffset(toTimeZone(${instant}, ${zone})))` : instant,
  epoch: (time) => double(`toUnixTimestamp64Milli(${time})`),
  month: (time) => double(`toYear(${time}) * 12 + toMonth(${time}) - 1`),
  isoDate: (time) => `formatDateTime(${time}, '%F')`,
  hash: (values) => `(cityHash64(toString(tuple(${values.join(', ')}))) % 2147483648)`,
  quantile: (number, share) => `quantileExactInclusive(${share})(${number})`,
  deviation: (number) => `stddevSampStable(${number})`,
  distinct: (value) => `uniqExact(${value})`,
  roughDistinct: (value) => `uniq(${value})`,
  pick: (value, order, end) =>
    `${end === 'first' ? 'argMin' : 'argMax'}(${value}, tuple(${order.join(', ')}))`,
};

const catalog = `SELECT database, name, engine, database = currentDatabase(),
  lower(database) IN ('system', 'information_schema') FROM system.tables`;

/** What `createClient` of `@clickhouse/client` gives. */
export interface ClickHouseClient {
  query(options: never): Promise<unknown>;
  command(options: never): Promise<unknown>;
}

function engineOn(client: ClickHouse.ClickHouseClient, close: Engine['close']): Engine {
  // No setting goes with a statement, as an account that is read-only may change none.
  const run: Engine['run'] = ({ sql, parameters }, signal) => {
    const id = randomUUID();
    const read = async (): Promise<unknown[][]> => {
      const result = await client.query({
        query: sql,
        query_id: id,
        query_params: Object.fromEntries(parameters.map((value, i) => [`p${i + 1}`, value])),
        format: 'JSONCompact',
      });
      const { data, exception } = (await result.json()) as { data: unknown[][]; exception?: string };
      // An error that comes after the first bytes cannot change the status any more.
      if (exception) throw new Error(exception);
      return data;
    };
    // Closing the request would leave the statement running.
    return cancellable(read(), signal, () =>
      client.command({ query: 'KILL QUERY WHERE query_id = {id:String}', query_params: { id } }),
    );
  };
  const { connectionParams } = client as unknown as { connectionParams?: { auth?: object } };
  const { password, access_token: token } = (connectionParams?.auth ?? {}) as Record<string, unknown>;
  return {
    dialect,
    catalog,
    run,
    describe: async ({ sql, parameters }, signal) =>
      (await run({ sql: `DESCRIBE (${sql})`, parameters }, signal)) as [string, string][],
    origins(rows, table) {
      const from = `${rows} AS t`;
      if (table?.type.endsWith('MergeTree'))
        return [{ from, ordinal: '(t._part_starting_offset + t._part_offset)' }, { from }];
      // Numbering the rows of a table that is spread over servers would bring them all to one.
      return !table || /^Memory$|Log$/.test(table.type)
        ? [numbered(rows, 'rowNumberInAllBlocks()')]
        : [{ from }];
    },
    secrets: [password, token].filter((secret) => typeof secret === 'string'),
    close,
  };
}

/** ClickHouse, through a client of `@clickhouse/client`. */
export function clickhouse(client: ClickHouseClient): Database {
  if (typeof client?.query !== 'function')
    fail('bad-option', 'client', 'Pass a client of "@clickhouse/client". For an address, use `connect`.');
  return databaseOf(
    'clickhouse',
    engineOn(client as ClickHouse.ClickHouseClient, async () => undefined),
  );
}

export async function openClickHouse(address: URL): Promise<Database> {
  const { createClient, ClickHouseLogLevel } = await loadDriver<typeof ClickHouse>('@clickhouse/client');
  const { protocol, hostname, port, pathname, searchParams, username, password } = address;
  const isSecure = protocol === 'clickhouses:' || searchParams.get('secure') === 'true' || port === '8443';
  const client = createClient({
    url: `${isSecure ? 'https' : 'http'}://${hostname}:${port || (isSecure ? 8443 : 8123)}`,
    username: decodeURIComponent(username) || undefined,
    password: decodeURIComponent(password),
    database: decodeURIComponent(pathname.slice(1)) || undefined,
    clickhouse_settings: { readonly: '1' },
    // The caller's timeout is the one that counts, and errors are ours to tell.
    request_timeout: 2 ** 31 - 1,
    log: { level: ClickHouseLogLevel.OFF },
  });
  return databaseOf(
    'clickhouse',
    engineOn(client, () => client.close()),
  );
}
