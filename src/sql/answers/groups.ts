import { bySignature, type Aggregation, aggregationsOf, type Expression } from '../../query/plan.js';
import { figureReader } from '../../query/answer.js';
import { withoutDust } from '../../query/dust.js';
import { overLimit } from '../../limits.js';
import { carried, type Cell, cellOf, numberOf } from '../compile/cells.js';
import { Columns, select } from '../compile/select.js';
import type { Value } from '../engine.js';
import { fail } from '../errors.js';
import type { Question } from '../question.js';

export const MOST_GROUPS = 500_000;

/** The rows of the table that agree in some keys. */
export interface Group {
  cells: Cell[];
  count: number;
  /** One for each figure that was asked for. NaN where it has none. */
  figures: number[];
  /** What each of `extras` gave. */
  extras: unknown[];
}

export interface GroupRequest {
  keys: readonly Value[];
  figures: readonly Expression[];
  /** Further aggregates, as SQL. */
  extras?: readonly string[];
  /** Beside the question's own conditions. */
  where?: readonly string[];
  /** Comes before the order of the groups' first rows. */
  order?: readonly string[];
  /** Default: more than `MOST_GROUPS` are refused. */
  limit?: number;
  /** Makes the statement itself, from one that gives all groups and has the columns of `extras` at `places`. */
  narrow?(all: string, places: readonly number[]): string;
  isLast?: boolean;
}

/** A sum this small may be what is left of numbers that cancel out. */
const SUSPECT = 1e-6;

/** Groups in the order in which they are first met, or by their keys where rows have no order. */
export async function fetchGroups(
  request: GroupRequest,
  question: Question,
  isCareful = false,
): Promise<Group[]> {
  const {
    keys,
    figures,
    extras = [],
    where = [],
    order = [],
    limit = MOST_GROUPS + 1,
    narrow,
    isLast,
  } = request;
  const { sql, session } = question;
  const {
    dialect,
    relation: { from, ordinal },
  } = sql;
  const columns = new Columns(keys.map((key) => carried(key, dialect)));
  const countAt = columns.add(dialect.double('count(*)'));
  const placeOf = bySignature((aggregation: Aggregation) => columns.add(sql.number(aggregation)));
  const sizeAt = bySignature(({ input }: Aggregation) => columns.add(`sum(abs(${sql.number(input!)}))`));
  const aggregations = figures.flatMap(aggregationsOf);
  const sums = aggregations.filter(({ name }) => name === 'sum');
  aggregations.forEach(placeOf);
  if (isCareful) sums.forEach(sizeAt);
  const extraPlaces = extras.map((extra) => columns.add(extra));

  const clauses = { from, where: [...question.where, ...where], groups: keys.length };
  const inOrder = keys.length === 0 ? [] : ordinal ? [`min(${ordinal})`] : keys.map((_, i) => String(i + 1));
  const found = await session.run(
    narrow
      ? `${narrow(select({ columns: columns.all, ...clauses }), extraPlaces)}\nLIMIT ${limit}`
      : select({ columns: columns.all, ...clauses, order: [...order, ...inOrder], limit }),
    isLast,
  );
  if (found.length > MOST_GROUPS) {
    const fix = 'Set "topN", group dates with "timeUnit" or numbers with "bin", or add a "filter".';
    fail('limit', 'dimensions', `At least ${overLimit(found.length, 'groups', MOST_GROUPS, fix)}`);
  }
  const isSuspect = (row: unknown[]): boolean =>
    sums.some((sum) => numberOf(row[placeOf(sum)]) !== 0 && Math.abs(numberOf(row[placeOf(sum)])) < SUSPECT);
  if (!isCareful && found.some(isSuspect)) return fetchGroups(request, question, true);

  function aggregate(aggregation: Aggregation, [group]: Int32Array): number {
    const row = found[group];
    const value = numberOf(row[placeOf(aggregation)]);
    if (aggregation.name !== 'sum') return value;
    const size = isCareful ? numberOf(row[sizeAt(aggregation)]) : Math.abs(value);
    return withoutDust(value, size * Math.sqrt(numberOf(row[countAt]) - 1));
  }
  const readers = figures.map((figure) => figureReader(figure, { aggregate }));
  return found
    .map((row, group) => ({
      cells: keys.map((key, i) => cellOf(row[i], key)),
      count: numberOf(row[countAt]),
      figures: readers.map((read) => read(Int32Array.of(group))),
      extras: extraPlaces.map((place) => row[place]),
    }))
    .filter(({ count }) => count > 0);
}

/** Equal for groups with the same values. */
export const identityOf = (cells: readonly Cell[]): string => JSON.stringify(cells);

/** A figure as JSON holds it. */
export const orNull = (figure: number): number | null => (Number.isFinite(figure) ? figure : null);
