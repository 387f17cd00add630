import { memoize } from '../../builders/shared/utils.js';
import { type MeasureColumn, readNumbers } from '../data/columns.js';
import type { DimensionField, Fields, MeasureField } from '../data/fields.js';
import type { Source } from '../data/source.js';
import type { CleanDocument } from '../document/check.js';
import type { Column } from '../document/types/dataset.js';
import type { Dimension, Measure } from '../document/types/fields.js';
import { isNumeric } from './evaluate.js';
import { type KeyColumn, stepWriter, withValues } from './keys.js';
import { isPeriodUnit, MONTHS } from './periods.js';
import type { Expression, Key, QueryPlan } from './plan.js';
import type { Rows } from './rows.js';

const isColumn = (input: Expression | undefined, name: string): boolean =>
  input?.kind === 'column' && input.name === name;

const isAsWritten = ({ input, timeUnit, bin }: Key, id: string): boolean =>
  isColumn(input, id) && !timeUnit && !bin;

const leaves = <Field extends Dimension | Measure>(fields: readonly Field[]): Field[] =>
  fields.flatMap((field) => (field.children?.length ? leaves(field.children as Field[]) : field));

/** The dataset as `resolveFields` should see it: each derived field is a column, with the format of the one that it reads. */
export function withDeclaredNames({ dimensions, measures }: CleanDocument, dataset: Source): Source {
  const derived = leaves([...dimensions, ...measures]).filter(
    ({ field, formula }) => (formula ?? field) !== undefined,
  );
  const reads = new Map(
    derived.map(({ id, field, formula }) => [id, formula === undefined ? field : undefined]),
  );
  const added = [...reads].map(([key, field]): Column => {
    const read = dataset.columns.find((column) => column.key === field);
    return { ...read, key, label: field === key ? read?.label : undefined };
  });
  return {
    ...dataset,
    columns: [...dataset.columns.filter(({ key }) => !reads.has(key)), ...added],
    has: (key) => reads.has(key) || dataset.has(key),
    cell(row, key) {
      const name = reads.has(key) ? reads.get(key) : key;
      return name === undefined ? undefined : dataset.cell(row, name);
    },
  };
}

/** The measures, where the unit is no longer their column's, with a format that suits it. */
export function withFormats(measures: readonly Measure[]): Measure[] {
  return measures.map((measure) => {
    const { children, aggregate, window, numFormat, format, autoFormat } = measure;
    if (children?.length) return { ...measure, children: withFormats(children) };
    if ((numFormat ?? format ?? autoFormat) !== undefined) return measure;
    if (window?.type === 'share' || window?.type === 'percentChange')
      return { ...measure, numFormat: { type: 'percent', fractionDigits: 1 } };
    const isBare =
      aggregate === 'count' ||
      aggregate === 'countDistinct' ||
      window?.type === 'rank' ||
      window?.type === 'index';
    return isBare ? { ...measure, numFormat: {} } : measure;
  });
}

/** Each row, with the plan's dimensions and measures as columns of its own. */
export function derivedRows(plan: QueryPlan, keys: readonly KeyColumn[], rows: Rows): Source {
  const { source } = rows;
  const keyOf = new Map(
    plan.dimensions.flatMap((own, i) => (isAsWritten(own, own.id) ? [] : [[own.id, keys[i]]])),
  );
  const inputOf = new Map(
    plan.measures.flatMap(({ id, input }) => (isColumn(input, id) ? [] : [[id, input]])),
  );
  const dimension = memoize((key: string) => {
    const own = keyOf.get(key);
    return own ? withValues(own, plan.calendar) : source.dimension(key);
  });
  const readerOf = memoize((key: string): ((row: number) => unknown) => {
    if (keyOf.has(key)) return (row) => dimension(key).values[dimension(key).codes[row]];
    const input = inputOf.get(key);
    return input ? rows.cells(input) : (row) => source.cell(row, key);
  });
  const measure = memoize((key: string): MeasureColumn => {
    const input = inputOf.get(key);
    if (!input) return source.has(key) ? source.measure(key) : readNumbers(rows.count, readerOf(key));
    if (input.kind === 'column') return source.measure(input.name);
    return isNumeric(input) ? { values: rows.numbers(input) } : readNumbers(rows.count, readerOf(key));
  });

  const typeOf = (key: string): Column['type'] => {
    const unit = keyOf.get(key)?.steps?.unit;
    if (!unit) return undefined;
    const isFiscal = isPeriodUnit(unit) && MONTHS[unit]! > 1 && plan.calendar.fiscalYearStart > 1;
    return isPeriodUnit(unit) && !isFiscal ? 'date' : 'text';
  };
  const ids = new Set([...keyOf.keys(), ...inputOf.keys()]);
  return {
    ...source,
    columns: [
      ...source.columns.filter(({ key }) => !ids.has(key)),
      ...[...ids].map((key) => ({ key, type: typeOf(key) })),
    ],
    has: (key) => ids.has(key) || source.has(key),
    cell: (row, key) => readerOf(key)(row),
    dimension,
    measure,
  };
}

/** The fields as the rest of the pipeline needs them: with their text, and with no editor for what is worked out. */
export function describeFields(
  { dimensions, measures }: Fields,
  plan: QueryPlan,
  keys: readonly KeyColumn[],
  locale: string,
): Fields {
  return {
    dimensions: dimensions.map((field): DimensionField => {
      const index = plan.dimensions.findIndex(({ id }) => id === field.id);
      if (index < 0 || isAsWritten(plan.dimensions[index], field.id)) return field;
      const { steps } = keys[index];
      const write = steps && stepWriter(steps, locale);
      const isShort = steps?.unit === 'hour' || steps?.unit === 'minute';
      return {
        ...field,
        editor: 'none',
        write,
        timeUnit: steps && steps.unit !== 'bin' ? steps.unit : undefined,
        timeFormat: write || (isShort && field.timeFormat?.type === 'hour') ? undefined : field.timeFormat,
      };
    }),
    measures: measures.map((field): MeasureField => {
      const { input } = plan.measures.find(({ id }) => id === field.id)!;
      return isColumn(input, field.id) ? field : { ...field, editor: 'none' };
    }),
  };
}

/** The fields of grouped rows. Only a sum or a count can be added up from its parts. */
export function groupedFields({ dimensions, measures }: Fields, plan: QueryPlan): Fields {
  return {
    dimensions: dimensions.map((field) => ({ ...field, editor: 'none' })),
    measures: measures.map((field) => {
      const { figure, window, input } = plan.measures.find(({ id }) => id === field.id)!;
      const addsUp =
        !window && figure.kind === 'aggregate' && (figure.name === 'sum' || figure.name === 'count');
      return {
        ...field,
        editor: 'none',
        aggregate: !addsUp ? 'figure' : input && !field.aggregate ? undefined : 'sum',
      };
    }),
  };
}
