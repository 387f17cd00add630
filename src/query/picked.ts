import type { DimensionColumn } from '../data/columns.js';
import { pick } from '../data/grouping.js';
import { isBlank } from '../data/numbers.js';
import type { Times } from './times.js';

/** A column at some of its rows, with its values in first-seen order. Codes are looked up in a table, not a map. */
export function pickedColumn(
  { codes: all, values }: DimensionColumn,
  rows: ArrayLike<number>,
): DimensionColumn {
  const [ordinals, codes] = [new Int32Array(values.length), new Int32Array(rows.length)];
  const firstRows: number[] = [];
  for (let row = 0; row < codes.length; row++) {
    const code = all[rows[row]];
    if (ordinals[code] === 0) ordinals[code] = firstRows.push(row);
    codes[row] = ordinals[code] - 1;
  }
  return { codes, firstRows, values: firstRows.map((row) => values[all[rows[row]]]) };
}

/** Times at some of their rows, whose cells `cellAt` gives. */
export function pickedTimes(all: Times, rows: Int32Array, cellAt: (row: number) => unknown): Times {
  const clocks = pick(all.clocks, rows);
  let unreadable: Times['unreadable'];
  for (let row = 0; all.unreadable && row < rows.length; row++)
    if (Number.isNaN(clocks[row]) && !isBlank(cellAt(row)))
      (unreadable ??= { count: 0, row, cell: cellAt(row) }).count++;
  const instants = all.instants && pick(all.instants, rows);
  return { clocks, instants, unreadable };
}
