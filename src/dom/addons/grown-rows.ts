import { type DimensionColumn, internCells, type MeasureColumn } from '../../data/columns.js';
import { type Source, sourceOf } from '../../data/source.js';

/** What has been read of some rows, by column. */
interface Read {
  cells: Map<string, unknown[]>;
  dimensions: Map<string, DimensionColumn>;
  measures: Map<string, MeasureColumn>;
  keys: Map<string, boolean>;
}

const reads = new WeakMap<Source, Read>();

function remembered<Value>(
  known: Map<string, Value>,
  compute: (key: string) => Value,
): (key: string) => Value {
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key)!;
  };
}

/** The columns of `count` rows, of which the last come from `added` and the rest from the end of `last`. */
function joined(
  last: Source,
  added: Source,
  count: number,
): Pick<Source, 'dimension' | 'measure' | 'has' | 'cell'> {
  const [kept, dropped] = [count - added.count, last.count + added.count - count];
  return {
    has: (key) => last.has(key) || added.has(key),
    cell: (row, key) => (row < kept ? last.cell(row + dropped, key) : added.cell(row - kept, key)),
    dimension(key) {
      const [old, fresh] = [last.dimension(key), added.dimension(key)];
      return internCells(count, (row) =>
        row < kept ? old.values[old.codes[row + dropped]] : fresh.values[fresh.codes[row - kept]],
      );
    },
    measure(key) {
      const [old, fresh, values] = [last.measure(key), added.measure(key), new Float64Array(count)];
      values.set(old.values.subarray(dropped));
      values.set(fresh.values, kept);
      const still = old.unreadable && old.unreadable.row >= dropped ? old.unreadable : undefined;
      const first = still
        ? { ...still, row: still.row - dropped }
        : fresh.unreadable && { ...fresh.unreadable, row: fresh.unreadable.row + kept };
      return {
        values,
        unreadable: first && { ...first, count: (still?.count ?? 0) + (fresh.unreadable?.count ?? 0) },
      };
    },
  };
}

/**
 * The source of `rows`, whose last ones are those of `added`. It takes over what `last` has read of the rest, and
 * does not hold on to it, so a stream that runs for days keeps no more than its rows.
 */
export function grownSource(last: Source, added: Source, rows: readonly object[]): Source {
  const columns = [
    ...new Map([...last.columns, ...added.columns].map((column) => [column.key, column])).values(),
  ];
  const [join, earlier] = [joined(last, added, rows.length), reads.get(last)];
  const carried = <Value>(
    known: Map<string, Value> | undefined,
    next: (key: string, value: Value) => Value,
  ) => new Map(Array.from(known ?? [], ([key, value]) => [key, next(key, value)]));
  const read: Read = {
    cells: carried(earlier?.cells, (_, cells) => cells.slice(last.count + added.count - rows.length)),
    dimensions: carried(earlier?.dimensions, join.dimension),
    measures: carried(earlier?.measures, join.measure),
    keys: carried(earlier?.keys, join.has),
  };
  const whole = sourceOf(rows, columns, last.declared);
  // The chart's own source does not tell what it has read, so the first source to follow it asks it for everything.
  return remembering(earlier ? whole : { ...whole, ...join }, read);
}

function remembering(source: Source, read: Read): Source {
  const cellsOf = remembered(read.cells, () => []);
  const own: Source = {
    ...source,
    has: remembered(read.keys, source.has),
    dimension: remembered(read.dimensions, source.dimension),
    measure: remembered(read.measures, source.measure),
    cell(row, key) {
      const cells = cellsOf(key);
      if (cells.length < source.count) cells.length = source.count;
      return row in cells ? cells[row] : (cells[row] = source.cell(row, key));
    },
  };
  reads.set(own, read);
  return own;
}
