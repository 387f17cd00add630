import { type DimensionColumn, internCells } from '../data/columns.js';
import { DAY } from '../data/dates.js';
import { indexesTo } from '../data/grouping.js';
import type { Bin, CycleUnit, PeriodUnit } from '../document/types/query.js';
import { roundStep } from '../resolve/scales/ticks.js';
import { Extent } from '../resolve/scales/extent.js';
import { withoutDust } from './dust.js';
import { autoUnit, isPeriodUnit, LENGTHS, modulo, periodFinder, periodName, periodStart } from './periods.js';
import { pickedColumn } from './picked.js';
import { type Calendar, type Key, signatureOf } from './plan.js';
import type { Rows } from './rows.js';
import { instantOf, offsetFinder } from './times.js';

/** How a key's periods or bins are numbered, once the data has settled what the plan left open. */
export type Steps =
  | {
      unit: PeriodUnit | CycleUnit;
      /** Set where hours or minutes are counted in true time: how far past a whole one the zone's offset is. */
      lead?: number;
    }
  | { unit: 'bin'; start: number; step: number; lead?: undefined };

/** A key's value in each row. With `steps`, the values are the numbers of periods or bins, ascending. */
export interface KeyColumn extends DimensionColumn {
  steps?: Steps;
}

const keysOf = new WeakMap<Rows, Map<string, KeyColumn>>();

export function readKey({ input, timeUnit, bin }: Key, rows: Rows): KeyColumn {
  const [key, { part }] = [{ input, timeUnit, bin }, rows];
  // Other periods and bins depend on which rows there are.
  const isFixed = timeUnit ? !['auto', 'hour', 'minute'].includes(timeUnit) : bin?.step;
  if (part && isFixed) return columnAt(readKey(key, part.of), part.rows);
  const [known, signature] = [keysOf.get(rows) ?? new Map<string, KeyColumn>(), signatureOf(key)];
  if (!known.has(signature)) keysOf.set(rows, known.set(signature, workOut(key, rows)));
  return known.get(signature)!;
}

function workOut({ input, timeUnit, bin }: Key, rows: Rows): KeyColumn {
  if (bin) return binned(rows.numbers(input), bin);
  if (!timeUnit) return rows.interned(input);
  const { clocks, instants } = rows.times(input);
  const unit = timeUnit === 'auto' ? autoUnit(clocks, rows.calendar) : timeUnit;
  const find = periodFinder(unit, rows.calendar);
  if (!instants || (unit !== 'hour' && unit !== 'minute'))
    return numbered({ unit }, clocks.length, (row) => find(clocks[row]));
  // By the clock, the hour that autumn repeats would be one period of twice the length.
  const last = instants.findLastIndex(Number.isFinite);
  const lead = modulo(clocks[last] - instants[last], LENGTHS[unit]!);
  return numbered({ unit, lead }, clocks.length, (row) => find(instants[row] + lead));
}

const USUAL_BINS = 12;

/** The bins of a range of values, and how many there are at most. */
export function binSteps(
  { step: given, count }: Bin,
  { min, max, isEmpty }: Pick<Extent, 'min' | 'max' | 'isEmpty'>,
): { steps: Extract<Steps, { unit: 'bin' }>; count: number } {
  const span = isEmpty ? 1 : max - min || 1;
  const bins = given || !count ? Infinity : Math.round(count);
  const [start, step] =
    bins < Infinity ? [isEmpty ? 0 : min, span / bins] : [0, given || roundStep(span / USUAL_BINS)];
  return { steps: { unit: 'bin', start, step }, count: bins };
}

function binned(values: Float64Array, bin: Bin): KeyColumn {
  const { steps, count: bins } = binSteps(bin, new Extent().addAll(values));
  const { start, step } = steps;
  // 0.3 / 0.1 is a hair under 3, and still on that edge.
  const binOf = (row: number): number => Math.min(bins - 1, Math.floor((values[row] - start) / step + 1e-9));
  return numbered(steps, values.length, binOf);
}

function numbered(steps: Steps, count: number, numberAt: (row: number) => number): KeyColumn {
  return { ...ascending(internCells(count, numberAt)), steps };
}

