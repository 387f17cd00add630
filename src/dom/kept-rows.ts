import { memoize } from '../../builders/shared/utils.js';
import { readDataset } from '../data/dataset.js';
import { type Source, sourceOf } from '../data/source.js';
import type { Diagnostic, Report } from '../diagnostics.js';
import type { Dataset, Row } from '../document/types/dataset.js';

/** A dataset as it was when it was read. */
export interface KeptRows {
  dataset: unknown;
  length: number;
  source: Source;
  diagnostics: Diagnostic[];
  /** By its position in the dataset. */
  rowAt(index: number): Row;
}

const listOfRows = (dataset: Dataset): readonly object[] => ('rows' in dataset ? dataset.rows : dataset);

export const holds = (kept: KeptRows | undefined, dataset: unknown): boolean =>
  kept !== undefined && kept.dataset === dataset && listOfRows(dataset as Dataset).length === kept.length;

/** Reads a dataset, unless it is the one that was kept. No cell of a kept dataset is read twice. */
export function keepRows(dataset: unknown, kept: KeptRows | undefined, report: Report): KeptRows {
  if (kept && holds(kept, dataset)) {
    kept.diagnostics.forEach((diagnostic) => report.add(diagnostic));
    return kept;
  }
  const earlier = report.diagnostics.length;
  const source = readDataset(dataset, report);
  const rows = listOfRows(dataset as Dataset);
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
    diagnostics: report.diagnostics.slice(earlier),
    rowAt: sourceOf(rows, source.columns, source.declared).row,
  };
}
