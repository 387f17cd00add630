import { readFileSync } from 'node:fs';

export type Row = Record<string, string | number | null>;

const FOLDER = new URL('../../node_modules/vega-datasets/data/', import.meta.url);

/** The rows of a file in vega-datasets. The CSV files that are used have no quoted cells. */
export function rowsIn(file: string): Row[] {
  const text = readFileSync(new URL(file, FOLDER), 'utf8');
  if (file.endsWith('.json')) return JSON.parse(text) as Row[];
  const [keys, ...lines] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const read = (cell: string): Row[string] => (cell === '' ? null : Number.isNaN(+cell) ? cell : +cell);
  return lines.map((cells) => Object.fromEntries(keys.map((key, i) => [key, read(cells[i])])));
}

/** A row for each combination of `keys`, with the sum or mean of `field`, or else the count of rows. */
export function summarize(rows: Row[], keys: string[], field: string, how: 'sum' | 'mean' | 'count'): Row[] {
  const groups = new Map<string, Row[]>();
  for (const row of rows.filter((one) => keys.every((key) => one[key] !== null))) {
    const id = JSON.stringify(keys.map((key) => row[key]));
    if (!groups.get(id)?.push(row)) groups.set(id, [row]);
  }
  return [...groups.values()].map((own) => {
    const total = own.reduce((sum, row) => sum + Number(row[field]), 0);
    const value = { sum: total, mean: total / own.length, count: own.length }[how];
    return { ...Object.fromEntries(keys.map((key) => [key, own[0][key]])), [field]: value };
  });
}

export const largest = (rows: Row[], field: string, count = Infinity): Row[] =>
  rows.toSorted((a, b) => Number(b[field]) - Number(a[field])).slice(0, count);

export const among = (rows: Row[], field: string, values: Row[string][]): Row[] =>
  rows.filter((row) => values.includes(row[field]));
