import { quote, type Report } from '../../diagnostics.js';
import { uniqueKeys } from './header.js';
import { enforceSize } from './messages.js';
import type { Cell, RawColumn, RawTable } from './types.js';

/** Puts tables with the same columns end to end, with a column for the name of each. The order of columns may differ. */
export function joinTables(tables: RawTable[], names: string[], report: Report): RawTable {
  const [first] = tables;
  const byKey = tables.map(({ columns }) => new Map(columns.map((column) => [column.key, column])));
  byKey.forEach((_, i) => {
    for (const [has, lacks] of [
      [0, i],
      [i, 0],
    ]) {
      const odd = [...byKey[has].keys()].find((key) => !byKey[lacks].has(key));
      if (odd === undefined) continue;
      const cause = `${names[has]} has the column ${quote(odd)}, and ${names[lacks]} does not.`;
      report.fail('different-columns', '', `${cause} Only files with the same columns can be joined.`);
    }
  });
  const counts = tables.map(({ columns, count }) => count ?? columns[0].cells.length);
  const starts = counts.map((_, i) => counts.slice(0, i).reduce((total, count) => total + count, 0));
  enforceSize(starts.at(-1)! + counts.at(-1)!, first.columns.length + 1, report);

  const columns = first.columns.map((column): RawColumn => ({
    ...column,
    rows: undefined,
    cells: ([] as Cell[]).concat(...byKey.map((own, i) => allCells(own.get(column.key)!, counts[i]))),
  }));
  const labels = shortNames(names);
  columns.push({
    key: uniqueKeys([...byKey[0].keys(), 'file']).at(-1)!,
    cells: ([] as Cell[]).concat(...counts.map((count, i) => new Array<Cell>(count).fill(labels[i]))),
    declared: { type: 'text' },
  });
  return {
    columns,
    delimiter: first.delimiter,
    placeOf(row) {
      const i = starts.findLastIndex((start) => start <= row);
      return `${tables[i].placeOf(row - starts[i])} of ${names[i]}`;
    },
  };
}

/** A cell for every row, with null in the gaps. */
export function allCells({ cells, rows }: RawColumn, count: number): Cell[] {
  if (!rows) return cells;
  const all = new Array<Cell>(count).fill(null);
  rows.forEach((row, i) => (all[row] = cells[i]));
  return all;
}

/** Without their folders, unless those tell the files apart. */
function shortNames(paths: string[]): string[] {
  const names = paths.map((path) => path.replace(/.*[\\/]/, ''));
  return new Set(names).size === new Set(paths).size ? names : paths;
}
