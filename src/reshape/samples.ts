import { datasetIndexes, type Source } from '../data/source.js';
import { measureValues, sortedSamples } from './aggregate.js';

/** A measure's numbers in some rows, ascending. Where a database holds them, they are an even spread of its own. */
export function samplesOf(id: string, source: Source, rows: Int32Array): Float64Array {
  const spread = source.distributions?.[id]?.samples;
  if (!spread) return sortedSamples(measureValues({ id }, source), rows);
  return Float64Array.from(datasetIndexes(source, rows).flatMap((row) => spread[row] ?? [])).sort();
}

/** How many samples some rows of a histogram stand for. */
export function sampleCount(id: string, source: Source, rows: Int32Array): number {
  const counts = source.distributions?.[id]?.counts;
  return counts ? datasetIndexes(source, rows).reduce((total, row) => total + counts[row], 0) : rows.length;
}
