import type * as ECharts from 'echarts/core';
import type { Entries } from '../document/conform.js';
import type { Table } from '../document/types/dataset.js';
import type { VSeed } from '../document/types/vseed.js';

/** One piece of the page's script, as a CommonJS module. */
export interface Chunk {
  code: string;
  imports: string[];
  lazyImports: string[];
  /** Where present, a lazy import of it is followed only for a page that needs one of these. */
  neededFor?: string[];
}

/** What the build puts in `assets.generated.json`. */
export interface Assets {
  /** By file name. The page starts from `main.js`. */
  chunks: Record<string, Chunk>;
  /** The faces of the article's serif, as WOFF2 in base64. */
  serif: { weight: number; style: string; data: string }[];
  notices: string;
}

/** A table or a statement in a database. */
export interface Remote {
  /** Its rows: all of them, or else a sample. */
  table: Table;
  count: number;
  /** A document with the answer to its question for a dataset. */
  answer(document: Entries): Promise<VSeed>;
}

/** All that writing a report asks of the world. Each rejects with a `ChartfoldError`. */
export interface Host {
  /** A path as the report writes it. */
  readFile(path: string): Promise<Uint8Array>;
  /** An ECharts with every part and the SVG renderer. */
  echarts(): Pick<typeof ECharts, 'init'>;
  assets(): Promise<Assets>;
  /** Opens an entry of `data` that has a `table` or `sql`. */
  openRemote?(entry: Entries): Promise<Remote>;
}
