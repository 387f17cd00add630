import { memoize } from '../../builders/shared/utils.js';
import { listOfRows, readDataset } from '../data/dataset.js';
import { type Source, sourceOf } from '../data/source.js';
import type { Diagnostic, Report } from '../diagnostics.js';
import type { ColumnLists, Row } from '../document/types/dataset.js';

/** A dataset as it was when it was read. */
export interface KeptRows {
  dataset: unknown;
  length: unknown;
  source: Source;
  diagnostics: Diagnostic[];
  /** By its position in the dataset. */
  rowAt(index: number): Row;
}

/** An Arrow table cannot grow, and columns grow together. */
const lengthOf = (dataset: unknown): unknown =>
  (listOfRows(dataset) ?? Object.values(dataset as ColumnLists)[0])?.length;

export const holds = (kept: KeptRows | undefined, dataset: unknown): boolean =>
  kept !== undefined && kept.dataset === dataset && lengthOf(dataset) === kept.length;

/** Reads a dataset, unless it is the one that was kept. No cell of a kept dataset is read twice. */
export function keepRows(dataset: unknown, kept: KeptRows | undefined, report: Report): KeptRows {
  if (kept && holds(kept, dataset)) {
    kept.diagnostics.forEach((diagnostic) => report.add(diagnostic));
    return kept;
  }
  const earlier = report.diagnostics.length;
  const source = readDataset(dataset, report);
  const rows = listOfRows(dataset);
  const diagnostics = report.diagnostics.slice(earlier);
  if (!rows) return { dataset, length: lengthOf(dataset), source, diagnostics, rowAt: source.row };
  const cellsOf = memoize<string, unknown[]>(() => new Array(source.count));
  return {
    dataset,
    length: rows.length,
    source: {
      ...source,
      cell(row, key) {
        const cells = cellsOf(key);
        return row in cells ? cells[row] : (cells[row] = source.cell(row, key));
      },
    },
    diagnostics,
    rowAt: sourceOf(rows, source.columns, source.declared).row,
  };
}
