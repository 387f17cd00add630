import { rowsOf } from '../data/dataset.js';
import { datasetIn } from '../document/forgive.js';
import type { Row } from '../document/types/dataset.js';
import type { FilterResult } from '../document/types/selectors.js';
import type { VSeed } from '../document/types/vseed.js';
import { prepareDocument } from '../sandbox/prepare.js';
import type { PrepareOptions } from '../sandbox/types.js';

/** Every key and cell in one list. Any object but a date may change within, so it never equals an earlier one. */
function cellsOf(rows: readonly Row[]): unknown[] {
  const cells: unknown[] = [];
  for (const row of rows) {
    for (const key in row) {
      const cell = row[key];
      cells.push(key, cell instanceof Date ? cell.getTime() : Object(cell) === cell ? {} : cell);
    }
    cells.push(null);
  }
  return cells;
}

/** Runs the filter code of a mounted chart's documents, and keeps what it has found while the rows stay the same. */
export class Filtering {
  #running = new AbortController();
  #results = new Map<string, FilterResult<unknown>>();
  /** The rows as the code saw them. */
  #seen: unknown[] | undefined;

  constructor(private readonly limits: Omit<PrepareOptions, 'signal'>) {}

  /** Gives the document with its filters' results, and stops those of the one before. */
  prepare(vseed: VSeed): Promise<VSeed> {
    this.abort();
    const { signal } = (this.#running = new AbortController());
    const read = (): Row[] => {
      const rows = rowsOf(datasetIn(vseed));
      if (!signal.aborted) this.#seen ??= cellsOf(rows);
      return rows;
    };
    const prepared = prepareDocument(vseed, read, { ...this.limits, signal }, this.#results);
    // If another document comes first, nobody awaits this one.
    prepared.catch(() => undefined);
    return prepared;
  }

  /** Whether the rows are, cell for cell, those that the results were found in. */
  hasSeen(dataset: unknown): boolean {
    const seen = this.#seen;
    if (!seen) return false;
    try {
      const cells = cellsOf(rowsOf(dataset));
      return cells.length === seen.length && cells.every((cell, i) => Object.is(cell, seen[i]));
    } catch {
      return false; // They are no longer rows, which the drawing will say.
    }
  }

  forget(): void {
    [this.#results, this.#seen] = [new Map(), undefined];
  }

  abort(): void {
    this.#running.abort();
  }
}
