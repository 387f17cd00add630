import { ChartfoldError, quote } from '../diagnostics.js';
import { engineOf } from './database.js';
import type { Engine, Runner } from './engine.js';
import { databaseError, fail } from './errors.js';
import type { Database, Parameter, QueryOptions, Statement } from './types.js';

/** Stands in SQL for a value until the statement is whole. No name can hold this character. */
const MARK = '\0';
const LONGEST_TIMER = 2 ** 31 - 1;

/** Ends a rehearsal, once no statement is left that could shape another. */
export class Rehearsed extends Error {}

/** The statements for one document, under one deadline. */
export class Session implements Runner {
  readonly engine: Engine;
  readonly maxRows: number;
  readonly width: number;
  /** Those that work the answer out, without the looks at the schema. */
  readonly statements: Statement[] = [];
  readonly #values: Parameter[] = [];
  readonly #places = new Map<string, number>();
  readonly #stop = new AbortController();

  constructor(
    database: Database,
    readonly options: QueryOptions,
    readonly isRehearsal = false,
  ) {
    this.engine = engineOf(database);
    const { maxRows = 10_000, width = 2000, timeout = Infinity } = options;
    for (const [key, value] of Object.entries({ maxRows, width, timeout }))
      if (!(typeof value === 'number' && value >= 1 && (key === 'timeout' || value < Infinity)))
        fail('bad-option', key, `${quote(value)} is not a number from 1.`);
    [this.maxRows, this.width] = [Math.floor(maxRows), Math.floor(width)];
  }

  /** Does some work, during which the timeout and the caller's signal cancel whatever statement runs. */
  async during<Result>(work: () => Promise<Result>): Promise<Result> {
    const { signal, timeout = Infinity } = this.options;
    const stop = (code: string, message: string): void =>
      this.#stop.abort(new ChartfoldError([{ severity: 'error', code, path: 'dataset', message }]));
    const abort = (): void => stop('aborted', 'The query was cancelled.');
    const timer = setTimeout(
      () => stop('timeout', `The database took over ${timeout} ms, so the query was cancelled.`),
      Math.min(timeout, LONGEST_TIMER),
    );
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    try {
      return await work();
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    }
  }

  /** Equal values get one mark, so that equal expressions have equal text. */
  readonly bind = (value: Parameter): string => {
    const key = JSON.stringify(value);
    if (!this.#places.has(key)) this.#places.set(key, this.#values.push(value) - 1);
    return MARK + this.#places.get(key) + MARK;
  };

  /** `isLast`: no statement depends on what this one gives. */
  run(sql: string, isLast = false): Promise<unknown[][]> {
    this.statements.push(this.#statementOf(sql));
    if (isLast && this.isRehearsal) throw new Rehearsed();
    return this.look(sql);
  }

  look(sql: string): Promise<unknown[][]> {
    return this.#guarded((signal) => this.engine.run(this.#statementOf(sql), signal));
  }

  describe(select: string): Promise<[name: string, type: string][]> {
    return this.#guarded((signal) => this.engine.describe(this.#statementOf(select), signal));
  }

  #statementOf(marked: string): Statement {
    const used = new Map<number, number>();
    const parameters: Parameter[] = [];
    const parts = marked.split(MARK).map((part, i) => {
      if (i % 2 === 0) return part;
      const value = this.#values[+part];
      if (!used.has(+part)) used.set(+part, parameters.push(value));
      return this.engine.dialect.placeholder(used.get(+part)!, value);
    });
    return { sql: parts.join(''), parameters };
  }

  async #guarded<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
    const { signal } = this.#stop;
    signal.throwIfAborted();
    let onAbort!: () => void;
    // A server that has stopped answering would not answer the cancellation either.
    const stopped = new Promise<never>((_, reject) => (onAbort = () => reject(signal.reason)));
    signal.addEventListener('abort', onAbort);
    try {
      return await Promise.race([work(signal), stopped]);
    } catch (error) {
      throw signal.aborted ? signal.reason : databaseError(error, this.engine.secrets);
    } finally {
      signal.removeEventListener('abort', onAbort);
    }
  }
}

const PAUSE_MS = 100;
const MOST_TRIES = 50;

/** Waits for a statement. On an abort it cancels until that ends, as the first try may come before the statement starts. */
export async function cancellable<Result>(
  running: Promise<Result>,
  signal: AbortSignal,
  cancel: () => unknown,
): Promise<Result> {
  let hasEnded = false;
  async function insist(): Promise<void> {
    for (let tries = 0; !hasEnded && tries < MOST_TRIES; tries++) {
      await cancel();
      await new Promise((resolve) => setTimeout(resolve, PAUSE_MS).unref());
    }
  }
  // The caller has its error already, and can do nothing about a cancellation that fails.
  const onAbort = (): void => void insist().catch(() => undefined);
  if (signal.aborted) onAbort();
  signal.addEventListener('abort', onAbort);
  try {
    return await running;
  } finally {
    hasEnded = true;
    signal.removeEventListener('abort', onAbort);
  }
}