/** A column of numbers with its codes in their order, and null last. */
export function ascending(column: DimensionColumn): DimensionColumn {
  const sizeOf = (code: number): number => (column.values[code] as number | null) ?? Infinity;
  return recoded(
    column,
    [...column.values.keys()].sort((a, b) => sizeOf(a) - sizeOf(b)),
  );
}

function recoded({ codes, values, firstRows }: DimensionColumn, order: readonly number[]): DimensionColumn {
  const places = new Int32Array(values.length);
  order.forEach((code, place) => (places[code] = place));
  const own = new Int32Array(codes.length);
  for (let row = 0; row < own.length; row++) own[row] = places[codes[row]];
  return {
    codes: own,
    values: order.map((code) => values[code]),
    firstRows: order.map((code) => firstRows[code]),
  };
}

/** A column at some of its rows. The values that are left keep their order. */
export function columnAt<Column extends DimensionColumn>(column: Column, rows: ArrayLike<number>): Column {
  const picked = ascending(pickedColumn({ ...column, values: indexesTo(column.values.length) }, rows));
  return { ...column, ...picked, values: picked.values.map((code) => column.values[code as number]) };
}

const edgeOf = (bin: number, { start, step }: { start: number; step: number }): number =>
  withoutDust(start + bin * step, 4 * (Math.abs(start) + Math.abs(bin * step)));

/** Goes between the number of a period and the clock at which it starts. */
export function stepClock(
  steps: Steps,
  calendar: Calendar,
): { clockOf(period: number): number; numberOf(clock: number): number } {
  const [unit, { lead }] = [steps.unit as PeriodUnit, steps];
  const [find, offsetAt] = [periodFinder(unit, calendar), offsetFinder(calendar.timeZone)];
  if (lead === undefined) return { clockOf: (period) => periodStart(period, unit, calendar), numberOf: find };
  return {
    clockOf(period) {
      const instant = periodStart(period, unit, calendar) - lead;
      return instant + offsetAt(instant);
    },
    numberOf(clock) {
      const instant = instantOf(clock, offsetAt);
      // Spring skips an hour, which no period stands for.
      return instant + offsetAt(instant) === clock ? find(instant + lead) : NaN;
    },
  };
}

/** What selectors and events see: a period's name, a bin's lower edge, or the number of a month, weekday or hour. */
export function stepValue(number: number, steps: Steps, calendar: Calendar): string | number {
  const { unit } = steps;
  if (unit === 'bin') return edgeOf(number, steps);
  if (unit === 'monthOfYear') return modulo(number + calendar.fiscalYearStart - 1, 12) + 1;
  if (unit === 'dayOfWeek') return modulo(number + calendar.weekStart - 1, 7) + 1;
  if (!isPeriodUnit(unit)) return number;
  return steps.lead === undefined
    ? periodName(number, unit, calendar)
    : new Date(periodStart(number, unit, calendar) - steps.lead).toISOString();
}

/** A key's column with those values. */
export function withValues(column: KeyColumn, calendar: Calendar): DimensionColumn {
  const { steps, values } = column;
  if (!steps) return column;
  return {
    ...column,
    values: values.map((n) => (n === null ? null : stepValue(n as number, steps, calendar))),
  };
}

/** Words the values that are numbers. Undefined for periods, which are their own text. */
export function stepWriter(steps: Steps, locale: string): ((value: number) => string) | undefined {
  if (steps.unit === 'hourOfDay') return (hour) => `${String(hour).padStart(2, '0')}:00`;
  if (steps.unit === 'bin') {
    const { step } = steps;
    const decimals = Math.max(0, Math.min(20, 2 - Math.floor(Math.log10(step))));
    const { format } = new Intl.NumberFormat(locale, {
      maximumFractionDigits: decimals,
      signDisplay: 'negative',
    });
    return (edge) => `${format(edge)}${edge < 0 ? ' – ' : '–'}${format(edge + step)}`;
  }
  if (isPeriodUnit(steps.unit)) return undefined;
  const isMonth = steps.unit === 'monthOfYear';
  const { format } = new Intl.DateTimeFormat(locale, {
    [isMonth ? 'month' : 'weekday']: 'short',
    timeZone: 'UTC',
    calendar: 'gregory',
  });
  return (number) => format(isMonth ? Date.UTC(1970, number - 1) : (number + 3) * DAY);
}
