// Periods are numbered, so that the next one is one more. Weeks, days and hours count from 1970, months from year 0.

import { memoize, spread } from '../../builders/shared/utils.js';
import { DAY } from '../data/dates.js';
import type { CycleUnit, PeriodUnit } from '../document/types/query.js';
import type { Calendar } from './plan.js';
import { HOUR, MINUTE } from './times.js';

/** From the longest to the shortest. */
export const PERIOD_UNITS: readonly PeriodUnit[] = [
  'year',
  'quarter',
  'month',
  'week',
  'day',
  'hour',
  'minute',
];

export const MONTHS: Partial<Record<PeriodUnit, number>> = { year: 12, quarter: 3, month: 1 };
export const LENGTHS: Partial<Record<PeriodUnit, number>> = {
  week: 7 * DAY,
  day: DAY,
  hour: HOUR,
  minute: MINUTE,
};

export const isPeriodUnit = (unit: string | undefined): unit is PeriodUnit =>
  PERIOD_UNITS.includes(unit as PeriodUnit);

export const modulo = (value: number, size: number): number => ((value % size) + size) % size;

/** 1 January 1970 was a Thursday. */
const originOf = (unit: PeriodUnit, { weekStart }: Calendar): number =>
  unit === 'week' ? (weekStart - 4) * DAY : 0;

function monthOf(clock: number): number {
  const date = new Date(clock);
  return date.getUTCFullYear() * 12 + date.getUTCMonth();
}

/** Gives the number of a clock's period, or its place in a cycle from 0. */
export function periodFinder(unit: PeriodUnit | CycleUnit, calendar: Calendar): (clock: number) => number {
  if (!isPeriodUnit(unit)) {
    const [find, size, first] = {
      monthOfYear: [periodFinder('month', calendar), 12, 0] as const,
      dayOfWeek: [periodFinder('day', calendar), 7, calendar.weekStart - 4] as const,
      hourOfDay: [periodFinder('hour', calendar), 24, 0] as const,
    }[unit];
    return (clock) => modulo(find(clock) - first, size);
  }
  const [months, length, origin] = [MONTHS[unit], LENGTHS[unit]!, originOf(unit, calendar)];
  if (!months) return (clock) => Math.floor((clock - origin) / length);
  const ofDay = memoize((day: number) =>
    Math.floor((monthOf(day * DAY) - calendar.fiscalYearStart + 1) / months),
  );
  return (clock) => ofDay(Math.floor(clock / DAY));
}

/** The clock at which a period starts. */
export function periodStart(period: number, unit: PeriodUnit, calendar: Calendar): number {
  const months = MONTHS[unit];
  return months
    ? new Date(0).setUTCFullYear(0, period * months + calendar.fiscalYearStart - 1)
    : period * LENGTHS[unit]! + originOf(unit, calendar);
}

/** A period as a value of its dimension: `2030`, `2030-Q1`, `2030-01`, the date of a week's first day, and so on. */
export function periodName(period: number, unit: PeriodUnit, calendar: Calendar): string {
  const start = new Date(periodStart(period, unit, calendar)).toISOString();
  if (unit !== 'year' && unit !== 'quarter')
    return start.slice(0, unit === 'month' ? -17 : LENGTHS[unit]! < DAY ? -5 : -14);
  const year = unit === 'year' ? period : Math.floor(period / 4);
  // Countries differ on which of its two years names a fiscal year, so both are given.
  const isFiscal = calendar.fiscalYearStart > 1;
  const name = isFiscal ? `FY${year}/${String(year + 1).slice(-2)}` : String(year);
  return unit === 'year' ? name : `${name}${isFiscal ? ' ' : '-'}Q${modulo(period, 4) + 1}`;
}

/** The middle of 12 and 120, by ratio. */
const IDEAL_PERIODS = 38;

/** The unit that gives about 12 to 120 periods, and is no finer than it takes to tell the dates apart. */
export function autoUnit(clocks: Float64Array, calendar: Calendar): PeriodUnit {
  let [min, max] = [Infinity, -Infinity];
  for (const clock of clocks) {
    if (clock < min) min = clock;
    if (clock > max) max = clock;
  }
  const sample = [min, max, ...spread(clocks.length, 2000).map((row) => clocks[row])].filter(Number.isFinite);
  let best = { unit: 'day' as PeriodUnit, distance: Infinity, filled: 1 };
  for (const unit of PERIOD_UNITS) {
    const find = periodFinder(unit, calendar);
    const distance = Math.abs(Math.log((find(max) - find(min) + 1) / IDEAL_PERIODS));
    const filled = new Set(sample.map(find)).size;
    if (distance < best.distance && filled > best.filled) best = { unit, distance, filled };
  }
  return best.unit;
}

/** The same day and time, one unit earlier. NaN where the calendar has none, as a year before 29 February. */
export function clockBefore(clock: number, unit: PeriodUnit): number {
  const months = MONTHS[unit];
  if (!months) return clock - LENGTHS[unit]!;
  const date = new Date(clock);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() - months);
  return date.getUTCDate() === day ? +date : NaN;
}

/** The start of the week with the same number in the year before. A week belongs to the year of its fourth day. */
export function weekOfYearBefore(start: number): number {
  const describe = (clock: number): [year: number, week: number] => {
    const middle = clock + 3 * DAY;
    const year = new Date(middle).getUTCFullYear();
    return [year, Math.floor((middle - new Date(0).setUTCFullYear(year)) / (7 * DAY))];
  };
  const [year, week] = describe(start);
  const candidates = [52, 53].map((weeks) => start - weeks * 7 * DAY);
  return candidates.find((clock) => describe(clock).join() === [year - 1, week].join()) ?? NaN;
}
