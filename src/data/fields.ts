import { didYouMean, quote, type Report } from '../diagnostics.js';
import type { CleanDocument } from '../document/check.js';
import { pathOf } from '../document/conform.js';
import type { Column } from '../document/types/dataset.js';
import type { Aggregate, Dimension, Measure } from '../document/types/fields.js';
import { SAMPLE_ROWS } from './dataset.js';
import { detectColumn } from './detect.js';
import { holdsYears, namesId } from './meaning.js';
import type { Source } from './source.js';

export const MEASURE_ID = '__MeaId__';
export const MEASURE_NAME = '__MeaName__';
export const MEASURE_VALUE = '__MeaValue__';

/** Whether a dimension id stands for "which measure" rather than for a column. */
export const isMeasureName = (id: string): boolean => id === MEASURE_ID || id === MEASURE_NAME;

export interface Group {
  id: string;
  alias: string;
}

interface Resolved {
  alias: string;
  /** Where the document declares it. */
  path: string;
  /** The groups that it is in, outermost first. */
  groups: readonly Group[];
}

export interface DimensionField extends Omit<Dimension, 'children' | 'alias'>, Resolved {
  /** Words the values that are numbers, where they stand for bins, months, weekdays or hours. */
  write?(value: number): string;
}

export interface MeasureField extends Omit<Measure, 'children' | 'alias' | 'aggregate'>, Resolved {
  /** `figure`: the query works it out for each set of rows, and it cannot be added up. */
  aggregate?: Aggregate | 'figure';
  /** Its formula divides in each row. */
  isRate?: boolean;
}

export interface Fields {
  dimensions: DimensionField[];
  measures: MeasureField[];
}

/** The declared fields, flat and named, with inferred ones where a list is empty. With `countName`, rows are counted for want of a measure. */
export function resolveFields(
  document: CleanDocument,
  source: Source,
  report: Report,
  countName?: string,
): Fields {
  const columns = new Map(source.columns.map((column) => [column.key, column]));
  const named = (field: Dimension | Measure): string =>
    field.alias || columns.get(field.id)?.label || field.id || '(empty)';
  const flatten = <Field extends Dimension | Measure>(
    fields: readonly Field[],
    list: string,
    groups: Group[] = [],
  ): (Field & Resolved)[] =>
    fields.flatMap((field) =>
      field.children?.length
        ? flatten(field.children as Field[], list, [...groups, { id: field.id, alias: named(field) }])
        : { ...field, alias: named(field), path: pathOf(field) || list, groups },
    );

  let dimensions: DimensionField[] = flatten(document.dimensions, 'dimensions');
  let measures: MeasureField[] = flatten(document.measures, 'measures');
  reportAbsent({ dimensions, measures }, source, report);
  if (dimensions.length === 0 || measures.length === 0) {
    const inferred = inferFields({ dimensions, measures }, source);
    if (dimensions.length === 0) dimensions = flatten(inferred.dimensions, 'dimensions');
    if (measures.length === 0) measures = flatten(inferred.measures, 'measures');
  }
  const counted = dimensions.find(({ id }) => !isMeasureName(id));
  if (measures.length === 0 && countName && counted)
    measures = flatten<Measure>([{ id: counted.id, alias: countName, aggregate: 'count' }], 'measures');
  for (const measure of measures) {
    const format = measure.numFormat ?? measure.format;
    measure.numFormat =
      format ??
      (measure.aggregate === 'count' ? undefined : describe(columns.get(measure.id), source).numFormat);
    if (!measure.numFormat && staysAsWritten(measure, source)) measure.autoFormat ??= false;
  }
  return { dimensions, measures };
}

/** Years and ids take no separators and no unit. Their sums and counts are ordinary numbers. */
function staysAsWritten({ id, aggregate = 'min' }: MeasureField, source: Source): boolean {
  if (aggregate !== 'min' && aggregate !== 'max') return false;
  const cells = sample(id, source);
  return namesId(id) ? cells.every((cell) => !(Number(cell) % 1)) : holdsYears(cells, id);
}

function reportAbsent({ dimensions, measures }: Fields, source: Source, report: Report): void {
  if (source.count === 0) return;
  const absent = (field: DimensionField | MeasureField): boolean =>
    !isMeasureName(field.id) && !source.has(field.id);
  const fatal = measures.length > 0 && measures.every(absent);
  for (const field of [...dimensions, ...measures.toReversed()].filter(absent)) {
    const keys = source.columns.map(({ key }) => key);
    const fix =
      didYouMean(field.id, keys) || ` The rows have ${keys.slice(0, 12).map(quote).join(', ') || 'no keys'}.`;
    const problem = ['unknown-field', `${field.path}.id`, `no row has ${quote(field.id)}.${fix}`] as const;
    if (fatal && field === measures[0]) report.fail(...problem);
    report.warn(...problem);
  }
}

function sample(key: string, source: Source): unknown[] {
  return Array.from({ length: Math.min(source.count, SAMPLE_ROWS) }, (_, row) => source.cell(row, key));
}

/** A declared column with its type and format filled in. Plain rows are taken as they are. */
function describe(column: Column | undefined, source: Source): Partial<Column> {
  if (!column || !source.declared) return {};
  const detected = detectColumn(sample(column.key, source), column.key);
  return column.type && column.type !== detected.type ? column : { ...detected, ...column };
}

const NUMERIC: readonly unknown[] = ['number', 'currency', 'percent'];

function inferFields(declared: Fields, source: Source): { dimensions: Dimension[]; measures: Measure[] } {
  const taken = new Set([...declared.dimensions, ...declared.measures].map(({ id }) => id));
  const free = source.columns.filter(({ key }) => key !== '' && !taken.has(key));
  const holds = ({ key }: Column, test: (cell: unknown) => boolean): boolean =>
    sample(key, source).some(test);
  const isNumber = (cell: unknown): boolean => typeof cell === 'number' || typeof cell === 'bigint';
  const isName = (cell: unknown): boolean =>
    typeof cell === 'string' || typeof cell === 'boolean' || cell instanceof Date;

  let numeric = free.filter((column) =>
    source.declared ? NUMERIC.includes(describe(column, source).type) : holds(column, isNumber),
  );
  if (numeric.length === 0 && declared.measures.length === 0) {
    numeric = free.filter(
      ({ key, type }) => !type && NUMERIC.includes(detectColumn(sample(key, source), key).type),
    );
  }
  const names = free.filter(
    (column) => !numeric.includes(column) && (source.declared || holds(column, isName)),
  );
  const field = ({ key }: Column): { id: string } => ({ id: key });
  return { dimensions: names.map(field), measures: numeric.map(field) };
}
