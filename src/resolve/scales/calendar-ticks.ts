import { lowerBound } from '../../../builders/shared/utils.js';
import { DAY } from '../../data/dates.js';
import type { TimeUnit } from '../../document/types/formats.js';
import { finestUnit } from '../../format/time.js';
import { multiplesWithin, roundStep } from './ticks.js';

const [SECOND, MINUTE, HOUR, WEEK, MONTH] = [1000, 60_000, 3_600_000, 7 * DAY, 30.44 * DAY];
const YEAR = 12 * MONTH;

export const LENGTHS: Record<TimeUnit, number> = {
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: WEEK,
  month: MONTH,
  quarter: 3 * MONTH,
  year: YEAR,
};

const STEPS = [
  ...[1, 5, 15, 30].map((n) => n * SECOND),
  ...[1, 5, 15, 30].map((n) => n * MINUTE),
  ...[1, 3, 6, 12].map((n) => n * HOUR),
  ...[1, 2, 7, 14, 28].map((n) => n * DAY),
  ...[1, 2, 3, 6].map((n) => n * MONTH),
];

/** The first Monday of 1970. */
const MONDAY = 4 * DAY;

const monthOf = (clock: number): number =>
  new Date(clock).getUTCFullYear() * 12 + new Date(clock).getUTCMonth();
const startOf = (month: number): number => new Date(0).setUTCFullYear(0, month);

/** The period that ascending clocks have one date in, where they keep to one: an hour, a day, a week, a month, a quarter or a year. */
export function periodOf(clocks: Float64Array): TimeUnit | undefined {
  const everyGap = (test: (from: number, to: number) => boolean): boolean =>
    clocks.every((clock, i) => i === 0 || test(clocks[i - 1], clock));
  if (clocks.length < 2) return undefined;
  // Month ends, and last working days, wander by a few days.
  const areApart = (months: number): boolean =>
    everyGap((from, to) => {
      const count = monthOf(to) - monthOf(from);
      return (
        count > 0 &&
        count % months === 0 &&
        Math.abs(to - from - count * MONTH) < 6 * DAY + (count * HOUR) / 12
      );
    });
  // Days that start at midnight in another zone move by an hour when the clocks change in this one.
  const areWhole = (length: number): boolean =>
    everyGap((from, to) =>
      [0, HOUR, -HOUR].some(
        (shift) => (to - from + shift) % length === 0 && (!shift || to - from > 2 * HOUR),
      ),
    );
  if (areApart(1)) return areApart(12) ? 'year' : areApart(3) ? 'quarter' : 'month';
  return areWhole(WEEK) ? 'week' : areWhole(DAY) ? 'day' : areWhole(HOUR) ? 'hour' : undefined;
}

/** The unit that clocks with some period are worded in. */
export const wordUnitOf = (period: TimeUnit | undefined, finest: TimeUnit): TimeUnit =>
  period === 'quarter' ? 'month' : period === 'week' ? 'day' : period && period !== 'hour' ? period : finest;

export interface Calendar {
  /** Those of the data, ascending. */
  clocks: Float64Array;
  period: TimeUnit | undefined;
  /** Ticks finer than the data would name times that no mark can have. */
  leastStep: number;
}

/** At most `most` clocks on calendar boundaries. Where each period has one date, a tick moves on to its period's date. */
export function calendarTicks(
  min: number,
  max: number,
  most: number,
  { clocks, period, leastStep }: Calendar,
): { ticks: number[]; unit: TimeUnit } {
  const length = period ? LENGTHS[period] : 0;
  const ticksAt = (step: number): number[] => {
    if (step < MONTH) {
      const origin =
        period === 'week' ? clocks[0] : (step >= WEEK ? MONDAY : 0) + (period ? clocks[0] % length : 0);
      return multiplesWithin(min - origin, max - origin, step).map((clock) => clock + origin);
    }
    const months = Math.round(length / MONTH);
    // A period with no date has its tick where the date would be.
    const offset = months && clocks[0] - startOf(Math.floor(monthOf(clocks[0]) / months) * months);
    return multiplesWithin(monthOf(min) - 12, monthOf(max), Math.round(step / MONTH))
      .map((month) => {
        const [start, end] = [startOf(month), startOf(month + months)];
        const date = clocks[lowerBound(clocks, start)];
        return date < end ? date : months ? Math.min(start + offset, end - DAY) : start;
      })
      .filter((clock) => clock >= min && clock <= max);
  };
  for (let wanted = Math.max((max - min) / (most + 1), leastStep); ;) {
    const step =
      STEPS.find((one) => one >= wanted && (one !== 4 * WEEK || period === 'week')) ??
      roundStep(Math.max(1, wanted / YEAR)) * YEAR;
    const ticks = ticksAt(step);
    if (ticks.length <= most)
      return {
        ticks,
        unit: step >= YEAR ? 'year' : step >= MONTH ? 'month' : step >= DAY ? 'day' : finestUnit(ticks),
      };
    wanted = step * 1.01;
  }
}
