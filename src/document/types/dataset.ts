import type { NumFormat } from './formats.js';

/** One flat record. Keys are literal: `a.b` is a key, not a path. */
export type Row = Readonly<Record<string, unknown>>;

export type ColumnType = 'number' | 'currency' | 'percent' | 'date' | 'text';

export interface Column {
  /** The key of this column in each row. */
  key: string;
  /** The name to show. Default: the key. */
  label?: string;
  /** What the cells hold. Default: detected. Numbers, currencies and percents are measures. */
  type?: ColumnType;
  /** The format of a measure on this column that has none of its own. */
  numFormat?: NumFormat;
}

export interface Table {
  /** The columns to use; other keys of a row are ignored. */
  columns: readonly Column[];
  /** Objects by column key, or arrays in column order. */
  rows: readonly (object | readonly unknown[])[];
  /** What `query` of `chartfold/sql` adds to the rows that a database has grouped. Pass it on as it is. */
  answer?: object;
}

/** @hidden */
export type TypedArray = ArrayBufferView & ArrayLike<number | bigint>;

/** Equally long lists or typed arrays, by column name. */
export type ColumnLists = Readonly<Record<string, readonly unknown[] | TypedArray>>;

/**
 * A table of `apache-arrow` or of Flechette.
 * @hidden
 */
export interface ArrowTable {
  readonly numRows: number;
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  getChild(name: string): { readonly type: unknown; get(row: number): unknown } | null | undefined;
}

/** A list of flat rows, columns and rows, an object of columns, or an Arrow table. */
export type Dataset = readonly object[] | Table | ColumnLists | ArrowTable;

/** A data file. Only the command line opens one. */
export interface FileDataset {
  /** The path of a CSV, TSV, JSON, JSON Lines or xlsx file, relative to the document. */
  file: string;
  /** The sheet of a workbook, by name or by position from 1. Default: the first with a table. */
  sheet?: string | number;
  /** The conventions of the file's dates and numbers, such as `en-GB` or `de-DE`. Default: detected. */
  locale?: string;
  /** The encoding of a text file, such as `windows-1252` or `gbk`. Default: detected. */
  encoding?: string;
  /** What parts the fields of a line. Default: detected. */
  delimiter?: string;
}

/** A table or a view of a database, for `query` of `chartfold/sql` and for the command line. */
export interface TableDataset {
  /** Its name, which may follow that of its schema and a dot. */
  table: string;
}

/** The rows of a statement, where the caller of `query` allows that. */
export interface SQLDataset {
  /** One `SELECT`, in the database's own dialect. */
  sql: string;
}

/** Rows that stay in a database. DuckDB also reads a `file`, which may be a pattern such as `orders/*.parquet`. */
export type DatabaseDataset = TableDataset | SQLDataset | Pick<FileDataset, 'file' | 'delimiter'>;
