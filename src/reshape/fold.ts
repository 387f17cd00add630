import { memoize } from '../../builders/shared/utils.js';
import { crossGroupings, pick } from '../data/grouping.js';
import type { Source } from '../data/source.js';
import { quote, type Report } from '../diagnostics.js';
import { enforceLimit } from '../limits.js';
import { aggregate, figureOf, measureValues } from './aggregate.js';
import { type Buckets, findBuckets, isOneRowEach, rowsOfBucket } from './buckets.js';
import type { Channel } from './channel.js';
import type { Encoding } from './encoding.js';
import type { MeasureGroup, PlottedMeasure } from './measures.js';
import type { SeriesData } from './series-data.js';

export type Channels = Record<'category' | 'color' | 'detail' | 'row' | 'column' | 'player', Channel>;

/** The series of one measure group in one cell of the pivot. */
export interface FacetData {
  rowKey: number;
  columnKey: number;
  group: MeasureGroup;
  series: SeriesData[];
}

export interface FoldInput {
  source: Source;
  encoding: Encoding;
  channels: Channels;
  groups: MeasureGroup[];
  report: Report;
}

/** Folds the measures and pivots the rows: a facet for every frame, row, column and group, with or without data. */
export function foldIntoFacets(input: FoldInput): FacetData[] {
  const { source, encoding, channels, groups, report } = input;
  const { category, color, detail, row, column, player } = channels;
  const [rowCount, columnCount] = [Math.max(row.size, 1), Math.max(column.size, 1)];
  enforceLimit('panels', rowCount * columnCount * groups.length, 'dimensions', report);

  const series = crossGroupings([color.grouping, detail.grouping], source.count);
  const spansMeasures =
    category.hasMeasure && !color.hasMeasure && !detail.hasMeasure && !encoding.seriesPerMeasure;
  const measureCount = new Set(groups.flatMap(({ measures }) => measures.map(({ index }) => index))).size;
  const seriesCount = series.firstRows.length * (spansMeasures ? 1 : measureCount);
  enforceLimit('series', seriesCount, 'dimensions', report);
  if (!encoding.sparse) enforceLimit('cells', seriesCount * category.size, 'dimensions', report);

  const partition = crossGroupings([series, row.grouping, column.grouping, player.grouping], source.count);
  const table = findBuckets(partition, encoding.rows === 'points' ? undefined : category.grouping);
  // Where each bucket is one row, it starts at its own index.
  const bucketIndexes = isOneRowEach(table) ? table.starts : table.categories.map((_, bucket) => bucket);
  const valuesOf = memoize((measure: PlottedMeasure) => aggregateBuckets(table, measure, input));

  const facets: FacetData[] = [];
  for (let line = 0; line < rowCount * Math.max(player.size, 1); line++) {
    const rowKey = line % rowCount;
    for (let columnKey = 0; columnKey < columnCount; columnKey++) {
      for (const group of groups) facets.push({ rowKey, columnKey, group, series: [] });
    }
  }
  partition.firstRows.forEach((first, part) => {
    const [from, to] = [table.partitions[part], table.partitions[part + 1]];
    const cell =
      (player.keyAt(first, 0) * rowCount + row.keyAt(first, 0)) * columnCount + column.keyAt(first, 0);
    const seriesOf = (measure: PlottedMeasure): SeriesData => ({
      colorKey: color.keyAt(first, measure.index),
      detailKey: detail.keyAt(first, measure.index),
      measure,
      categories: category.hasMeasure
        ? table.categories
            .subarray(from, to)
            .map((group) => category.keyAt(category.grouping.firstRows[group], measure.index))
        : table.categories.subarray(from, to),
      values: valuesOf(measure).subarray(from, to),
      buckets: bucketIndexes.subarray(from, to),
      table,
    });
    groups.forEach(({ measures }, i) => {
      const series = measures.map(seriesOf);
      facets[cell * groups.length + i].series.push(
        ...(spansMeasures && series.length > 1 ? [joinSeries(series)] : series),
      );
    });
  });
  return facets;
}

function joinSeries(series: SeriesData[]): SeriesData {
  const join = (column: 'categories' | 'values' | 'buckets'): number[] =>
    series.flatMap((data) => [...data[column]]);
  return {
    ...series[0],
    measure: undefined,
    measures: series.flatMap(({ measure, buckets }) => Array.from(buckets, () => measure!)),
    categories: Int32Array.from(join('categories')),
    values: Float64Array.from(join('values')),
    buckets: Int32Array.from(join('buckets')),
  };
}

function aggregateBuckets(
  table: Buckets,
  measure: PlottedMeasure,
  { source, encoding, report }: FoldInput,
): Float64Array {
  const { order, starts } = table;
  const cells = measureValues(measure, source);
  // A point is one row, so there is nothing to count or combine.
  const how = encoding.rows === 'points' ? undefined : measure.aggregate;
  if (isOneRowEach(table) && how !== 'count') return pick(cells, order);
  const values = new Float64Array(table.categories.length);
  const figure = figureOf(measure, source);
  const mayRepeat = encoding.rows === 'samples';
  let repeated: Int32Array | undefined;
  for (let bucket = 0; bucket < values.length; bucket++) {
    if (starts[bucket + 1] - starts[bucket] === 1 && how !== 'count')
      values[bucket] = cells[order[starts[bucket]]];
    else {
      const rows = rowsOfBucket(table, bucket);
      values[bucket] = figure(rows);
      if (!how && !repeated && !mayRepeat && areRepeats(rows, cells, source)) repeated = rows;
    }
  }
  if (repeated) {
    const [first, second] = Array.from(repeated.subarray(0, 2), source.datasetIndex);
    const message = `Several rows (such as ${first} and ${second}) fall on one mark of ${quote(measure.id)}, so they are summed. Set "aggregate" to sum, mean, min, max, count or median, or give the dimension that tells them apart a channel.`;
    report.warn('repeated-rows', measure.path, message);
  }
  return values;
}

function areRepeats(rows: Int32Array, cells: Float64Array, source: Source): boolean {
  return !source.isGathered?.(rows[0]) && aggregate(cells, rows, 'count') > 1;
}
