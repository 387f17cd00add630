import { DAY, readTime } from '../../data/dates.js';
import { isBlank } from '../../data/numbers.js';
import { offsetFinder, type Span } from '../../query/times.js';
import { type Dialect, isTime, type Runner, type TimeKind, type Value } from '../engine.js';
import { allOf } from './cells.js';

export type Time = Value & { kind: TimeKind };

const DATE = String.raw`\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])`;
const CLOCK = String.raw`[T ](?:[01]\d|2[0-3]):[0-5]\d`;
const SECONDS = String.raw`:[0-5]\d(?:\.\d+)?`;
const ISO: [TimeKind, string][] = [
  ['timestamp', `^${DATE}(?:${CLOCK}(?:${SECONDS})?)?$`],
  ['instant', String.raw`^${DATE}${CLOCK}${SECONDS}(?:Z|[-+]\d\d(?::?\d\d)?)$`],
];

/** Dates in SQL, in one zone. */
export class Clock {
  /** Set once an answer depends on the zone. */
  isUsed = false;
  readonly #known: string;

  constructor(
    readonly zone: string,
    readonly dialect: Dialect,
    readonly runner: Runner,
  ) {
    // Engines want a name's own capitals, and PostgreSQL takes "CET" for an offset with no summer time.
    const known = new Intl.DateTimeFormat('en', { timeZone: zone }).resolvedOptions().timeZone;
    this.#known =
      /^[A-Z][a-z]+\/[A-Z][a-z]/.test(zone) && known.toLowerCase() !== zone.toLowerCase() && known !== 'UTC'
        ? zone
        : known;
  }

  /** A value as a time, where it is one or its sample shows ISO text or Unix time. Other forms have no SQL. */
  timeOf(value: Value, sample: readonly unknown[]): Time | undefined {
    if (isTime(value)) return value;
    const { dialect, runner } = this;
    const cells = sample.filter((cell) => !isBlank(cell) && readTime(cell));
    if (cells.length === 0) return undefined;
    if (value.kind === 'text') {
      const [kind, pattern] =
        ISO.find(([, form]) => cells.every((cell) => RegExp(form).test(String(cell)))) ?? [];
      const shaped =
        kind && `CASE WHEN ${dialect.matches(value.sql, runner.bind(pattern!))} THEN ${value.sql} END`;
      return kind && { kind, sql: dialect.parseTime(shaped!, kind) };
    }
    const scale = cells.every((cell) => Number(cell) >= 1e8 && Number(cell) < 1e10) ? 1000 : 1;
    if (scale === 1 && !cells.every((cell) => Number(cell) >= 1e10)) return undefined;
    const number = dialect.double(value.sql);
    const ms = `floor(CASE WHEN abs(${number}) BETWEEN 1e8 AND ${1e14 / scale} THEN ${number} * ${scale} END)`;
    return { kind: 'instant', sql: dialect.timeAt(ms, 'instant') };
  }

  /** What the zone's clocks show. */
  wall({ kind, sql }: Time): string {
    if (kind !== 'instant') return sql;
    const { dialect, runner } = this;
    this.isUsed = true;
    if (this.#known === 'UTC') return dialect.wall(sql);
    if (!/^[-+]/.test(this.#known)) return dialect.wall(sql, runner.bind(this.#known));
    return dialect.timeAt(`(${dialect.epoch(sql)} + ${runner.bind(this.offsetAt(0))})`, 'timestamp');
  }

  offsetAt(ms: number): number {
    return offsetFinder(this.zone)(ms);
  }

  /** The conditions that a time is not before a span, and that it is not after it. */
  within(time: Time, { from, to, instant }: Span): [string, string] {
    const { dialect, runner } = this;
    const at = (ms: number, kind = time.kind): string => dialect.timeAt(runner.bind(ms), kind);
    const bounds = (sql: string, shift: number, kind?: TimeKind): [string, string] => [
      `${sql} >= ${at(from + shift, kind)}`,
      `${sql} < ${at(to + shift, kind)}`,
    ];
    if (instant === (time.kind === 'instant')) return bounds(time.sql, 0);
    if (instant) return bounds(time.sql, this.offsetAt(from));
    if (this.#known === 'UTC') return bounds(time.sql, 0);
    // The loose bound on the column itself lets the engine pass over most rows.
    const [low, high] = bounds(this.wall(time), 0, 'timestamp');
    return [allOf([bounds(time.sql, -DAY)[0], low]), allOf([bounds(time.sql, DAY)[1], high])];
  }
}
