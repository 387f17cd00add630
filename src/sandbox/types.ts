import type { FilterResult, RowWithField } from '../document/types/selectors.js';

export type FilterKind = 'rows' | 'value';

/** A filter of a document that is waiting for its result. */
export interface Filter {
  code: string;
  kind: FilterKind;
  settle(result: FilterResult<unknown>): void;
}

export interface Job {
  code: string;
  kind: FilterKind;
  rowCount: number;
  timeoutMs: number;
  maxMemoryBytes: number;
  maxResultBytes: number;
}

/** A cell that JSON cannot carry: its row within the batch, its key, its type and its value as text. */
export type SpecialCell = [
  row: number,
  key: string,
  type: 'date' | 'number' | 'bigint' | 'undefined',
  text: string,
];

/** Rows travel to the sandbox in batches, each as the JSON of this. */
export type Batch = [rows: Record<string, unknown>[], specialCells: SpecialCell[]];

export interface Failure {
  cause:
    | 'aborted'
    | 'code-size'
    | 'data-size'
    | 'memory'
    | 'recursion'
    | 'result-size'
    | 'shape'
    | 'syntax'
    | 'throw'
    | 'time'
    | 'unavailable';
  detail?: string;
  /** In the filter's code, from 1. */
  line?: number;
}

export type Outcome = Failure | { data: RowWithField[] | string | number };

/** What the worker offers. Each `run` needs a `load` before it. */
export interface Sandbox {
  load(batches: string[], maxMemoryBytes: number): Promise<Failure | undefined>;
  run(job: Job): Outcome;
}

/** Limits for the code of each `dynamicFilter`. A filter that passes one fails, and its fallback is used. */
export interface PrepareOptions {
  /** How long one filter may run. Waiting for the sandbox and loading the rows do not count. Default: 2000. */
  timeoutMs?: number;
  /** The memory of the sandbox, its copy of the rows included: 16 MB to 2 GB. Default: 256 MB. */
  maxMemoryBytes?: number;
  /** The size of one filter's result, as JSON. Default: 10 MB. */
  maxResultBytes?: number;
  /** Stops the work at once. `prepare()` still resolves: the filters that had not finished count as failed. */
  signal?: AbortSignal;
}
