// The contract between the compiler and a database. Every method of a dialect takes SQL and gives SQL.

import type { Parameter, Statement } from './types.js';

/** A `timestamp` has no zone, and an `instant` has one. */
export type TimeKind = 'date' | 'timestamp' | 'instant';
export type Kind = 'number' | 'integer' | 'boolean' | 'text' | TimeKind;

/** An expression that is NULL where it has no value. A `number` is a finite double, and a `boolean` is 1 or 0. */
export interface Value {
  kind: Kind;
  sql: string;
  /** The same in a type that the engine sums with no rounding. */
  exact?: string;
}

export const isTime = (value: Value): value is Value & { kind: TimeKind } =>
  value.kind === 'date' || value.kind === 'timestamp' || value.kind === 'instant';

export interface Dialect {
  quote(name: string): string;
  /** `place` counts from 1. */
  placeholder(place: number, value: Parameter): string;
  /** A column, by its type as the engine names it. */
  read(column: string, type: string): Value;
  double(value: string): string;
  integer(value: string): string;
  text(value: string): string;
  /** A condition as 1, 0 or NULL. */
  flag(condition: string): string;
  remainder(dividend: string, divisor: string): string;
  matches(text: string, pattern: string): string;
  /** Text without any match of a pattern. */
  strip(text: string, pattern: string): string;
  containsLower(text: string, part: string): string;
  /** Text that compares by its code points. */
  bytewise(text: string): string;
  isInList(value: string, list: string): string;
  /** From text that has the shape of an ISO date. */
  parseTime(text: string, kind: TimeKind): string;
  /** From whole numbers that make a date. */
  makeDate(year: string, month: string, day: string): string;
  timeAt(ms: string, kind: TimeKind): string;
  /** The timestamp that a zone's clocks show at an instant. With no zone, that of UTC. */
  wall(instant: string, zone?: string): string;
  /** Whole milliseconds from 1970. */
  epoch(time: string): string;
  /** The months from the year 0. */
  month(time: string): string;
  isoDate(time: string): string;
  /** A whole number from 0 up to 2³¹ that is always the same for the same values. */
  hash(values: readonly string[]): string;
  quantile(number: string, share: number): string;
  deviation(number: string): string;
  distinct(value: string): string;
  roughDistinct(value: string): string;
  /** The value of the row that comes first or last in an order, among the rows that have one. */
  pick(value: string, order: readonly string[], end: 'first' | 'last'): string;
}

export interface TableName {
  schema: string;
  name: string;
  /** The engine's word for what it is. */
  type: string;
  /** Its name alone leads to it. */
  isVisible: boolean;
  isSystem: boolean;
}

/** How a statement gets at some rows, which it knows as `t`. */
export interface Origin {
  from: string;
  /** Ascends with the order in which the rows are stored. Absent: they have none. */
  ordinal?: string;
}

/** Runs a statement whose values have been marked by `bind`. */
export interface Runner {
  bind(value: Parameter): string;
  look(sql: string): Promise<unknown[][]>;
  describe(select: string): Promise<[name: string, type: string][]>;
}

export interface Engine {
  dialect: Dialect;
  /** Whether documents may name files when the caller does not say. */
  isForFiles?: boolean;
  /** A signal that aborts cancels the statement in the engine. */
  run(statement: Statement, signal: AbortSignal): Promise<unknown[][]>;
  describe(statement: Statement, signal: AbortSignal): Promise<[name: string, type: string][]>;
  /** Gives the parts of a `TableName`, in order. */
  catalog: string;
  /** A table's rows, or with no `table` those of a subquery. The first origin that the engine accepts is used. */
  origins(rows: string, table?: TableName): Origin[];
  fileOrigins?(paths: readonly string[], options: { delimiter?: string }, runner: Runner): Origin[];
  /** What no message may show. */
  secrets: readonly string[];
  close(): Promise<void>;
}

/** For rows that have no number of their own. */
export const numbered = (rows: string, counter = 'row_number() OVER ()'): Origin => ({
  from: `(SELECT r.*, ${counter} AS chartfold_row FROM ${rows} AS r) AS t`,
  ordinal: 't.chartfold_row',
});

export const doubleQuoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
