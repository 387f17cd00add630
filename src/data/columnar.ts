import { memoize } from '../../builders/shared/utils.js';
import { quote, type Report } from '../diagnostics.js';
import { type Entries, isEntries } from '../document/conform.js';
import type { ArrowTable } from '../document/types/dataset.js';
import { enforceLimit } from '../limits.js';
import type { DimensionColumn } from './columns.js';
import { type CellReader, type Source, sourceFrom } from './source.js';

const [DECIMAL, DATE, TIMESTAMP] = [7, 8, 10];

/** Both Arrow libraries give times as milliseconds, and only the column's type tells them from numbers. */
function arrowReader(table: ArrowTable, key: string): CellReader {
  const column = table.getChild(key)!;
  const { typeId, scale, timezone } = column.type as { typeId: number; scale: number; timezone?: string };
  return (row) => {
    const cell = column.get(row) as number | null;
    if (cell === null) return cell;
    if (typeId === DECIMAL && typeof cell !== 'number') return Number(`${cell}e${-scale}`);
    if (typeId !== DATE && typeId !== TIMESTAMP) return cell;
    const date = new Date(Number(cell));
    return timezone ? date : date.toJSON()?.slice(0, typeId === DATE ? -14 : -1);
  };
}

/** Lists whose maker has interned them already, which spares every build of them that pass. */
export const internedLists = new WeakMap<object, DimensionColumn>();

const isColumn = (list: unknown): list is ArrayLike<unknown> =>
  ArrayBuffer.isView(list) || (Array.isArray(list) && (!isEntries(list[0]) || list[0] instanceof Date));

/** An Arrow table, or an object of equally long lists, read where it lies. Undefined for anything else. */
export function readColumnar(dataset: Entries, report: Report): Source | undefined {
  const table = typeof dataset.getChild === 'function' ? (dataset as unknown as ArrowTable) : undefined;
  const keys = table?.schema.fields.map(({ name }) => name) ?? Object.keys(dataset);
  if (!table && !(keys.length > 0 && Object.values(dataset).every(isColumn))) return undefined;
  const lists = dataset as Record<string, ArrayLike<unknown>>;
  const count = table?.numRows ?? lists[keys[0]].length;
  const odd = keys.find((key) => !table && lists[key].length !== count);
  if (odd !== undefined) {
    const problem = `${quote(odd)} has ${lists[odd].length} values, and ${quote(keys[0])} has ${count}.`;
    report.fail('bad-dataset', 'dataset', `${problem} Columns must be equally long.`);
  }
  enforceLimit('rows', count, 'dataset', report);
  const reader = memoize((key: string): CellReader => {
    const list = keys.includes(key) ? lists[key] : [];
    return table && keys.includes(key) ? arrowReader(table, key) : (row) => list[row];
  });
  const source = sourceFrom(
    {
      count,
      columns: keys.map((key) => ({ key })),
      declared: false,
      has: (key) => keys.includes(key),
      row: (row) => Object.fromEntries(keys.map((key) => [key, reader(key)(row)])),
    },
    reader,
  );
  return { ...source, dimension: (key) => internedLists.get(lists[key]) ?? source.dimension(key) };
}
