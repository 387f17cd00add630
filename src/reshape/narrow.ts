import { memoize } from '../../builders/shared/utils.js';
import { internCells } from '../data/columns.js';
import { looselyEqual } from '../data/compare.js';
import { readTime } from '../data/dates.js';
import type { DimensionField } from '../data/fields.js';
import { crossGroupings, indexesWhere } from '../data/grouping.js';
import { reportUnknownField } from '../data/misreads.js';
import { type Source, subset } from '../data/source.js';
import { quote, type Report } from '../diagnostics.js';
import type { Page, TopN } from '../document/types/data-options.js';
import { aggregate, measureValues } from './aggregate.js';
import { findBuckets, rowsOfBucket } from './buckets.js';
import type { PlottedMeasure } from './measures.js';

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

/** The rows that have a place on a time axis, or undefined when the categories are not dates. */
export function selectDated(
  source: Source,
  category: readonly DimensionField[],
  path: string,
  report: Report,
): Source | undefined {
  const { codes, values } = source.dimension(category[0]?.id ?? '');
  const isDate = values.map((value) => readTime(value) !== undefined);
  if (category.length !== 1 || !isDate.includes(true)) {
    if (source.count > 0)
      report.warn(
        'not-dates',
        path,
        'A time axis needs one dimension of dates on it, so categories are spaced evenly.',
      );
    return undefined;
  }
  if (isDate.includes(false)) {
    report.warn(
      'unreadable-date',
      category[0].path,
      `${quote(values[isDate.indexOf(false)])} is not a date, so rows like it are left off the time axis.`,
    );
  }
  return subset(
    source,
    indexesWhere(source.count, (row) => isDate[codes[row]]),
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
  const columns = measures.map((measure) => measureValues(measure, source));
  const totals = grouping.firstRows.map((_, group) =>
    measures.reduce(
      (sum, measure, i) =>
        sum + (aggregate(columns[i], rowsOfBucket(buckets, group), measure.aggregate) || 0),
      0,
    ),
  );
  const taken = new Int32Array(totals.length);
  const hasRoom = (group: number): boolean =>
    taken[within ? source.dimension(within.id).codes[grouping.firstRows[group]] : 0]++ < count;
  const kept = new Set([...totals.keys()].sort((a, b) => totals[b] - totals[a]).filter(hasRoom));
  const isGathered = (row: number): boolean => !kept.has(grouping.codes[row]);
  if (topN.other === false)
    return subset(
      source,
      indexesWhere(source.count, (row) => !isGathered(row)),
    );

  // A symbol cannot be mistaken for a real category that is also called "Other".
  const other = Symbol(typeof topN.other === 'string' ? topN.other || otherWord : otherWord);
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
