import { listOf } from '../../../builders/shared/utils.js';
import { plainText } from '../../data/columns.js';
import { dateFinder, looselyEqual } from '../../data/compare.js';
import { readTime, type TimeReader, timeReader } from '../../data/dates.js';
import { MEASURE_ID, MEASURE_NAME, MEASURE_VALUE, type MeasureField } from '../../data/fields.js';
import { reportUnknownField } from '../../data/misreads.js';
import { readNumber } from '../../data/numbers.js';
import type { Source } from '../../data/source.js';
import { quote, type Report } from '../../diagnostics.js';
import { type Entries, isEntries } from '../../document/conform.js';
import type { Operator } from '../../document/types/selectors.js';
import type { Features } from '../../features/features.js';

/** Reads a folded row: a source row, seen as the mark of one measure, with that mark's value. */
type Reader<T> = (row: number, measure: MeasureField | undefined, value: number) => T;

export type RowTest = Reader<boolean>;

export interface SelectorContext {
  source: Source;
  /** The ids of the plotted measures. A folded row holds only its own of these. */
  plotted: ReadonlySet<string>;
  /** The ids of all measures, whose cells are read as numbers. */
  numeric: ReadonlySet<string>;
  features: Features;
  report: Report;
}

const never: RowTest = () => false;

const someOf = (tests: RowTest[]): RowTest =>
  tests.length === 1 ? tests[0] : (row, measure, value) => tests.some((test) => test(row, measure, value));
const allOf = (tests: RowTest[]): RowTest =>
  tests.length === 1 ? tests[0] : (row, measure, value) => tests.every((test) => test(row, measure, value));

/** Bare values and partial rows are alternatives. Conditions must all hold, unless `anyIsEnough`. */
export function compileSelectors(
  selectors: unknown,
  path: string,
  context: SelectorContext,
  anyIsEnough = false,
): RowTest {
  const alternatives: RowTest[] = [];
  const conditions: RowTest[] = [];
  const bare: unknown[] = [];
  listOf(selectors).forEach((selector, i) => {
    const at = Array.isArray(selectors) ? `${path}[${i}]` : path;
    if (selector === null || selector === undefined) return;
    if (typeof selector !== 'object' || selector instanceof Date) bare.push(selector);
    else if (!isEntries(selector)) {
      context.report.warn(
        'bad-selector',
        at,
        'A list inside a list is not a selector, so it matches nothing. Use a value, a partial row or a condition.',
      );
    } else if ('field' in selector && (selector.operator ?? selector.op ?? null) !== null) {
      (anyIsEnough ? alternatives : conditions).push(condition(selector, at, context));
    } else if ('field' in selector && Object.keys(selector).length === 1 && !context.source.has('field')) {
      (anyIsEnough ? alternatives : conditions).push(holdsAny(listOf(selector.field), context));
    } else alternatives.push(partialRow(selector, at, context));
  });
  if (bare.length > 0) alternatives.push(anyFieldIsAmong(bare, context));
  const tests = alternatives.length > 0 ? [someOf(alternatives), ...conditions] : conditions;
  return tests.length > 0 ? allOf(tests) : never;
}

function fieldReader(field: string, { source, plotted, numeric }: SelectorContext): Reader<unknown> {
  if (field === MEASURE_ID) return (_, measure) => measure?.id;
  if (field === MEASURE_NAME) return (_, measure) => measure?.alias;
  if (field === MEASURE_VALUE) return (_row, _measure, value) => value;
  if (plotted.has(field)) return (_, measure, value) => (measure?.id === field ? value : undefined);
  if (!numeric.has(field)) return (row) => source.cell(row, field);
  const { values } = source.measure(field);
  return (row) => values[row];
}

function fieldTest(field: string, test: (cell: unknown) => boolean, context: SelectorContext): RowTest {
  const read = fieldReader(field, context);
  return (row, measure, value) => test(read(row, measure, value));
}

/** A date has no literal in JSON, so text may stand for one. */
const isSame = (cell: unknown, wanted: unknown): boolean =>
  cell instanceof Date
    ? looselyEqual(cell, wanted)
    : wanted === null
      ? cell === null || cell === undefined || cell !== cell
      : cell === wanted;

function anyFieldIsAmong(values: readonly unknown[], context: SelectorContext): RowTest {
  const fields = [MEASURE_ID, MEASURE_NAME, MEASURE_VALUE, ...context.source.columns.map(({ key }) => key)];
  const [wanted, findDate] = [new Set(values), dateFinder(values)];
  const isAmong: CellTest = (cell) => (cell instanceof Date ? findDate(cell) >= 0 : wanted.has(cell));
  return someOf(fields.map((field) => fieldTest(field, isAmong, context)));
}

const holdsAny = (fields: readonly unknown[], context: SelectorContext): RowTest =>
  someOf(fields.map((field) => fieldTest(plainText(field), (cell) => cell !== undefined, context)));

