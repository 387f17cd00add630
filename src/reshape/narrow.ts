import { groupBy, memoize, sum } from '../../builders/shared/utils.js';
import { internCells } from '../data/columns.js';
import { looselyEqual } from '../data/compare.js';
import { timesOf } from '../data/dates.js';
import type { DimensionField } from '../data/fields.js';
import { crossGroupings, indexesWhere } from '../data/grouping.js';
import { reportUnknownField } from '../data/misreads.js';
import { readNumber } from '../data/numbers.js';
import { type Source, subset } from '../data/source.js';
import { quote, type Report } from '../diagnostics.js';
import type { Page, TopN } from '../document/types/data-options.js';
import { figureOf } from './aggregate.js';
import { findBuckets, rowsOfBucket } from './buckets.js';
import type { PlottedMeasure } from './measures.js';
import type { RowSelection } from './reshape.js';

/** The rows of the current page. */
export function selectPage(source: Source, page: Page | undefined, report: Report): Source {
  if (!page || source.count === 0) return source;
  const { field, currentValue } = page;
  if (!source.has(field)) {
    reportUnknownField(field, 'page.field', 'all rows are drawn', source, report);
    return source;
  }
  const { codes, values } = source.dimension(field);
  const onPage = values.map((value, code) =>
    currentValue === undefined ? code === 0 : looselyEqual(value, currentValue),
  );
  if (!onPage.includes(true)) {
    const pages = values.slice(0, 8).map(quote).join(', ');
    report.warn(
      'no-match',
      'page.currentValue',
      `No row has ${quote(currentValue)} in ${quote(field)}. Its values start ${pages}.`,
    );
  }
  return subset(
    source,
    indexesWhere(source.count, (row) => onPage[codes[row]]),
  );
}

/** The rows that have a place on an axis of time or of numbers, or undefined when the categories are neither. */
export function selectPlaced(
  type: 'time' | 'linear',
  path: string,
  { source, encoding: { category }, report }: RowSelection,
): Source | undefined {
  const { codes, values } = source.dimension(category[0]?.id ?? '');
  const isTime = type === 'time';
  const [noun, places] = isTime
    ? ['date', timesOf(values).ms]
    : ['number', Float64Array.from(values, readNumber)];
  if (category.length !== 1 || places.every(Number.isNaN)) {
    const message = `A ${type} axis needs one dimension of ${noun}s on it, so categories are spaced evenly.`;
    if (source.count > 0) report.warn(isTime ? 'not-dates' : 'not-numbers', path, message);
    return undefined;
  }
  if (!places.includes(NaN)) return source;
  report.warn(
    isTime ? 'unreadable-date' : 'unreadable-number',
    category[0].path,
    `${quote(values[places.findIndex(Number.isNaN)])} is not a ${noun}, so rows like it are left off the ${type} axis.`,
  );
  return subset(
    source,
    indexesWhere(source.count, (row) => !Number.isNaN(places[codes[row]])),
  );
}

/**
 * Keeps the largest categories, and puts the rows of the rest under one stand-in value, or drops them.
 * Each value of `within` has largest categories of its own.
 */
export function gatherRest(
  source: Source,
  topN: TopN,
  category: readonly DimensionField[],
  measures: readonly PlottedMeasure[],
  otherWord: string,
  within?: DimensionField,
): Source {
  const grouping = crossGroupings(
    [...category, ...(within ? [within] : [])].map(({ id }) => source.dimension(id)),
    source.count,
  );
  const count = Math.floor(topN.count);
  if (grouping.firstRows.length <= count) return source;

  const buckets = findBuckets(grouping, grouping);
  const figures = measures.map((measure) => figureOf(measure, source, 'size'));
  const { rest } = source;
  const totals = grouping.firstRows.map((row, group) => {
    if (rest && category.every(({ id }) => source.cell(row, id) === rest[id])) return -Infinity;
    const own = figures.map((figure) => figure(rowsOfBucket(buckets, group))).filter(Number.isFinite);
    // A category with no value is not a zero, which would beat every negative one.
    return own.length > 0 ? sum(own) : -Number.MAX_VALUE;
  });
  const name = (typeof topN.other === 'string' && topN.other) || otherWord;
  // A category that is itself called "Other" joins the rest, or two would have that name.
  const isNamesake = (group: number): boolean =>
    topN.other !== false &&
    category.every(({ id }) => {
      const cell = source.cell(grouping.firstRows[group], id);
      return typeof cell === 'string' && cell.trim().toLowerCase() === name.toLowerCase();
    });
  const ranked = [...totals.keys()].sort((a, b) => totals[b] - totals[a]);
  const rivals = groupBy(
    ranked,
    (group) => within && source.dimension(within.id).codes[grouping.firstRows[group]],
  );
  const kept = new Set(
    [...rivals.values()].flatMap((groups) =>
      // To call one category "Other" would only hide its name.
      groups.length <= count + Number(topN.other !== false && !within && !rest)
        ? groups
        : groups.filter((group) => !isNamesake(group)).slice(0, count),
    ),
  );
  if (kept.size === totals.length) return source;
  const isGathered = (row: number): boolean => !kept.has(grouping.codes[row]);
  if (topN.other === false)
    return subset(
      source,
      indexesWhere(source.count, (row) => !isGathered(row)),
    );

  // A symbol cannot be mistaken for a value of the data.
  const other = Symbol(name);
  return {
    ...source,
    isGathered,
    dimension: memoize((key) => {
      const column = source.dimension(key);
      if (!category.some(({ id }) => id === key)) return column;
      return internCells(source.count, (row) => (isGathered(row) ? other : column.values[column.codes[row]]));
    }),
  };
}
