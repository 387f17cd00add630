import { DAY } from '../../data/dates.js';
import type { Dimension } from '../../document/types/fields.js';
import { type KeyColumn, stepClock, stepValue } from '../../query/keys.js';
import { isPeriodUnit } from '../../query/periods.js';
import type { Calendar, Key } from '../../query/plan.js';

export interface StandIns {
  /** A cell for each of the key's values. */
  values: readonly unknown[];
  /** The keys under which those cells fall into the same groups again. */
  declaration?: Partial<Dimension>;
}

/** A Monday, and the first day of a year. */
const START = Date.UTC(2001, 0);

const zoneless = (clock: number): string | null => new Date(clock).toJSON()?.slice(0, -8) ?? null;

/** Cells that stand for periods and bins, and tell nothing of the rows in them. */
export function standInsOf(
  { bin }: Key,
  { values, steps }: Pick<KeyColumn, 'values' | 'steps'>,
  calendar: Calendar,
  greatest: () => number,
): StandIns {
  if (!steps) return { values };
  const each = (cellOf: (number: number) => unknown): unknown[] =>
    values.map((number) => (number === null ? null : cellOf(number as number)));
  if (steps.unit === 'bin') {
    const { start, step } = steps;
    const middle = (number: number): number => start + (number + 0.5) * step;
    if (bin?.step || !bin?.count) return { values: each(middle), declaration: { bin: { step } } };
    // A count of bins divides the values from the least to the greatest, which are the outer edges.
    const last = Math.round(bin.count) - 1;
    return {
      values: each((number) => (number === 0 ? start : number === last ? greatest() : middle(number))),
    };
  }
  const { unit, lead } = steps;
  const { clockOf } = stepClock(steps, calendar);
  const cellOf = (number: number): unknown => {
    if (isPeriodUnit(unit) && lead === undefined) return zoneless(clockOf(number));
    const value = stepValue(number, steps, calendar);
    if (typeof value === 'string') return value;
    if (unit === 'monthOfYear') return zoneless(new Date(START).setUTCMonth(value - 1));
    return zoneless(START + (unit === 'dayOfWeek' ? value - 1 : value / 24) * DAY);
  };
  return { values: each(cellOf), declaration: { timeUnit: unit } };
}
