import { type DimensionField, type Fields, isMeasureName, type MeasureField } from '../data/fields.js';
import { didYouMean, quote, type Report } from '../diagnostics.js';
import type { Options } from '../document/types/options.js';
import { aggregation, type Names, parseFormula } from './formula.js';
import { PERIOD_UNITS } from './periods.js';
import { type KeyFinder, planFilter } from './plan-filter.js';
import {
  aggregationsOf,
  type Calendar,
  type Expression,
  type Key,
  type PlannedDimension,
  type PlannedMeasure,
  type QueryPlan,
  type Schema,
  signatureOf,
} from './plan.js';
import { FormulaError } from './tokens.js';

type Field = DimensionField | MeasureField;

const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'];

export const calendarOf = ({ timeZone, weekStart = 'monday', fiscalYearStart = 1 }: Options): Calendar => ({
  timeZone,
  weekStart: WEEKDAYS.indexOf(weekStart) + 1,
  fiscalYearStart: Math.round(fiscalYearStart),
});

export const isAggregated = (expression: Expression): boolean => aggregationsOf(expression).length > 0;

/** The columns, and after them the fields that have a name of their own. */
export function namesOf(
  schema: Schema,
  fields: readonly Field[] = [],
): Names & { of(field: Field): Expression } {
  const derived = fields.filter(({ field, formula }) => (formula ?? field) !== undefined);
  const known = new Map<Field, Expression | undefined>();
  const names = {
    all: [...new Set([...schema.names, ...derived.map(({ id }) => id)])],
    find(name: string): Expression | undefined {
      if (schema.has(name)) return { kind: 'column', name };
      const field = derived.find(({ id }) => id === name);
      if (!field) return undefined;
      if (known.has(field) && !known.get(field))
        throw new FormulaError(`It names ${quote(name)}, which has a mistake or leads back to this field.`);
      const own = names.of(field);
      const { aggregate, window } = field as MeasureField;
      if (window)
        throw new FormulaError(`It names ${quote(name)}, whose window is worked out after formulas.`);
      return aggregate && !isAggregated(own) ? aggregation(aggregate, own) : own;
    },
    of(field: Field): Expression {
      if (known.get(field)) return known.get(field)!;
      known.set(field, undefined);
      const { formula, field: name = field.id } = field;
      const own = formula === undefined ? names.find(name) : parseFormula(formula, names);
      if (!own && field.field !== undefined)
        throw new FormulaError(`No row has ${quote(name)}.${didYouMean(name, schema.names)}`);
      known.set(field, own ?? { kind: 'column', name });
      return known.get(field)!;
    },
  };
  return names;
}

