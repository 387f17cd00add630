import { type Dataset, foldMeasures, type Row } from 'chartfold';

export interface Field {
  id: string;
  name: string;
  kind: 'number' | 'date' | 'text';
}

const EDITOR_ROWS = 40;
const EDITOR_CHARACTERS = 6000;
const SAMPLE_ROWS = 200;

/** The studio takes only the two forms that have a list of rows. */
type Listed = Extract<Dataset, readonly object[] | { rows: unknown }>;

const listed = (dataset: Dataset): Listed => dataset as Listed;

export function rowCount(dataset: Dataset): number {
  const own = listed(dataset);
  return ('rows' in own ? own.rows : own).length;
}

export const fitsEditor = (dataset: Dataset): boolean =>
  rowCount(dataset) <= EDITOR_ROWS && JSON.stringify(dataset).length <= EDITOR_CHARACTERS;

export function firstRows(dataset: Dataset, count: number): Listed {
  const own = listed(dataset);
  return 'rows' in own ? { ...own, rows: own.rows.slice(0, count) } : own.slice(0, count);
}

/** Rows as objects, whichever form the dataset has. */
export const objectsOf = (dataset: Dataset): Row[] => foldMeasures(dataset, []).dataset;

export function fieldsOf(dataset: Dataset): Field[] {
  const sample = firstRows(dataset, SAMPLE_ROWS);
  const rows = objectsOf(sample);
  const columns = 'rows' in sample && Array.isArray(sample.columns) ? sample.columns : [];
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
