import type { MeasureField } from '../data/fields.js';
import { isBlank } from '../data/numbers.js';
import type { Ranking, Source } from '../data/source.js';
import { quantile } from '../stats/quantiles.js';

/** A measure's number in each row. To count, any cell that is not blank will do, text too. */
export function measureValues(
  { id, aggregate }: Pick<MeasureField, 'id' | 'aggregate'>,
  source: Source,
): Float64Array {
  const { values, unreadable } = source.measure(id);
  return aggregate === 'count' && unreadable
    ? values.map((_, row) => (isBlank(source.cell(row, id)) ? NaN : 1))
    : values;
}

/** Gives a measure's figure for any set of rows: a mark, a total, "Other" or a parent. */
export function figureOf(
  measure: Pick<MeasureField, 'id' | 'aggregate'>,
  source: Source,
  use?: Ranking,
): (rows: Int32Array) => number {
  const { answer, datasetIndex } = source;
  if (answer) return (rows) => answer.figure(measure.id, rows.map(datasetIndex), use);
  const values = measureValues(measure, source);
  return (rows) => aggregate(values, rows, measure.aggregate);
}

/** Whether a measure's figure for several marks is the sum of theirs. */
export const addsUp = ({ aggregate: how = 'sum' }: Pick<MeasureField, 'aggregate'>): boolean =>
  how === 'sum' || how === 'count';

/** The numbers in some rows, ascending. */
export function sortedSamples(values: Float64Array, rows: Int32Array): Float64Array {
  const samples = new Float64Array(rows.length);
  let count = 0;
  for (const row of rows) if (!Number.isNaN(values[row])) samples[count++] = values[row];
  return samples.subarray(0, count).sort();
}

/** Combines the numbers in some rows. Missing ones are left out; with none, there is no value, only a count of 0. */
export function aggregate(
  values: Float64Array,
  rows: Int32Array,
  how: MeasureField['aggregate'] = 'sum',
): number {
  if (how === 'median') {
    const samples = sortedSamples(values, rows);
    return samples.length > 0 ? quantile(samples, 0.5) : NaN;
  }
  let [count, sum, min, max] = [0, 0, Infinity, -Infinity];
  for (let i = 0; i < rows.length; i++) {
    const value = values[rows[i]];
    if (Number.isNaN(value)) continue;
    count++;
    sum += value;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  if (how === 'count') return count;
  // Decimals that cancel out leave a rounding error, which would be drawn and labelled as a value.
  if (Math.abs(sum) < Math.min(max, -min) * count * Number.EPSILON * 2) sum = 0;
  const result = how === 'mean' ? sum / count : how === 'min' ? min : how === 'max' ? max : sum;
  return count > 0 && Number.isFinite(result) ? result : NaN;
}
