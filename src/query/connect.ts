import { indexesWhere, pick } from '../data/grouping.js';
import type { SeriesData } from '../reshape/series-data.js';

/** A series without its gaps, so that a line runs from each value to the next. */
export function connect(data: SeriesData): SeriesData {
  const { categories, values, buckets, measures } = data;
  const kept = indexesWhere(values.length, (mark) => !Number.isNaN(values[mark]));
  return {
    ...data,
    categories: pick(categories, kept),
    values: pick(values, kept),
    buckets: pick(buckets, kept),
    measures: measures && Array.from(kept, (mark) => measures[mark]),
  };
}