/** The plan of a document's question, and its fields without those that have a mistake. */
export function planQuery(
  declared: Fields,
  options: Options,
  schema: Schema,
  report: Report,
): { plan: QueryPlan; fields: Fields } {
  const names = namesOf(schema, [...declared.dimensions, ...declared.measures]);
  const fields: Fields = { dimensions: [], measures: [] };
  const dimensions: PlannedDimension[] = [];
  const measures: PlannedMeasure[] = [];

  function inputOf(field: Field, isLastHope = false): Expression | undefined {
    try {
      const input = names.of(field);
      if (declared.measures.includes(field as MeasureField) || !isAggregated(input)) return input;
      throw new FormulaError('A dimension has a value in each row, so it cannot hold an aggregate.');
    } catch (error) {
      if (!(error instanceof FormulaError)) throw error;
      const [code, key] =
        field.formula === undefined ? ['unknown-field', 'field'] : ['bad-formula', 'formula'];
      if (isLastHope) report.fail(code, `${field.path}.${key}`, error.message);
      report.warn(code, `${field.path}.${key}`, `${error.message} ${quote(field.id)} is skipped.`);
      return undefined;
    }
  }

  for (const field of declared.dimensions) {
    if (isMeasureName(field.id)) fields.dimensions.push(field);
    const input = !isMeasureName(field.id) && inputOf(field);
    if (!input) continue;
    const { path, timeUnit, bin, last } = field;
    if (timeUnit && bin)
      report.warn('not-applicable', `${path}.bin`, '"timeUnit" groups it, so "bin" is skipped.');
    const key = { input, timeUnit, bin: timeUnit ? undefined : bin };
    const own = distinguished(field, timeUnit ?? 'bins', dimensions, (twin) => sameKey(twin, key));
    fields.dimensions.push(own);
    if (!dimensions.some(({ id }) => id === own.id))
      dimensions.push({ id: own.id, path, ...key, last: last && Math.floor(last) });
  }

  for (const field of declared.measures) {
    const input = inputOf(field, measures.length === 0 && field === declared.measures.at(-1));
    if (!input) continue;
    const { path, aggregate, window } = field;
    const isFigure = isAggregated(input);
    if (isFigure && aggregate)
      report.warn(
        'not-applicable',
        `${path}.aggregate`,
        'Its formula aggregates already, so this is skipped.',
      );
    const figure = isFigure ? input : aggregation(aggregate ?? 'sum', input);
    const isSame = (twin: PlannedMeasure): boolean =>
      JSON.stringify([twin.figure, twin.window]) === JSON.stringify([figure, window]);
    const own = distinguished(field, window?.type ?? aggregate ?? 'sum', measures, isSame);
    fields.measures.push(own);
    if (!measures.some(({ id }) => id === own.id))
      measures.push({ id: own.id, path, figure, input: isFigure ? undefined : input, window });
  }

  const findKey: KeyFinder = (name, { formula, timeUnit } = {}) => {
    const key = formula === undefined || formula === null ? keyNamed(name) : formulaKey(formula, names);
    if (typeof key === 'string' || timeUnit === undefined || timeUnit === null) return key;
    return TIME_UNITS.includes(timeUnit)
      ? { input: key.input, timeUnit: timeUnit as Key['timeUnit'] }
      : `${quote(timeUnit)} is not a time unit. Use one of ${TIME_UNITS.join(', ')}.`;
  };
  const keyNamed: KeyFinder = (name) => {
    if (schema.has(name)) return { input: { kind: 'column', name } };
    const dimension = dimensions.find(({ id }) => id === name);
    if (dimension) return { input: dimension.input, timeUnit: dimension.timeUnit, bin: dimension.bin };
    const measure = measures.find(({ id }) => id === name);
    if (!measure) return `No row has ${quote(name)}.${didYouMean(name, names.all)}`;
    return measure.input
      ? { input: measure.input }
      : `${quote(name)} is an aggregate, and a filter tests rows before they are grouped.`;
  };
  const plan: QueryPlan = {
    filter: planFilter(options.filter, schema, findKey, report),
    dimensions,
    measures,
    timeline: timelineOf(
      measures.map(({ figure }) => figure),
      dimensions,
      schema,
    ),
    calendar: calendarOf(options),
    missing: options.missing ?? 'gap',
  };
  return { plan, fields };
}

const TIME_UNITS: readonly unknown[] = [...PERIOD_UNITS, 'monthOfYear', 'dayOfWeek', 'hourOfDay', 'auto'];

/** A condition's formula, or what is wrong with it. */
function formulaKey(formula: unknown, names: Names): Key | string {
  try {
    const input = parseFormula(String(formula), names);
    return isAggregated(input)
      ? 'Its formula aggregates, and a filter tests rows before they are grouped.'
      : { input };
  } catch (error) {
    if (error instanceof FormulaError) return error.message;
    throw error;
  }
}

const sameKey = (a: Key, b: Key): boolean =>
  signatureOf({ input: a.input, timeUnit: a.timeUnit, bin: a.bin }) === signatureOf(b);

/** A field that repeats an id with another meaning gets an id of its own, such as `revenue (max)`. */
function distinguished<Own extends Field, Planned extends { id: string }>(
  field: Own,
  how: string,
  planned: readonly Planned[],
  isSame: (twin: Planned) => boolean,
): Own {
  let { id } = field;
  for (let n = 1; planned.some((twin) => twin.id === id && !isSame(twin)); n++)
    id = `${field.id} (${how}${n > 1 ? ` ${n}` : ''})`;
  return id === field.id ? field : { ...field, id, alias: field.alias === field.id ? id : field.alias };
}

/** The dates that are grouped by, else any in the table. Undefined where no figure needs them. */
export function timelineOf(
  figures: readonly Expression[],
  dimensions: readonly Key[],
  schema: Schema,
): Expression | undefined {
  if (!figures.flatMap(aggregationsOf).some(({ name }) => name === 'first' || name === 'last'))
    return undefined;
  const grouped = dimensions.find(({ timeUnit }) => timeUnit);
  if (grouped) return grouped.input;
  const named = dimensions.flatMap(({ input }) => (input.kind === 'column' ? input.name : []));
  const name = [...named, ...schema.names].find(schema.holdsDates);
  return name === undefined ? undefined : { kind: 'column', name };
}
