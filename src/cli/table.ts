import { listOf } from '../../builders/shared/utils.js';
import { readDataset } from '../data/dataset.js';
import type { ReadResult } from '../data/read/types.js';
import type { Source } from '../data/source.js';
import { Report } from '../diagnostics.js';
import { isEntries } from '../document/conform.js';
import type { Dataset } from '../document/types/dataset.js';
import type { Dimension, Measure } from '../document/types/fields.js';
import type { AnyVSeed } from '../document/types/vseed.js';
import type { LongTable } from './long-file.js';

/** A data file, read into rows or, where it is long, into columns. */
export type FileTable = ReadResult | LongTable;
export type FileColumn = FileTable['columns'][number];

function datasetOf(table: FileTable, columns: readonly FileColumn[]): Dataset {
  if ('rows' in table) return { columns, rows: table.rows };
  return Object.fromEntries(columns.map(({ key }) => [key, table.cells.get(key)!])) as Dataset;
}

/** Some of a table's columns, which may be given other types. */
export const sourceOfColumns = (table: FileTable, columns: readonly FileColumn[]): Source => ({
  ...readDataset(datasetOf(table, columns.length > 0 ? columns : table.columns), new Report()),
  columns,
  declared: true,
});

/** Tests whether a document may read a column. A bare value in a filter may be in any. */
function usage({ dimensions = [], measures, filter }: Partial<AnyVSeed>): (column: FileColumn) => boolean {
  if (!measures) return () => true;
  const fields = [...dimensions, ...measures];
  const formulas = fields.map(({ formula }) => formula ?? '').join();
  const needsDates = measures.some(({ formula, aggregate }) =>
    /\b(?:first|last)\b/i.test(formula ?? aggregate ?? ''),
  );
  const filters = (key: string, selector: unknown): boolean =>
    !isEntries(selector) || key in selector || listOf(selector.field).includes(key);
  return ({ key, type }) =>
    fields.some(({ id, field = id }) => field === key) ||
    formulas.includes(key.replaceAll(']', ']]')) ||
    (needsDates && type === 'date') ||
    listOf<unknown>(filter).some((selector) => filters(key, selector));
}

/** A document with the columns that it reads. Without the others, none is inferred as a dimension, or published in a page. */
export function withUsedColumns(document: Partial<AnyVSeed>, table: FileTable): Partial<AnyVSeed> {
  const used = table.columns.filter(usage(document));
  return withColumns(document, table, used.length > 0 || 'rows' in table ? used : table.columns.slice(0, 1));
}

/** An object of columns has no place for labels and formats, so the fields take those. */
export function withColumns(
  document: Partial<AnyVSeed>,
  table: FileTable,
  columns = table.columns,
): Partial<AnyVSeed> {
  const dataset = datasetOf(table, columns);
  if ('rows' in table) return { ...document, dataset };
  const described = <Field extends Dimension | Measure>(field: Field): Field => {
    const { id, field: key = id, formula, aggregate, window, format } = field as Measure;
    const { label, numFormat } = (formula ? undefined : columns.find((column) => column.key === key)) ?? {};
    const keepsUnit =
      document.measures?.includes(field as Measure) &&
      !format &&
      !aggregate?.startsWith('count') &&
      !['percentChange', 'share', 'rank', 'index'].includes(window?.type ?? '');
    return {
      ...(label && key === id && { alias: label }),
      ...(numFormat && keepsUnit && { numFormat }),
      ...field,
    };
  };
  const { dimensions, measures } = document;
  return { ...document, dimensions: dimensions?.map(described), measures: measures?.map(described), dataset };
}
