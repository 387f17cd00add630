import { listOf, lowerBound } from '../../../builders/shared/utils.js';
import { looselyEqual } from '../../data/compare.js';
import { indexesWhere } from '../../data/grouping.js';
import { readNumber } from '../../data/numbers.js';
import { quote } from '../../diagnostics.js';
import { timelineOf } from '../../format/time.js';
import type { SeriesData } from '../../reshape/series-data.js';
import type { ChartContext } from '../../resolve/context.js';
import { tidy } from '../../resolve/scales/ticks.js';
import { type Limits, limitsOf, NELSON_RULES, signalsOf } from '../../stats/xmr.js';
import { stepsOf } from '../common/series-in-time.js';

/** A stretch of a series with limits of its own, from its first category to its last. */
export interface Phase extends Limits {
  first: number;
  last: number;
}

export interface Process {
  phases: Phase[];
  /** Each mark's distance from the value before it in its phase. */
  ranges: Float64Array;
  /** The bits of the rules that each value breaks; and 1 for each range that is over its limit. */
  signals: Uint8Array;
  rangeSignals: Uint8Array;
}

/** The categories at which the limits start afresh, ascending. A date or a number that no row has gives the next one. */
export function restartsOf(keys: readonly number[], context: ChartContext): number[] {
  const { options, reshaped, language, report } = context;
  const { category } = reshaped.channels;
  const wanted = listOf(options.controlChart?.restartAt);
  if (wanted.length === 0) return [];
  const { positions, textAt } = stepsOf(keys, context);
  const placeOf = (value: unknown): number => {
    const exact = keys.findIndex(
      (key) => looselyEqual(category.values(key)[0], value) || category.label(key, ' ') === value,
    );
    if (exact >= 0 || !reshaped.timed) return exact;
    const dates = category.valuesOf(category.fields[0]);
    const at = reshaped.numbered ? readNumber(value) : timelineOf(dates, language.timeZone).locate(value);
    return at >= positions[0] && at <= positions.at(-1)! ? lowerBound(positions, at) : -1;
  };
  const places = wanted.map(placeOf);
  if (places.includes(-1) && keys.length > 0) {
    const span = `which runs from ${quote(textAt(0))} to ${quote(textAt(keys.length - 1))}`;
    const message = `${quote(wanted[places.indexOf(-1)])} is not on the axis, ${span}, so the limits do not restart there.`;
    report.warn('no-match', 'controlChart.restartAt', message);
  }
  return [...new Set(places.filter((place) => place > 0))].sort((a, b) => a - b);
}

/** Gaps are passed over, and no range is taken across a restart. */
export function processOf(
  { values, categories }: SeriesData,
  restarts: readonly number[],
  { options }: ChartContext,
): Process {
  const rules = options.controlChart?.rules ?? NELSON_RULES;
  const process: Process = {
    phases: [],
    ranges: new Float64Array(values.length).fill(NaN),
    signals: new Uint8Array(values.length),
    rangeSignals: new Uint8Array(values.length),
  };
  const starts = [0, ...restarts.map((category) => lowerBound(categories, category)), values.length];
  starts.slice(1).forEach((end, phase) => {
    const start = starts[phase];
    const marks = Array.from(
      indexesWhere(end - start, (i) => !Number.isNaN(values[start + i])),
      (i) => start + i,
    );
    const own = marks.map((mark) => values[mark]);
    const limits = limitsOf(own);
    if (!limits) return;
    process.phases.push({ ...limits, first: categories[marks[0]], last: categories[marks.at(-1)!] });
    signalsOf(own, limits, rules).forEach((bits, i) => {
      const range = tidy(Math.abs(own[i] - own[i - 1]));
      process.signals[marks[i]] = bits;
      process.ranges[marks[i]] = range;
      process.rangeSignals[marks[i]] = Number(rules.includes(1) && range > limits.upperRange);
    });
  });
  return process;
}
