import { quote, Report } from '../diagnostics.js';
import { conform, isEntries } from '../document/conform.js';
import type { Column, Row, Table } from '../document/types/dataset.js';
import { enforceLimit } from '../limits.js';
import { readColumnar } from './columnar.js';
import { indexesWhere } from './grouping.js';
import { type Source, sourceOf, subset } from './source.js';

/** How many rows field inference looks at. */
export const SAMPLE_ROWS = 100;

const SHAPE = 'a list of flat objects, or { columns, rows }, an object of columns or an Arrow table';

export const isTable = (dataset: unknown): dataset is Table =>
  isEntries(dataset) && Array.isArray(dataset.columns) && Array.isArray(dataset.rows);

/** The list of a dataset's rows. Undefined where it is made of columns. */
export const listOfRows = (dataset: unknown): readonly object[] | undefined =>
  isTable(dataset) ? dataset.rows : Array.isArray(dataset) ? dataset : undefined;

export function readDataset(dataset: unknown, report: Report): Source {
  if (Array.isArray(dataset)) return readRows(dataset, undefined, 'dataset', report);
  if (isTable(dataset)) {
    const columns = dataset.columns.flatMap(
      (column: unknown, i) => conform<Column>(column, 'Column', `dataset.columns[${i}]`, report) ?? [],
    );
    if (columns.length < dataset.columns.length && dataset.rows.some(Array.isArray)) {
      report.fail(
        'bad-dataset',
        'dataset.columns',
        'Rows that are lists need every column to be { "key": "name" }.',
      );
    }
    return readRows(dataset.rows, columns, 'dataset.rows', report);
  }
  const columnar = isEntries(dataset) && readColumnar(dataset, report);
  if (columnar) return columnar;
  if (isEntries(dataset) && 'file' in dataset) {
    const fix = 'Read it with readTable from "chartfold/data", and pass the result.';
    report.fail('bad-dataset', 'dataset', `Only the command line opens a "file". ${fix}`);
  }
  if (isEntries(dataset) && (dataset.table ?? dataset.sql))
    report.fail('bad-dataset', 'dataset', 'Pass the document through query from "chartfold/sql" first.');
  const problem = dataset === undefined || dataset === null ? 'It is missing' : `It is ${quote(dataset)}`;
  return report.fail('bad-dataset', 'dataset', `${problem}, and must be ${SHAPE}.`);
}

function readRows(
  rows: readonly unknown[],
  columns: Column[] | undefined,
  path: string,
  report: Report,
): Source {
  enforceLimit('rows', rows.length, path, report);
  const isRow = (index: number): boolean =>
    isEntries(rows[index]) || (columns !== undefined && Array.isArray(rows[index]));
  let firstBad = 0;
  while (firstBad < rows.length && isRow(firstBad)) firstBad++;
  const source = sourceOf(rows as object[], columns ?? sampleKeys(rows), columns !== undefined);
  if (firstBad === rows.length) return source;

  const good = indexesWhere(rows.length, isRow);
  const problem = `${quote(rows[firstBad])} is not a row`;
  if (good.length === 0) report.fail('bad-dataset', `${path}[0]`, `${problem}. A dataset is ${SHAPE}.`);
  report.warn(
    'bad-row',
    `${path}[${firstBad}]`,
    `${problem}. Entries that are not objects are skipped: ${rows.length - good.length} in all.`,
  );
  return subset(source, good);
}

function sampleKeys(rows: readonly unknown[]): Column[] {
  const keys = new Set<string>();
  for (const row of rows.slice(0, SAMPLE_ROWS))
    if (isEntries(row)) for (const key of Object.keys(row)) keys.add(key);
  return [...keys].map((key) => ({ key }));
}

/** The dataset's rows as objects, each at its own index. */
export function rowsOf(dataset: unknown): Row[] {
  const source = readDataset(dataset, new Report());
  const rows: Row[] = [];
  for (let row = 0; row < source.count; row++) {
    while (rows.length < source.datasetIndex(row)) rows.push({});
    rows.push(source.row(row));
  }
  return rows;
}
