// The twin of `query/filter.ts`.

import { plainText } from '../../data/columns.js';
import { readDataset } from '../../data/dataset.js';
import { readNumber } from '../../data/numbers.js';
import { Report } from '../../diagnostics.js';
import { overLimit } from '../../limits.js';
import { filterRows } from '../../query/filter.js';
import type { Predicate, Test } from '../../query/plan.js';
import { Rows } from '../../query/rows.js';
import { spanOf } from '../../query/times.js';
import { isTime } from '../engine.js';
import { fail } from '../errors.js';
import type { Session } from '../session.js';
import { allOf, anyOf, carried, type Cell, cellOf, isAmong, unless } from './cells.js';
import type { Expressions } from './expressions.js';
import { compileKey } from './keys.js';
import { select } from './select.js';

const TOLERANCE = 1e-8;
const MOST_LISTED = 100_000;

/** A condition that is true for the rows that pass, and false or NULL for the others. */
export async function compileFilter(
  predicate: Predicate,
  sql: Expressions,
  session: Session,
  locale: string,
): Promise<string> {
  if (predicate.kind !== 'test') {
    const parts: string[] = [];
    for (const part of predicate.parts) parts.push(await compileFilter(part, sql, session, locale));
    return (predicate.kind === 'all' ? allOf : anyOf)(parts);
  }
  const { operator, key } = predicate;
  if (operator === '!=' || operator === 'not in')
    return unless(
      await compileFilter({ ...predicate, operator: operator === '!=' ? '=' : 'in' }, sql, session, locale),
    );
  const direct = (key.timeUnit ?? key.bin) ? undefined : directTest(predicate, sql, session);
  return direct ?? listedTest(predicate, sql, session, locale);
}

/** Undefined where SQL has no words for the test. */
function directTest(test: Test, sql: Expressions, session: Session): string | undefined {
  const {
    key: { input },
    operator,
    values,
  } = test;
  const { dialect, bind, clock } = sql;
  const value = sql.value(input);
  const among = (cells: readonly Cell[]): string => isAmong(value, cells, dialect, session);
  if (operator === 'contains')
    return value.kind === 'text'
      ? dialect.containsLower(`coalesce(${value.sql}, '')`, bind(plainText(values[0]).toLowerCase()))
      : undefined;
  const isEquality = operator === '=' || operator === '==' || operator === 'in';
  const nulls = isEquality && values.includes(null) ? [among([null])] : [];
  const present = values.filter((one) => one !== null);

  // 2030 is a year only beside dates, while Unix times are dates only beside a written one.
  const holdsDates = sql.holdsDates(input);
  const spans = values.map((one) => (holdsDates || Number.isNaN(readNumber(one)) ? spanOf(one) : undefined));
  const time = spans.some(Boolean) ? sql.time(input) : undefined;
  if (time) {
    const [first, second, ...rest] = spans.map((span) => span && clock.within(time, span));
    if (isEquality)
      return anyOf([
        ...[first, second, ...rest].flatMap((bounds) => (bounds ? allOf(bounds) : [])),
        ...nulls,
      ]);
    if (operator === 'between') return first && second && allOf([first[0], second[1]]);
    const [isFrom, isUpTo] = first!;
    return { '>=': isFrom, '<=': isUpTo, '>': `NOT ${isUpTo}`, '<': `NOT ${isFrom}` }[operator as '>'];
  }
  if (isTime(value)) return isEquality ? anyOf(nulls) : undefined;
  if (spans.some(Boolean) && sql.sample.times(input).clocks.some(Number.isFinite)) return undefined;

  if (isEquality) {
    const kept = present.filter((one) => operator !== '==' || typeof one === typeof cellOf(1, value));
    const texts = kept.map(plainText);
    if (value.kind === 'text') return anyOf([among(texts), ...nulls]);
    if (value.kind === 'boolean')
      return anyOf([among([true, false].filter((flag) => texts.includes(String(flag)))), ...nulls]);
    if (value.kind === 'integer' && (operator !== '=' || /^-?[1-9]\d*$/.test(texts[0])))
      return anyOf([among(texts.filter((text) => /^(?:0|-?[1-9]\d*)$/.test(text))), ...nulls]);
    if (operator !== '=')
      return anyOf([
        among(texts.filter((text) => String(+text) === text && Number.isFinite(+text)).map(Number)),
        ...nulls,
      ]);
  } else if (value.kind === 'text' || value.kind === 'boolean') return undefined;

  const [low, high = low] = values.map(readNumber);
  if (Number.isNaN(low + high)) return anyOf(nulls);
  const number = sql.numberIn(value);
  const [below, above] = [bind(low - TOLERANCE), bind(high + TOLERANCE)];
  const bounds: Record<string, string> = { '>=': below, '<': below, '<=': above, '>': above };
  return operator in bounds
    ? `${number} ${operator} ${bounds[operator]}`
    : `${number} BETWEEN ${below} AND ${above}`;
}

/** Tests each distinct value in memory, and lists those that pass. */
async function listedTest(test: Test, sql: Expressions, session: Session, locale: string): Promise<string> {
  const { dialect, relation, sample } = sql;
  const key = await compileKey(test.key, [], sql, session);
  const found = await session.run(
    select({ columns: [carried(key, dialect)], from: relation.from, groups: 1, limit: MOST_LISTED + 1 }),
  );
  if (found.length > MOST_LISTED) {
    const fix = `"${test.operator}" is worked out for each of them. Store the column as numbers or dates, or cast it in a view.`;
    fail('limit', 'filter', `At least ${overLimit(found.length, 'distinct values', MOST_LISTED, fix)}`);
  }
  const cells = found.map(([given]) => cellOf(given, key));
  const rows = new Rows(readDataset({ cell: cells.map(key.standIn) }, new Report()), sample.calendar);
  const own: Test = { ...test, key: { ...key.declaration, input: { kind: 'column', name: 'cell' } } };
  const passing = new Set(filterRows(own, rows, locale));
  const isShorter = passing.size <= cells.length / 2;
  const listed = isAmong(
    key,
    cells.filter((_, row) => passing.has(row) === isShorter),
    dialect,
    session,
  );
  return isShorter ? listed : unless(listed);
}
