import { crossGroupings, pick } from '../data/grouping.js';
import { memoize, type Source } from '../data/source.js';
import { quote, type Report } from '../diagnostics.js';
import type { ChartTypeSpec } from '../document/chart-types.js';
import { enforceLimit } from '../limits.js';
import { aggregate, measureValues } from './aggregate.js';
import type { Channel } from './channel.js';
import type { MeasureGroup, PlottedMeasure } from './measures.js';
import { findRuns, isOneRowEach, rowsOfRun, type Runs } from './runs.js';
import type { Strand } from './strand.js';

export type Channels = Record<'category' | 'color' | 'detail' | 'row' | 'column' | 'player', Channel>;

/** The strands of one measure group in one cell of the pivot. */
export interface Pane {
  rowKey: number;
  columnKey: number;
  group: MeasureGroup;
  strands: Strand[];
}

export interface FoldInput {
  source: Source;
  spec: ChartTypeSpec;
  channels: Channels;
  groups: MeasureGroup[];
  report: Report;
}

/** Folds the measures and pivots the rows: a pane for every frame, row, column and group, with or without data. */
export function foldIntoPanes(input: FoldInput): Pane[] {
  const { source, spec, channels, groups, report } = input;
  const { category, color, detail, row, column, player } = channels;
  const [rowCount, columnCount] = [Math.max(row.size, 1), Math.max(column.size, 1)];
  enforceLimit('panels', rowCount * columnCount * groups.length, 'dimensions', report);

  const series = crossGroupings([color.grouping, detail.grouping], source.count);
  const spansMeasures = category.hasMeasure && !color.hasMeasure && !detail.hasMeasure && !spec.mixed;
  const measureCount = new Set(groups.flatMap(({ measures }) => measures.map(({ index }) => index))).size;
  const seriesCount = series.firstRows.length * (spansMeasures ? 1 : measureCount);
  enforceLimit('series', seriesCount, 'dimensions', report);
  // A slice or a leaf belongs to one series, so these never fill a table of categories by series.
  if (spec.arrangement !== 'parts' && !spec.named)
    enforceLimit('cells', seriesCount * category.size, 'dimensions', report);

  const partition = crossGroupings([series, row.grouping, column.grouping, player.grouping], source.count);
  const table = findRuns(partition, spec.arrangement === 'points' ? undefined : category.grouping);
  // Where each run is one row, it starts at its own index.
  const runIndexes = isOneRowEach(table) ? table.starts : table.categories.map((_, run) => run);
  const valuesOf = memoize((measure: PlottedMeasure) => aggregateRuns(table, measure, input));

  const panes: Pane[] = [];
  for (let line = 0; line < rowCount * Math.max(player.size, 1); line++) {
    const rowKey = line % rowCount;
    for (let columnKey = 0; columnKey < columnCount; columnKey++) {
      for (const group of groups) panes.push({ rowKey, columnKey, group, strands: [] });
    }
  }
  partition.firstRows.forEach((first, part) => {
    const [from, to] = [table.partitions[part], table.partitions[part + 1]];
    const cell =
      (player.keyAt(first, 0) * rowCount + row.keyAt(first, 0)) * columnCount + column.keyAt(first, 0);
    const strandOf = (measure: PlottedMeasure): Strand => ({
      colorKey: color.keyAt(first, measure.index),
      detailKey: detail.keyAt(first, measure.index),
      measure,
      categories: category.hasMeasure
        ? table.categories
            .subarray(from, to)
            .map((group) => category.keyAt(category.grouping.firstRows[group], measure.index))
        : table.categories.subarray(from, to),
      values: valuesOf(measure).subarray(from, to),
      runs: runIndexes.subarray(from, to),
      table,
    });
    groups.forEach(({ measures }, i) => {
      const strands = measures.map(strandOf);
      panes[cell * groups.length + i].strands.push(
        ...(spansMeasures && strands.length > 1 ? [joinStrands(strands)] : strands),
      );
    });
  });
  return panes;
}

function joinStrands(strands: Strand[]): Strand {
  const join = (column: 'categories' | 'values' | 'runs'): number[] =>
    strands.flatMap((strand) => [...strand[column]]);
  return {
    ...strands[0],
    measure: undefined,
    measures: strands.flatMap(({ measure, runs }) => Array.from(runs, () => measure!)),
    categories: Int32Array.from(join('categories')),
    values: Float64Array.from(join('values')),
    runs: Int32Array.from(join('runs')),
  };
}

function aggregateRuns(
  table: Runs,
  measure: PlottedMeasure,
  { source, spec, channels, report }: FoldInput,
): Float64Array {
  const { order, starts } = table;
  const cells = measureValues(measure, source);
  // A point is one row, so there is nothing to count or combine.
  const how = spec.arrangement === 'points' ? undefined : measure.aggregate;
  if (isOneRowEach(table) && how !== 'count') return pick(cells, order);
  const values = new Float64Array(table.categories.length);
  // A calendar with no dates has no marks for rows to fall on.
  const mayRepeat = spec.samples || (spec.arrangement === 'days' && channels.category.real.length === 0);
  let repeated: Int32Array | undefined;
  for (let run = 0; run < values.length; run++) {
    if (starts[run + 1] - starts[run] === 1 && how !== 'count') values[run] = cells[order[starts[run]]];
    else {
      const rows = rowsOfRun(table, run);
      values[run] = aggregate(cells, rows, how);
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
