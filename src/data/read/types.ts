import type { Diagnostic } from '../../diagnostics.js';
import type { Column, ColumnType } from '../../document/types/dataset.js';
import type { DetectedColumn } from '../detect.js';

export interface ReadOptions {
  /** The conventions of the file, such as `en-GB` or `de-DE`. Settles `01/02/2024` and `1.234`. */
  locale?: string;
  /** The encoding of a text file, such as `windows-1252`, `gbk` or `shift_jis`. Default: detected. */
  encoding?: string;
  /** What parts the fields of a line. `tab` and `space` may be named. Default: detected. */
  delimiter?: string;
  /** The sheet of a workbook, by name or by position from 1. Default: the first visible one with a table. */
  sheet?: string | number;
  /** Default: from the content and `fileName`. */
  format?: 'csv' | 'tsv' | 'json' | 'jsonl' | 'xlsx';
  /** Its extension hints at the format. Default: the name of a `File`. */
  fileName?: string;
  /** Called with the share of the work that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** A table that can be used as a `dataset` as it is. */
export interface ReadResult {
  columns: (Column & { type: ColumnType })[];
  rows: Record<string, Cell>[];
  /** What was skipped, guessed or unreadable. Not enumerable, so it stays out of documents and JSON. */
  readonly diagnostics: Diagnostic[];
}

export type Cell = string | number | boolean | null;

export interface RawColumn {
  key: string;
  label?: string;
  cells: Cell[];
  /** What the file itself says that the column holds. */
  declared?: DetectedColumn;
}

/** The cells of a file, before their types are known. */
export interface RawTable {
  columns: RawColumn[];
  /** Where a row is in the file, such as `line 7`. */
  placeOf(row: number): string;
  delimiter?: string;
}

/** A row of a text file or a sheet, and its number there. Empty cells are null. */
export interface Line {
  cells: Cell[];
  number: number;
}
