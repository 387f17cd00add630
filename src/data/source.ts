import { memoize } from '../../builders/shared/utils.js';
import type { Column, Row } from '../document/types/dataset.js';
import type { BoxValues } from '../stats/quantiles.js';
import { type DimensionColumn, internCells, type MeasureColumn, readNumbers } from './columns.js';
import { pick } from './grouping.js';

/** The dataset as columns. Each is read from the rows once, on first use, and kept. */
export interface Source {
  readonly count: number;
  /** The columns of a `{ columns, rows }` dataset, else the keys of the first rows. */
  readonly columns: readonly Column[];
  /** Whether the dataset declared its columns. */
  readonly declared: boolean;
  has(key: string): boolean;
  cell(row: number, key: string): unknown;
  /** A row as an object. */
  row(row: number): Row;
  /** A row's position in the dataset, which a page or a skipped row makes differ from its own. */
  datasetIndex(row: number): number;
  dimension(key: string): DimensionColumn;
  measure(key: string): MeasureColumn;
  /** Whether a row was put under "Other", where many rows to a mark are expected. */
  isGathered?(row: number): boolean;
  /** Set where a query has grouped the rows. Each row is then a cell of the answer, which `datasetIndex` names. */
  answer?: Answer;
  /** The cells of the rows in which a database has gathered what `topN` leaves out. */
  rest?: Readonly<Record<string, unknown>>;
  /** By measure, where a database holds the samples. */
  distributions?: Readonly<Record<string, Distribution>>;
}

/** What a chart needs of samples that are not at hand. Each list has an entry for each row of the dataset. */
export interface Distribution {
  boxes?: (BoxValues | null)[];
  /** An even spread of the samples. */
  samples?: (number[] | null)[];
  /** How many samples a row of a histogram stands for. */
  counts?: number[];
  /** Of all the samples. */
  extent?: { min: number; max: number; whole: boolean; count: number };
}

/** A figure that only ranks marks: for `topN` by their size, or for a sort. */
export type Ranking = 'size' | 'order';

export interface Answer {
  /** A measure over some cells, worked out afresh from all of their rows. */
  figure(id: string, cells: Int32Array, use?: Ranking): number;
  /** The positions in the dataset of a cell's rows. */
  datasetIndexes(cell: number): number[];
}

/** The positions in the dataset of the rows behind some of a source's, ascending. */
export function datasetIndexes({ datasetIndex, answer }: Source, rows: Iterable<number>): number[] {
  const own = Array.from(rows, (row) => datasetIndex(row));
  return (answer ? own.flatMap(answer.datasetIndexes) : own).sort((a, b) => a - b);
}

export type CellReader = (row: number) => unknown;

export const sourceFrom = (
  table: Pick<Source, 'count' | 'columns' | 'declared' | 'has' | 'row'>,
  reader: (key: string) => CellReader,
): Source => ({
  ...table,
  cell: (row, key) => reader(key)(row),
  datasetIndex: (row) => row,
  dimension: memoize((key) => internCells(table.count, reader(key))),
  measure: memoize((key) => readNumbers(table.count, reader(key))),
});

export function sourceOf(rows: readonly object[], columns: readonly Column[], declared: boolean): Source {
  const places = new Map(columns.map(({ key }, place) => [key, place]));
  const reader = memoize((key: string): CellReader => {
    const place = places.get(key) ?? -1;
    if (declared && place < 0) return () => undefined;
    const inherited = key in Object.prototype;
    if (!declared && !inherited) return (index) => (rows[index] as Row | undefined)?.[key];
    return (index) => {
      const row = rows[index] as Row | undefined;
      if (Array.isArray(row)) return row[place];
      return inherited && row && !Object.hasOwn(row, key) ? undefined : row?.[key];
    };
  });
  return sourceFrom(
    {
      count: rows.length,
      columns,
      declared,
      has: memoize((key) => places.has(key) || rows.some((_, row) => reader(key)(row) !== undefined)),
      row(index) {
        const row = rows[index] ?? {};
        return Array.isArray(row)
          ? Object.fromEntries(columns.map(({ key }, place) => [key, row[place]]))
          : (row as Row);
      },
    },
    reader,
  );
}

/** Some of a source's rows. Its columns come from the parent's, so no row is read twice. */
export function subset(parent: Source, rows: Int32Array): Source {
  if (rows.length === parent.count) return parent;
  return {
    ...parent,
    count: rows.length,
    cell: (row, key) => parent.cell(rows[row], key),
    row: (row) => parent.row(rows[row]),
    datasetIndex: (row) => parent.datasetIndex(rows[row]),
    dimension: memoize((key) => {
      const { codes, values } = parent.dimension(key);
      return internCells(rows.length, (row) => values[codes[rows[row]]]);
    }),
    measure: memoize((key) => {
      const { values, unreadable } = parent.measure(key);
      return { values: pick(values, rows), unreadable };
    }),
  };
}
