import { groupBy, lowerBound, memoize } from '../../builders/shared/utils.js';
import { crossGroupings, indexesTo } from '../data/grouping.js';
import { quote, type Report } from '../diagnostics.js';
import type { PeriodUnit, WindowType } from '../document/types/query.js';
import { enclosingPeriods } from './cells.js';
import { withoutDust } from './dust.js';
import { stepClock } from './keys.js';
import type { Layout } from './layout.js';
import { clockBefore, isPeriodUnit, PERIOD_UNITS, weekOfYearBefore } from './periods.js';
import type { Calendar, PlannedMeasure } from './plan.js';
import { isDated, type Track, type TrackInput, trackOf } from './track.js';

/** One series, or several as one, such as "Other" or a table's total. */
interface Run {
  /** The places that have a value, ascending, and those values. */
  places: number[];
  values: number[];
  /** The measure over all of its cells at some places. */
  over(places: readonly number[]): number;
  total(): number;
}

/** A run's figure for a mark at some places, ascending. Most marks are at one. */
type Figure = (places: readonly number[]) => number;

interface Settings {
  size: number;
  /** The place to compare with, or NaN where it is not on the track. */
  before(place: number): number;
}

const difference = (a: number, b: number): number => withoutDust(a - b, Math.abs(a) + Math.abs(b));

/** `totals[i]` is the sum of the first `i` values. */
function runningTotals(values: readonly number[]): number[] {
  const totals = [0];
  values.forEach((value, i) => totals.push(difference(totals[i], -value)));
  return totals;
}

/** A figure that only a single place with a value has. */
const atOne =
  ({ places }: Run, figure: (index: number) => number): Figure =>
  (some) => {
    const index = lowerBound(places, some[0]);
    return some.length === 1 && places[index] === some[0] ? figure(index) : NaN;
  };

const compared =
  (compare: (now: number, then: number) => number) =>
  ({ over }: Run, { before }: Settings): Figure =>
  (places) => {
    const earlier = places.map(before);
    return earlier.includes(NaN) ? NaN : compare(over(places), over(earlier));
  };

const WINDOWS: Record<WindowType, (run: Run, settings: Settings) => Figure> = {
  runningTotal({ places, values, over }) {
    const totals = runningTotals(values);
    return (some) => {
      const last = some.findLast(Number.isFinite);
      return last === undefined || Number.isNaN(over(some)) ? NaN : totals[lowerBound(places, last + 1)];
    };
  },
  movingAverage(run, { size }) {
    const { places, values } = run;
    const totals = runningTotals(values);
    return atOne(run, (index) => {
      const start = places[index] - size + 1;
      const from = lowerBound(places, start);
      return start < places[0] ? NaN : difference(totals[index + 1], totals[from]) / (index + 1 - from);
    });
  },
  change: compared(difference),
  percentChange: compared((now, then) => difference(now, then) / Math.abs(then)),
  share({ over, total }) {
    const whole = total();
    return (places) => over(places) / whole;
  },
  rank(run) {
    const sorted = Float64Array.from(run.values, (value) => -value).sort();
    return atOne(run, (index) => lowerBound(sorted, -run.values[index]) + 1);
  },
  index: (run) => atOne(run, (index) => (run.values[index] / run.values[0]) * 100),
};

/** Finds the period one calendar unit before another. Undefined where the track's periods do not go into that unit. */
function calendarStep(
  { steps }: Track,
  offset: PeriodUnit,
  calendar: Calendar,
): ((place: number) => number) | undefined {
  if (!steps || !isPeriodUnit(steps.unit)) return undefined;
  const { unit } = steps;
  if (unit === offset) return (place) => place - 1;
  if (PERIOD_UNITS.indexOf(offset) > PERIOD_UNITS.indexOf(unit) || (unit === 'week' && offset !== 'year'))
    return undefined;
  const { clockOf, numberOf } = stepClock(steps, calendar);
  return (place) =>
    numberOf(unit === 'week' ? weekOfYearBefore(clockOf(place)) : clockBefore(clockOf(place), offset));
}

/** A windowed measure's figure for any set of cells, and whether that set lies at one place. */
export function windowed(
  { id, path, window }: PlannedMeasure,
  layout: Layout,
  input: TrackInput,
  report: Report,
): { figure(cells: Int32Array): number; isAtOnePlace(cells: Int32Array): boolean } {
  const { cells, plan } = input;
  const { type, size = 3, offset = 1 } = window!;
  const isChange = type === 'change' || type === 'percentChange';
  const byCalendar = isChange && typeof offset === 'string';
  const shaping = [...layout.along, ...layout.series];
  const isAlongTime = layout.along.length === 1 && isDated(layout.along[0], input);
  // A year on the colours is where last year is found, and a race's time is its frames.
  const instead = isAlongTime
    ? undefined
    : byCalendar
      ? shaping.find((index) => isDated(index, input))
      : type === 'share' || type === 'rank'
        ? undefined
        : layout.played;
  const along = instead === undefined ? layout.along : [instead];
  const others = shaping.filter((index) => !along.includes(index));
  // January follows December, whichever year's heading each is under.
  const looksBack = along.length === 1 && (isChange || type === 'movingAverage');
  const passed = looksBack ? enclosingPeriods(along[0], cells, plan, others) : [];
  const series = crossGroupings(
    others.filter((index) => !passed.includes(index)).map((index) => cells.keys[index]),
    cells.count,
  );

  const track = trackOf(along, input, byCalendar);
  const { places } = track;
  const step = byCalendar
    ? calendarStep(track, offset, plan.calendar)
    : (place: number) => place - Math.round(+offset);
  if (!step) {
    const fix = `Give a dimension of dates a "timeUnit" that goes into a ${offset}, or give a count of periods.`;
    const problem = `The categories cannot be moved back by a ${offset}, so ${quote(id)} has no values.`;
    report.warn('not-applicable', `${path}.window.offset`, `${problem} ${fix}`);
  }
  const first = places.reduce((least, place) => (place < least ? place : least), Infinity);
  const before = (place: number): number => {
    const earlier = step?.(place) ?? NaN;
    return earlier >= first ? earlier : NaN;
  };

  const members = groupBy(indexesTo(cells.count), (cell) => series.codes[cell]);
  const figureOf = memoize((codes: string): Figure => {
    const own = codes.split(',').flatMap((code) => members.get(+code)!);
    const cellsAt = groupBy(own, (cell) => places[cell]);
    const valueIn = (some: readonly number[]): number => input.valueOf(id, Int32Array.from(some));
    const valueAt = memoize((place: number) => valueIn(cellsAt.get(place) ?? []));
    const valued = [...cellsAt.keys()]
      .filter((place) => !Number.isNaN(place + valueAt(place)))
      .sort((a, b) => a - b);
    const run: Run = {
      places: valued,
      values: valued.map(valueAt),
      over: (some) =>
        some.length === 1 ? valueAt(some[0]) : valueIn(some.flatMap((place) => cellsAt.get(place) ?? [])),
      total: () => valueIn(own),
    };
    return WINDOWS[type](run, { size: Math.round(size), before });
  });
  const distinctIn = (column: ArrayLike<number>, some: Int32Array): number[] =>
    some.length === 1
      ? [column[some[0]]]
      : [...Float64Array.from(new Set(Array.from(some, (cell) => column[cell]))).sort()];
  return {
    figure(some) {
      const value =
        some.length > 0 ? figureOf(distinctIn(series.codes, some).join())(distinctIn(places, some)) : NaN;
      return Number.isFinite(value) ? value : NaN;
    },
    isAtOnePlace: (some) => distinctIn(places, some).length === 1,
  };
}
