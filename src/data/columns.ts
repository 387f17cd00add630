import { LARGEST } from '../limits.js';
import type { Grouping } from './grouping.js';
import { isBlank, readNumber } from './numbers.js';

/** A dimension's cells, interned: `values[codes[row]]` is the cell, with null for a missing one. */
export interface DimensionColumn extends Grouping {
  values: readonly unknown[];
}

export interface MeasureColumn {
  /** NaN where a cell is missing or unreadable. */
  values: Float64Array;
  unreadable?: { count: number; row: number; cell: unknown };
}

const BLOCK = 1024;

export function internCells(count: number, cellAt: (row: number) => unknown): DimensionColumn {
  const codes = new Int32Array(count);
  const values: unknown[] = [];
  const firstRows: number[] = [];
  const primitives = new Map<unknown, number>();
  const objects = new Map<unknown, number>();
  // In tidy rows a value is mostly followed by the same one as last time, which spares the lookup.
  const followers: number[] = [];
  let code = count > 0 ? lookUp(cellAt(0), 0) : 0;
  // Rows in no order lie scattered in memory, and are read much faster when no lookup stands between two reads.
  const block: unknown[] = [];
  for (let start = 1, misses = 0; start < count; start += BLOCK) {
    const [end, isTidy] = [Math.min(count, start + BLOCK), misses < BLOCK / 2];
    if (!isTidy) for (let row = start; row < end; row++) block[row - start] = cellAt(row);
    misses = 0;
    for (let row = start; row < end; row++) {
      const cell = isTidy ? cellAt(row) : block[row - start];
      let next = followers[code];
      if (cell !== values[next]) {
        followers[code] = next = lookUp(cell, row);
        misses++;
      }
      codes[row] = code = next;
    }
  }
  return { codes, values, firstRows };

  function lookUp(cell: unknown, row: number): number {
    const value =
      cell === undefined || cell !== cell || (cell instanceof Date && Number.isNaN(+cell))
        ? null
        : usable(cell);
    const isObject = typeof value === 'object' && value !== null;
    const seen = isObject ? objects : primitives;
    const key = isObject ? (value instanceof Date ? +value : plainText(value)) : value;
    let found = seen.get(key);
    if (found === undefined) {
      seen.set(key, (found = values.push(value) - 1));
      firstRows.push(row);
      followers.push(found);
    }
    return found;
  }
}

/** An object on which `String` throws, as one with a key "toString" does, is kept as its text. */
function usable(cell: unknown): unknown {
  try {
    // A bundler would drop an unused call of `String` itself.
    if (typeof cell === 'object' && !(cell instanceof Date)) [cell].join();
    return cell;
  } catch {
    return plainText(cell);
  }
}

const SMALLEST = 1 / LARGEST;

export function readNumbers(count: number, cellAt: (row: number) => unknown): MeasureColumn {
  const values = new Float64Array(count);
  let unreadable: MeasureColumn['unreadable'];
  for (let row = 0; row < count; row++) {
    const cell = cellAt(row);
    const value = typeof cell === 'number' ? cell : readNumber(cell);
    const size = Math.abs(value);
    if (size <= LARGEST) values[row] = size < SMALLEST ? 0 : value;
    else {
      values[row] = NaN;
      if (!isBlank(cell)) (unreadable ??= { count: 0, row, cell }).count++;
    }
  }
  return { values, unreadable };
}

/** Any cell as text, without formatting. */
export function plainText(cell: unknown): string {
  if (typeof cell !== 'object' || cell === null) return String(cell);
  if (cell instanceof Date) return Number.isNaN(+cell) ? 'null' : cell.toISOString();
  try {
    return (
      JSON.stringify(cell, (_, part: unknown) => (typeof part === 'bigint' ? String(part) : part)) ??
      '(object)'
    );
  } catch {
    return '(object)';
  }
}
