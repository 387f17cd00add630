// Runs inside QuickJS: sets up what a filter sees, and exports what the engine calls.
import './lockdown.js';
import lodash from 'lodash';
import * as remeda from 'remeda';
import type { Batch } from '../types.js';

export interface Guest {
  addRows: typeof addRows;
  runFilter: typeof runFilter;
  messageOf: typeof messageOf;
  stackOf: typeof stackOf;
}

const { parse, stringify } = JSON;
const data: Record<string, unknown>[] = [];
const ignore = (): void => {};

Reflect.deleteProperty(globalThis, 'self');
Reflect.deleteProperty(globalThis, 'Function');
Object.assign(globalThis, {
  data,
  _: lodash,
  R: { ...lodash, ...remeda },
  // A stray console.log should not cost a filter its result.
  console: { log: ignore, info: ignore, warn: ignore, error: ignore, debug: ignore, table: ignore },
});

// An older name for the index. Inherited, it is not among a row's keys and gives way to a real column.
Object.defineProperty(Object.prototype, '_index', {
  configurable: true,
  get(this: Record<string, unknown>) {
    return this.__row_index;
  },
  set(this: object, value: unknown) {
    Object.defineProperty(this, '_index', { value, configurable: true, enumerable: true, writable: true });
  },
});

const revivers = {
  date: (text: string) => new Date(Number(text)),
  number: Number,
  bigint: BigInt,
  undefined: ignore,
};

export function addRows(json: string): void {
  const [rows, specialCells] = parse(json) as Batch;
  for (const [row, key, type, text] of specialCells) rows[row][key] = revivers[type](text);
  for (const row of rows) row.__row_index = data.push(row) - 1;
}

/** The result as JSON, without the keys that are not used. Nothing, if it is plainly too large. */
export function runFilter(filter: () => unknown, maxBytes: number): string | undefined {
  let result = filter();
  if (result instanceof lodash) result = (result as { value(): unknown }).value();
  if (result === undefined) return stringify({ unfit: 'nothing (is a return statement missing?)' });
  if (!Array.isArray(result)) return stringify(toScalar(result));
  if (result.length > maxBytes / 2) return undefined;
  const items = [];
  for (let i = 0; i < result.length; i++) items[i] = toItem(result[i]);
  return stringify(items);
}

function toItem(item: unknown): unknown {
  if (typeof item !== 'object' || item === null || Array.isArray(item) || item instanceof Promise) {
    return toScalar(item);
  }
  const { __row_index, _index, field } = item as Record<string, unknown>;
  const index = __row_index ?? _index;
  return {
    __row_index: index === undefined ? index : toScalar(index),
    field: field === undefined ? field : toScalar(field),
  };
}

/** What JSON would drop or blur is named instead, for the message. */
function toScalar(value: unknown): unknown {
  if (typeof value === 'string' || Number.isFinite(value)) return value;
  if (typeof value === 'bigint') return toScalar(Number(value));
  if (typeof value === 'function') return { unfit: 'a function' };
  if (typeof value !== 'object' || value === null) return { unfit: String(value) };
  if (value instanceof Date) return value.toJSON() ?? { unfit: 'an invalid date' };
  if (Array.isArray(value)) return { unfit: 'a list' };
  return { unfit: 'then' in value ? 'a promise, but asynchronous work is unavailable' : 'an object' };
}

export function messageOf(error: unknown): string {
  const text = error instanceof Error ? String(error) : `it threw ${stringify(error) ?? String(error)}`;
  return text.length > 300 ? `${text.slice(0, 299)}…` : text;
}

export function stackOf(error: unknown): string {
  return error instanceof Error ? String(error.stack).slice(0, 3000) : '';
}
