import { indexesWhere, pick } from '../data/grouping.js';
import type { PlottedMeasure } from './measures.js';
import { rowsOfBucket, type Buckets } from './buckets.js';

/** One series of one panel before it has a style: its marks as columns, each traceable to its rows. */
export interface SeriesData {
  colorKey: number;
  detailKey: number;
  /** Absent when the measures are categories, and one series runs across them. */
  measure?: PlottedMeasure;
  /** Keys of the category channel until `order` has run; then places on the axis, ascending. */
  categories: Int32Array;
  /** NaN where the rows hold no number. */
  values: Float64Array;
  /** Each mark's bucket. */
  buckets: Int32Array;
  /** Each mark's measure, where `measure` is absent. */
  measures?: PlottedMeasure[];
  table: Buckets;
  /** Where marks are bins: the measure that was binned, which selectors test row by row. */
  binned?: { measure: PlottedMeasure; cells: Float64Array };
}

export const rowsAt = (data: SeriesData, index: number): Int32Array =>
  rowsOfBucket(data.table, data.buckets[index]);

export const firstRowAt = ({ table, buckets }: SeriesData, index: number): number =>
  table.order[table.starts[buckets[index]]];

export const measureAt = (data: SeriesData, index: number): PlottedMeasure =>
  data.measure ?? data.measures![index];

/** The series with gaps in place of the values that fail a test, and the first such value. */
export function keepValues(
  data: SeriesData,
  keep: (value: number) => boolean,
): [SeriesData, number | undefined] {
  const dropped = data.values.find((value) => !Number.isNaN(value) && !keep(value));
  if (dropped === undefined) return [data, undefined];
  return [{ ...data, values: data.values.map((value) => (keep(value) ? value : NaN)) }, dropped];
}

/** The marks that have a new place on the category axis, in the order of those. Undefined when none has. */
export function sliceSeries(data: SeriesData, places: ReadonlyMap<number, number>): SeriesData | undefined {
  const { categories, values, buckets, measures } = data;
  const placeOf = (mark: number): number => places.get(categories[mark])!;
  const kept = indexesWhere(values.length, (mark) => places.has(categories[mark])).sort(
    (a, b) => placeOf(a) - placeOf(b),
  );
  if (kept.length === 0) return undefined;
  return {
    ...data,
    categories: kept.map(placeOf),
    values: pick(values, kept),
    buckets: pick(buckets, kept),
    measures: measures && Array.from(kept, (mark) => measures[mark]),
  };
}
