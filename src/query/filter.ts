import { readTime } from '../data/dates.js';
import { indexesWhere } from '../data/grouping.js';
import { operators } from '../resolve/selection/selectors.js';
import { COMPARISONS } from './evaluate.js';
import { readKey, stepWriter, withValues } from './keys.js';
import type { Comparison, Predicate, Test } from './plan.js';
import type { Rows } from './rows.js';

type RowTest = (row: number) => boolean;

const RANGES = ['between', '<', '<=', '>', '>='];

/** The rows that pass a filter. */
export const filterRows = (filter: Predicate, rows: Rows, locale: string): Int32Array =>
  indexesWhere(rows.count, rowTest(filter, rows, locale));

function rowTest(predicate: Predicate, rows: Rows, locale: string): RowTest {
  if (predicate.kind !== 'test') {
    const tests = predicate.parts.map((part) => rowTest(part, rows, locale));
    return predicate.kind === 'all'
      ? (row) => tests.every((test) => test(row))
      : (row) => tests.some((test) => test(row));
  }
  const { operator } = predicate;
  if (operator === '!=' || operator === 'not in') {
    const holds = rowTest({ ...predicate, operator: operator === '!=' ? '=' : 'in' }, rows, locale);
    return (row) => !holds(row);
  }
  const { timeUnit, bin } = predicate.key;
  return timeUnit || bin
    ? stepTest(predicate, rows, locale)
    : (dateTest(predicate, rows) ?? cellTest(predicate, rows));
}

function cellTest({ key, operator, values }: Test, rows: Rows): RowTest {
  const [holds, cellAt] = [operators[operator](values, readTime), rows.cells(key.input)];
  if (rows.isKept && operator === 'in') {
    const { codes, values: distinct } = rows.interned(key.input);
    const passes = distinct.map(holds);
    return (row) => passes[codes[row]];
  }
  if (
    rows.isKept &&
    key.input.kind === 'column' &&
    RANGES.includes(operator) &&
    values.every(Number.isFinite)
  ) {
    const { values: numbers, unreadable } = rows.source.measure(key.input.name);
    if (!unreadable) return (row) => holds(numbers[row]);
  }
  return (row) => holds(cellAt(row));
}

/** A period or a bin is named by its value, or by its text. */
function stepTest({ key, operator, values }: Test, rows: Rows, locale: string): RowTest {
  const column = readKey(key, rows);
  const holds = operators[operator](values, readTime);
  const write = stepWriter(column.steps!, locale);
  const byText = write && ['=', '==', 'in', 'contains'].includes(operator) ? write : undefined;
  const passes = withValues(column, rows.calendar).values.map(
    (value) => holds(value) || (byText !== undefined && value !== null && holds(byText(value as number))),
  );
  return (row) => passes[column.codes[row]];
}

function dateTest(test: Test, rows: Rows): RowTest | undefined {
  const { key, operator, values } = test;
  if (operator === 'contains') return undefined;
  if (operator === 'between') {
    const [from, to] = values.map((value) => rows.dateEdges(key.input, value));
    if (!from || !to) return undefined;
    const [{ times: starts, low }, { times: ends, high }] = [from, to];
    return (row) => Number(starts[row] >= low) + Number(ends[row] < high) === 2;
  }
  const comparers = values.map((value) => rows.dateComparer(key.input, value));
  if (operator === 'in') {
    const dates = comparers.filter((compare) => compare !== undefined);
    if (dates.length === 0) return undefined;
    const isListed = cellTest(test, rows);
    return (row) => dates.some((compare) => compare(row) === 0) || isListed(row);
  }
  const [compare] = comparers;
  const holds = COMPARISONS[operator === '==' ? '=' : (operator as Comparison)];
  return compare && ((row) => holds(compare(row)));
}
