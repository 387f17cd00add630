import type { DatabaseDataset, Dataset } from '../document/types/dataset.js';
import type { AnyVSeed } from '../document/types/vseed.js';

/** A document whose rows may be in a database. */
export interface DatabaseVSeed extends Omit<AnyVSeed, 'dataset'> {
  /** Where the rows are, or the rows themselves. The other keys are those of any document. */
  dataset: DatabaseDataset | Dataset;
}

/** What `duckdb`, `postgres`, `clickhouse` and `connect` give. */
export interface Database {
  /** Which kind of database it is. */
  readonly engine: 'duckdb' | 'postgres' | 'clickhouse';
  /** The tables and views that a document can name, without those of the system. */
  tables(): Promise<string[]>;
  /** Closes the connections that chartfold opened. A client that was passed in stays open. */
  close(): Promise<void>;
}

/** What a document's `dataset` may name. Whatever is not listed is refused. */
export interface Allowed {
  /** Every table but those of the system, or only these. */
  tables?: boolean | readonly string[];
  /** Any local data file, or only those inside a folder, from which relative paths then start. */
  files?: boolean | string;
  /** A `SELECT` of the document's own, which can read all that the connection can. */
  sql?: boolean;
}

/** What a query may read, and how much it may fetch. */
export interface QueryOptions {
  /** Default: tables, and files too where DuckDB was opened with no database file. */
  allow?: Allowed;
  /** In milliseconds, for all of a document's statements together. Default: none. */
  timeout?: number;
  /** Cancels the query, which then rejects with the code `aborted`. */
  signal?: AbortSignal;
  /** A scatter plot with more rows is sampled, a list is cut, and a line with more points is thinned. Default 10,000. */
  maxRows?: number;
  /** How many pixels a long line is thinned to. Default 2,000. */
  width?: number;
}

export type Parameter = string | number | readonly string[] | readonly number[];

/** A statement that is sent to the database. */
export interface Statement {
  /** Its text, in the engine's own dialect. */
  sql: string;
  /** The values of its placeholders, in order. */
  parameters: Parameter[];
}