function partialRow(selector: Entries, path: string, context: SelectorContext): RowTest {
  if ('field' in selector && !context.source.has('field')) {
    context.report.warn(
      'bad-selector',
      path,
      'It has a "field" but no "operator", so it matches nothing. Add one, such as "=" or "in".',
    );
    return never;
  }
  const entries = Object.entries(selector);
  if (!entries.every(([field]) => isKnown(field, path, context))) return never;
  return allOf(entries.map(([field, wanted]) => fieldTest(field, (cell) => isSame(cell, wanted), context)));
}

function isKnown(field: string, path: string, { source, report }: SelectorContext): boolean {
  if (source.count === 0 || [MEASURE_ID, MEASURE_NAME, MEASURE_VALUE].includes(field) || source.has(field))
    return true;
  reportUnknownField(field, path, 'this selector matches nothing', source, report);
  return false;
}

const TOLERANCE = 1e-8;

/** Negative, zero or positive as the cell is below, at or above the bound; NaN when they do not compare. */
function comparer(bound: unknown, read: TimeReader): (cell: unknown) => number {
  const [number, time] = [readNumber(bound), read(bound)?.ms ?? NaN];
  return (cell) => {
    if (cell === null || cell === undefined || cell === '') return NaN;
    const difference =
      cell instanceof Date ? +cell - time : (typeof cell === 'number' ? cell : readNumber(cell)) - number;
    if (!Number.isNaN(difference)) return Math.abs(difference) <= TOLERANCE ? 0 : difference;
    if (typeof cell !== 'string' || typeof bound !== 'string') return NaN;
    const later = (read(cell)?.ms ?? NaN) - time;
    return Number.isNaN(later) ? Number(cell > bound) - Number(cell < bound) : later;
  };
}

type CellTest = (cell: unknown) => boolean;

const ordering =
  (holds: (difference: number) => boolean) =>
  ([bound]: readonly unknown[], read: TimeReader): CellTest => {
    const compare = comparer(bound, read);
    return (cell) => holds(compare(cell));
  };

function membership(values: readonly unknown[]): CellTest {
  const texts = new Set(values.map((value) => (value === null ? null : plainText(value))));
  const findDate = dateFinder(values);
  return (cell) =>
    cell instanceof Date
      ? findDate(cell) >= 0
      : texts.has(cell === null || cell === undefined ? null : plainText(cell));
}

const not =
  (test: CellTest): CellTest =>
  (cell) =>
    !test(cell);

export const operators: Record<Operator, (values: readonly unknown[], read: TimeReader) => CellTest> = {
  '=': ([wanted]) => {
    const number = readNumber(wanted);
    return (cell) =>
      looselyEqual(cell, wanted) || (typeof cell === 'number' && Math.abs(cell - number) <= TOLERANCE);
  },
  '==':
    ([wanted]) =>
    (cell) =>
      isSame(cell, wanted),
  '!=':
    ([wanted]) =>
    (cell) =>
      !isSame(cell, wanted),
  '>': ordering((difference) => difference > 0),
  '<': ordering((difference) => difference < 0),
  '>=': ordering((difference) => difference >= 0),
  '<=': ordering((difference) => difference <= 0),
  between(values, read) {
    const [low, high] = values.map((bound) => comparer(bound, read));
    return (cell) => low(cell) >= 0 && high(cell) <= 0;
  },
  in: membership,
  'not in': (values) => not(membership(values)),
  contains:
    ([part]) =>
    (cell) =>
      plainText(cell ?? '')
        .toLowerCase()
        .includes(plainText(part).toLowerCase()),
};

function condition(selector: Entries, path: string, context: SelectorContext): RowTest {
  const operator = (selector.operator ?? selector.op) as Operator;
  const values = listOf(selector.value);
  const refuse = (problem: string): RowTest => {
    context.report.warn('bad-selector', path, `${problem} The selector matches nothing.`);
    return never;
  };
  if (typeof operator !== 'string' || !Object.hasOwn(operators, operator)) {
    return refuse(`${quote(operator)} is not an operator. Use one of ${Object.keys(operators).join(', ')}.`);
  }
  if (selector.value === undefined) return refuse(`${quote(operator)} needs a "value".`);
  if (operator === 'between' && values.length !== 2) return refuse('"between" needs a value of [low, high].');
  const fields = listOf(selector.field).map(plainText);
  if (!fields.every((field) => isKnown(field, path, context))) return never;
  const namesDate = values.slice(0, 2).some((value) => typeof value === 'string' && readTime(value));
  return someOf(
    fields.map((field) => {
      const read = namesDate ? timeReader(context.source.dimension(field).values) : readTime;
      return fieldTest(field, operators[operator](values, read), context);
    }),
  );
}
