import type { Column, Dataset } from '../../document/types/dataset.js';
import type { KeyCells } from './selection.js';

/** Some rows, or groups of rows, that a filter can pick from. Extracts of one grain share it. */
export interface Grain {
  count: number;
  keys: ReadonlyMap<string, KeyCells>;
}

/** The data that a page carries for one chart or figure. */
export interface Extract {
  grain: Grain;
  columns: Column[];
  /** Of each column. */
  cells: (readonly unknown[])[];
  /** Whether the columns were declared, as only then their types are detected. */
  declared: boolean;
}

export function datasetFrom({ grain, columns, cells, declared }: Extract, some?: Int32Array): Dataset {
  const rows = Array.from({ length: some?.length ?? grain.count }, (_, i) =>
    cells.map((column) => column[some ? some[i] : i]),
  );
  return declared
    ? { columns, rows }
    : rows.map((row) => Object.fromEntries(columns.map(({ key }, i) => [key, row[i]])));
}
