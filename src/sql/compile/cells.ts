// Values cross from an engine as doubles and text only, so that no driver's idea of a date or a decimal matters.

import { readTime } from '../../data/dates.js';
import { type Dialect, isTime, type Runner, type Value } from '../engine.js';

export type Cell = string | number | boolean | null;

/** A whole number goes as text, since it may be longer than a double. */
export const carried = (value: Value, dialect: Dialect): string =>
  isTime(value) ? dialect.epoch(value.sql) : value.kind === 'integer' ? dialect.text(value.sql) : value.sql;

/** NaN for anything but a finite number. */
export function numberOf(given: unknown): number {
  const number = given === null || given === undefined ? NaN : Number(given);
  return Number.isFinite(number) ? number + 0 : NaN;
}

/** What was `carried`, as a cell of a dataset. */
export function cellOf(given: unknown, { kind }: Pick<Value, 'kind'>): Cell {
  if (given === null || given === undefined) return null;
  if (kind === 'text') return String(given);
  const number = numberOf(given);
  if (Number.isNaN(number)) return null;
  if (kind === 'integer') return Number.isSafeInteger(number) ? number : String(given);
  if (kind === 'number' || kind === 'boolean') return kind === 'number' ? number : number !== 0;
  const stamp = new Date(number).toJSON()?.replace('.000Z', 'Z') ?? null;
  return kind === 'instant' ? stamp : stamp && stamp.replace(kind === 'date' ? /T.*/ : /Z$/, '');
}

/** Up to this many values are listed one by one, which lets an engine use its indexes. */
const SHORT_LIST = 20;

export const anyOf = (conditions: readonly string[]): string =>
  conditions.length > 1 ? `(${conditions.join(' OR ')})` : (conditions[0] ?? 'false');

export const allOf = (conditions: readonly string[]): string =>
  conditions.length > 1 ? `(${conditions.join(' AND ')})` : (conditions[0] ?? 'true');

/** Holds where a condition is false or NULL. */
export const unless = (condition: string): string => `NOT coalesce(${condition}, false)`;

/** Tests a value for being one of some cells of its own kind. */
export function isAmong(value: Value, cells: readonly Cell[], dialect: Dialect, { bind }: Runner): string {
  const present = [...new Set(cells)].filter((cell) => cell !== null);
  const isShort = present.length <= SHORT_LIST;
  const asIntegers = value.kind === 'integer' && isShort && present.every((cell) => String(cell).length < 19);
  const sql = asIntegers ? value.sql : carried(value, dialect);
  const list =
    value.kind === 'text' || value.kind === 'integer'
      ? present.map(String)
      : present.map((cell) => (isTime(value) ? (readTime(cell)?.ms ?? 0) : Number(cell)));
  const each = (one: string | number): string => (asIntegers ? dialect.integer(bind(one)) : bind(one));
  const listed = isShort ? `${sql} IN (${list.map(each).join(', ')})` : dialect.isInList(sql, bind(list));
  return anyOf([...(list.length > 0 ? [listed] : []), ...(cells.includes(null) ? [`${sql} IS NULL`] : [])]);
}
