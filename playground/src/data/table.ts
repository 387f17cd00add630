import { type Dataset, foldMeasures, type Row } from 'chartfold';

export interface Field {
  id: string;
  name: string;
  kind: 'number' | 'date' | 'text';
}

const EDITOR_ROWS = 40;
const EDITOR_CHARACTERS = 6000;
const SAMPLE_ROWS = 200;

export const rowCount = (dataset: Dataset): number => ('rows' in dataset ? dataset.rows : dataset).length;

export const fitsEditor = (dataset: Dataset): boolean =>
  rowCount(dataset) <= EDITOR_ROWS && JSON.stringify(dataset).length <= EDITOR_CHARACTERS;

export const firstRows = (dataset: Dataset, count: number): Dataset =>
  'rows' in dataset ? { ...dataset, rows: dataset.rows.slice(0, count) } : dataset.slice(0, count);

/** Rows as objects, whichever form the dataset has. */
export const objectsOf = (dataset: Dataset): Row[] => foldMeasures(dataset, []).dataset;

export function fieldsOf(dataset: Dataset): Field[] {
  const rows = objectsOf(firstRows(dataset, SAMPLE_ROWS));
  const columns = 'rows' in dataset && Array.isArray(dataset.columns) ? dataset.columns : [];
  const ids = new Set(
    [...columns.flatMap((column) => column?.key ?? []), ...rows.flatMap(Object.keys)].map(String),
  );
  return [...ids].map((id) => {
    const { label, type } = columns.find((column) => column?.key === id) ?? {};
    const kind =
      type === 'date' || type === 'text' ? type : type ? 'number' : kindOf(rows.map((row) => row[id]));
    return { id, name: typeof label === 'string' ? label : id, kind };
  });
}

function kindOf(cells: unknown[]): Field['kind'] {
  if (cells.some((cell) => typeof cell === 'number')) return 'number';
  return cells.some((cell) => typeof cell === 'string' && /^\d{4}-\d\d/.test(cell)) ? 'date' : 'text';
}
