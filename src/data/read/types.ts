import type { Diagnostic } from '../../diagnostics.js';
import type { Column, ColumnType } from '../../document/types/dataset.js';
import type { DetectedColumn } from '../detect.js';

/** What `readTable` would otherwise detect. */
export interface ReadOptions {
  /** The conventions of the file, such as `en-GB` or `de-DE`. Settles `01/02/2024` and `1.234`. */
  locale?: string;
  /** The encoding of a text file, such as `windows-1252`, `gbk` or `shift_jis`. Default: detected. */
  encoding?: string;
  /** What parts the fields of a line. `tab` and `space` may be named. Default: detected. */
  delimiter?: string;
  /** The sheet of a workbook, or one of the tables in a text file, by name or by position from 1. Default: the first. */
  sheet?: string | number;
  /** Default: from the content and `fileName`. */
  format?: 'csv' | 'tsv' | 'json' | 'jsonl' | 'xlsx' | 'parquet' | 'arrow';
  /** Its extension hints at the format. Default: the name of a `File`. */
  fileName?: string;
  /** The name of each input in a list, for the column `file`. Default: those of `File`s, else `file 1` and so on. */
  fileNames?: readonly string[];
  /** Called with the share of the work that is done, from 0 to 1. */
  onProgress?: (share: number) => void;
}

/** A table that can be used as a `dataset` as it is. */
export interface ReadResult {
  /** Each column, with the type that it was read as. */
  columns: (Column & { type: ColumnType })[];
  /** The rows, by the keys of the columns. */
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
  /** The file says that its cells are lengths of time. */
  elapsed?: boolean;
  /** Its cells were digits, and are now ISO text as exact as those were. */
  stamped?: boolean;
  /** In a table that is nearly all gaps: the row of each cell. */
  rows?: number[];
}

/** The cells of a file, before their types are known. */
export interface RawTable {
  columns: RawColumn[];
  /** Where a row is in the file, such as `line 7`. */
  placeOf(row: number): string;
  delimiter?: string;
  /** How many rows there are, where the columns hold only some. */
  count?: number;
}

/** A row of a text file or a sheet, and its number there. Empty cells are null. */
export interface Line {
  cells: Cell[];
  number: number;
  /** That of its last line, where quoted text runs over several. */
  lastNumber?: number;
}
