const [MINUTE, DAY] = [60_000, 86_400_000];

/** Clock changes in both hemispheres, a leap day, and the turn of a year that has a week 53. */
const HARD_TIMES = [
  '2020-03-08T07:00Z',
  '2020-11-01T06:00Z',
  '2021-03-28T01:00Z',
  '2021-04-03T16:00Z',
  '2020-02-29T00:00Z',
  '2021-01-01T00:00Z',
].map(Date.parse);

export function seeded(seed: number) {
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const whole = (count: number) => Math.floor(random() * count);
  return { random, whole, one: <T>(list: readonly T[]): T => list[whole(list.length)] };
}

/** A name that would end its quotes, or be a parameter, in one engine or another. */
export const ODD_NAME = 'unit "cost" \\ $1 {p1:String}';

const { random, whole, one } = seeded(18);
const orNull = <T>(value: T): T | null => (whole(12) === 0 ? null : value);
const stamp = (ms: number) => new Date(ms).toISOString().replace('.000Z', 'Z');

export const orders = Array.from({ length: 400 }, (_, n) => {
  const at =
    one(HARD_TIMES) +
    (whole(3) ? (whole(120) - 60) * DAY + whole(1440) * MINUTE : (whole(16) - 8) * 15 * MINUTE);
  return {
    n,
    at: orNull(stamp(at)),
    day: stamp(at + whole(3) * DAY).slice(0, 10),
    local: orNull(stamp(at).slice(0, -1)),
    iso: orNull(stamp(at)),
    written: new Date(at).toLocaleDateString('en-GB', { timeZone: 'UTC' }),
    unix: at / 1000,
    region: orNull(one(['West', 'East', 'North', "O'Hare \\ 東"])),
    channel: one(['web', 'shop', '']),
    buyer: orNull(`buyer ${Math.floor(random() ** 2 * 60)}`),
    revenue: orNull(Math.round(random() ** 4 * 90_000 - 500) / 100),
    [ODD_NAME]: orNull(whole(4000) / 100),
    units: orNull(whole(6)),
    paid: orNull(whole(3) > 0),
    price: one(['$1,250.50', '12', '64.5%', '2.5k', 'n/a', '-3.5']),
    c0: whole(3),
  };
});

export type Engine = 'duckdb' | 'postgres' | 'clickhouse';

/** Each column's type in the three engines. ClickHouse has no time without a zone. */
const TYPES: Record<string, [string, string, string]> = {
  n: ['BIGINT', 'bigint', 'Int64'],
  at: ['TIMESTAMPTZ', 'timestamptz', "Nullable(DateTime('Asia/Tokyo'))"],
  day: ['DATE', 'date', 'Date'],
  local: ['TIMESTAMP', 'timestamp', 'Nullable(String)'],
  unix: ['BIGINT', 'bigint', 'UInt32'],
  channel: ['VARCHAR', 'varchar(9)', 'LowCardinality(String)'],
  revenue: ['DOUBLE', 'float8', 'Nullable(Float64)'],
  [ODD_NAME]: ['DECIMAL(9,2)', 'numeric(9,2)', 'Nullable(Decimal(9,2))'],
  units: ['INTEGER', 'int', 'Nullable(UInt8)'],
  paid: ['BOOLEAN', 'boolean', 'Nullable(Bool)'],
  c0: ['SMALLINT', 'smallint', 'Int16'],
};

/** The statements that make the table `orders`. */
export function ordersIn(engine: Engine): string[] {
  const place = ['duckdb', 'postgres', 'clickhouse'].indexOf(engine);
  const isClickHouse = engine === 'clickhouse';
  const quoted = (text: string, sign: string) =>
    sign + (isClickHouse ? text.replaceAll('\\', '\\\\') : text).replaceAll(sign, sign + sign) + sign;
  const literal = ([key, cell]: [string, unknown]) =>
    typeof cell !== 'string'
      ? String(cell)
      : isClickHouse && key === 'at'
        ? Date.parse(cell) / 1000
        : quoted(cell, "'");
  const columns = Object.keys(orders[0]).map(
    (key) => `${quoted(key, '"')} ${(TYPES[key] ?? ['VARCHAR', 'text', 'Nullable(String)'])[place]}`,
  );
  return [
    `CREATE TABLE orders (${columns.join(', ')})${isClickHouse ? ' ENGINE = MergeTree ORDER BY n' : ''}`,
    `INSERT INTO orders VALUES ${orders.map((row) => `(${Object.entries(row).map(literal).join(', ')})`).join(', ')}`,
  ];
}
