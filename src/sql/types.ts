import type { DatabaseDataset, Dataset } from '../document/types/dataset.js';
import type { AnyVSeed } from '../document/types/vseed.js';

/** A document whose rows may be in a database. */
export interface DatabaseVSeed extends Omit<AnyVSeed, 'dataset'> {
  dataset: DatabaseDataset | Dataset;
}

/** What `duckdb`, `postgres`, `clickhouse` and `connect` give. */
export interface Database {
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

export interface QueryOptions {
  /** Default: tables, and files too where DuckDB was opened with no database file. */
  allow?: Allowed;
  /** In milliseconds, for all of a document's statements together. Default: none. */
  timeout?: number;
  signal?: AbortSignal;
  /** A scatter plot with more rows is sampled, a list is cut, and a line with more points is thinned. Default 10,000. */
  maxRows?: number;
  /** How many pixels a long line is thinned to. Default 2,000. */
  width?: number;
}

export type Parameter = string | number | readonly string[] | readonly number[];

export interface Statement {
  sql: string;
  parameters: Parameter[];
}
