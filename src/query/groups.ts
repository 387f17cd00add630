import { crossGroupings, groupStarts, sortByGroup } from '../data/grouping.js';
import { isBlank } from '../data/numbers.js';
import { aggregate, sortedSamples } from '../reshape/aggregate.js';
import { quantile } from '../stats/quantiles.js';
import { withoutDust } from './dust.js';
import { isNumeric } from './evaluate.js';
import { columnAt, type KeyColumn } from './keys.js';
import { type Aggregation, bySignature, type Expression } from './plan.js';
import type { Rows } from './rows.js';

/** The rows that agree in every dimension. It is all that an engine has to supply: the rest is worked out from it. */
export interface Groups {
  count: number;
  /** Each group's value in each of the plan's dimensions. */
  keys: KeyColumn[];
  /** An aggregation over the rows of some groups together. */
  aggregate(aggregation: Aggregation, groups: Int32Array): number;
  /** A measure over some groups together, where a database has worked it out. */
  total?(id: string, groups: Int32Array): number | undefined;
  /** A group's rows. Empty where they are not at hand. */
  rowsOf(group: number): Int32Array;
}

export function groupRows(keys: readonly KeyColumn[], rows: Rows, timeline: Expression | undefined): Groups {
  const grouping = crossGroupings(keys, rows.count);
  const count = grouping.firstRows.length;
  const [order, starts] = [sortByGroup(grouping), groupStarts(grouping.codes, count)];
  const rowsOf = (group: number): Int32Array => order.subarray(starts[group], starts[group + 1]);
  const aggregatorOf = bySignature((aggregation: Aggregation) => aggregator(aggregation, rows, timeline));

  function rowsOfAll(groups: Int32Array): Int32Array {
    if (groups.length === 1) return rowsOf(groups[0]);
    const all = new Int32Array(groups.reduce((total, group) => total + starts[group + 1] - starts[group], 0));
    let filled = 0;
    for (const group of groups)
      for (let i = starts[group]; i < starts[group + 1]; i++) all[filled++] = order[i];
    return all;
  }
  return {
    count,
    keys: keys.map((key) => columnAt(key, grouping.firstRows)),
    aggregate: (aggregation, groups) => aggregatorOf(aggregation)(rowsOfAll(groups)),
    rowsOf,
  };
}

type Aggregator = (rows: Int32Array) => number;

function aggregator({ name, input }: Aggregation, rows: Rows, timeline: Expression | undefined): Aggregator {
  if (!input) return ({ length }) => length;
  if (name === 'countDistinct') return distinctCounter(input, rows);
  if (name === 'count' && !isNumeric(input)) {
    const cellAt = rows.cells(input);
    return (some) => some.reduce((count, row) => count + Number(!isBlank(cellAt(row))), 0);
  }
  const values = rows.numbers(input);
  if (name === 'stdev') return (some) => deviation(values, some);
  if (name === 'first' || name === 'last') {
    const times = timeline && rows.times(timeline);
    return (some) =>
      endValue(values, some, times && (times.instants ?? times.clocks), name === 'first' ? -1 : 1);
  }
  if (name.startsWith('p'))
    return (some) => quantile(sortedSamples(values, some), Number(name.slice(1)) / 100);
  if (name !== 'sum') return (some) => aggregate(values, some, name);
  return (some) => {
    const total = aggregate(values, some);
    return withoutDust(total, Math.abs(total) * Math.sqrt(some.length - 1));
  };
}

function distinctCounter(input: Expression, rows: Rows): Aggregator {
  const { codes, values } = rows.interned(input);
  // Each value holds the number of the last count that met it, so nothing has to be cleared.
  const met = Float64Array.from(values, (value) => (value === null || value === '' ? Infinity : 0));
  let turn = 0;
  return (some) => {
    let count = 0;
    turn++;
    for (let i = 0; i < some.length; i++) {
      if (met[codes[some[i]]] >= turn) continue;
      met[codes[some[i]]] = turn;
      count++;
    }
    return count;
  };
}

/** The standard deviation of a sample. */
function deviation(values: Float64Array, rows: Int32Array): number {
  let [count, mean, squares] = [0, 0, 0];
  for (const row of rows) {
    if (Number.isNaN(values[row])) continue;
    const step = values[row] - mean;
    mean += step / ++count;
    squares += step * (values[row] - mean);
  }
  return count > 1 && Number.isFinite(squares) ? Math.sqrt(squares / (count - 1)) : NaN;
}

/** The earliest value or the latest. Rows at one time go by their order, and one with no time is the last resort. */
function endValue(
  values: Float64Array,
  rows: Int32Array,
  times: Float64Array | undefined,
  direction: number,
): number {
  let [best, furthest] = [-1, -Infinity];
  for (const row of rows) {
    if (Number.isNaN(values[row])) continue;
    const reach = times && !Number.isNaN(times[row]) ? times[row] * direction : -Infinity;
    if (best < 0 || reach > furthest || (reach === furthest && (row - best) * direction > 0))
      [best, furthest] = [row, reach];
  }
  return best < 0 ? NaN : values[best];
}
