import { memoize } from '../../builders/shared/utils.js';
import { DAY, isYearless, readTime, timeReader } from '../data/dates.js';
import { crossGroupings } from '../data/grouping.js';
import { calendarNames, datePartOf } from '../data/meaning.js';
import type { Source } from '../data/source.js';
import { categoryOf, type Sampled } from './columns.js';
import { bracketed, type Category, type Period, type PeriodUnit } from './fields.js';

export const UNIT_DAYS: Record<PeriodUnit, number> = {
  minute: 1 / 1440,
  hour: 1 / 24,
  day: 1,
  week: 7,
  month: 30.4,
  quarter: 91.3,
  year: 365.25,
};
const UNITS = Object.keys(UNIT_DAYS) as PeriodUnit[];
/** Spacing is judged by this many values. */
const MOST_TIMES = 20_000;

function datesOf(times: number[], ends = times): Period['dates'] {
  const days = [...new Set(times)].sort((a, b) => a - b).map((ms) => ms / DAY);
  if (days.length < 2) return undefined;
  const gaps = days
    .slice(1)
    .map((day, i) => day - days[i])
    .sort((a, b) => a - b);
  const usual = gaps[(gaps.length - 1) >> 1];
  return {
    first: ends.reduce((a, b) => Math.min(a, b)),
    last: ends.reduce((a, b) => Math.max(a, b)),
    least: gaps[0],
    usual,
    most: gaps.at(-1)!,
    regular: gaps.filter((gap) => Math.abs(gap / usual - 1) < 0.12).length >= gaps.length * 0.7,
  };
}

export function periodOf(sampled: Sampled, source: Source): Period {
  const category: Category = { ...categoryOf(sampled, source), ordered: true, role: undefined };
  if (sampled.type !== 'date')
    return { ...category, timeOf: (value) => (value === null ? NaN : Number(value)) };
  const read = timeReader(sampled.cells);
  const timeOf = (value: unknown): number => read(value)?.ms ?? NaN;
  const timesOf = (values: readonly unknown[]): number[] => values.map(timeOf).filter(Number.isFinite);
  const values = sampled.isEndless
    ? Array.from({ length: 2000 }, (_, row) => source.cell(row, sampled.id))
    : category.column().values.slice(0, MOST_TIMES);
  const times = timesOf(values);
  if (times.some((ms) => isYearless({ ms, instant: false }))) return { ...category, timeOf };
  return { ...category, timeOf, dates: datesOf(times, [...times, ...timesOf(sampled.cells)]) };
}

/** The month that each value of a column of months or quarters starts in, and the formula that gives it. */
function monthsOf(category: Category, isQuarter: boolean): { months: number[]; formula: string } | undefined {
  const { values } = category.column();
  const numbers = values.map((value) => Number(isQuarter ? String(value).replace(/^q/i, '') : value));
  const names = calendarNames(values);
  const months =
    names?.period === 12
      ? names.places.map((place) => place + 1)
      : numbers.map((n) => (isQuarter ? n * 3 - 2 : n));
  if (!months.every((month) => Number.isInteger(month) && month >= 1 && month <= 12)) return undefined;
  const name = bracketed(category);
  if (values.every((value) => Number(value) > 0))
    return { months, formula: isQuarter ? `${name} * 3 - 2` : name };
  const terms = values.map(
    (value, i) => `if(${name} = '${String(value).replaceAll("'", "''")}', ${months[i]}, 0)`,
  );
  return { months, formula: terms.join(' + ') };
}

/** One date from columns for the year, the month or quarter, and perhaps the day. */
export function joinedDate(columns: readonly Sampled[], source: Source): Period | undefined {
  const [year, month, quarter, day] = (['year', 'month', 'quarter', 'day'] as const).map((part) => {
    const found = columns.find(({ id, filled }) => datePartOf(id) === part && filled === 1);
    return found && categoryOf(found, source);
  });
  const within = month ?? quarter;
  const starts = within && monthsOf(within, !month);
  const isWithin = (part: Category, low: number, high: number): boolean =>
    part.column().values.every((value) => Number(value) >= low && Number(value) <= high);
  if (!year || !starts || !isWithin(year, 1000, 2999)) return undefined;

  const hasDay = month && day && isWithin(day, 1, 31);
  const parts = hasDay ? [year, month, day] : [year, within];
  const grouping = crossGroupings(
    parts.map((part) => part.column()),
    source.count,
  );
  const values = grouping.firstRows.map((row) => {
    const [y, , d = 1] = parts.map((part) => Number(source.cell(row, part.id)));
    return new Date(Date.UTC(y, starts.months[within.column().codes[row]] - 1, d)).toISOString().slice(0, 10);
  });
  const timeOf = memoize((value: unknown) => readTime(value)!.ms);
  let id = 'date';
  while (source.has(id)) id = `joined ${id}`;
  return {
    id,
    label: 'date',
    words: 'date',
    place: year.place,
    size: values.length,
    longest: 10,
    ordered: true,
    wholes: [],
    parts,
    dimension: {
      formula: `date(${bracketed(year)}, ${starts.formula}, ${hasDay ? bracketed(day) : 1})`,
      ...(!hasDay && { timeUnit: month ? 'month' : 'quarter' }),
    },
    column: () => ({ ...grouping, values }),
    timeOf,
    dates: datesOf(values.map(timeOf)),
  };
}

/** The unit that neighbouring dates are apart, if they keep to one. */
export function stepOf({ dates }: Period): PeriodUnit | undefined {
  return dates?.regular ? UNITS.find((unit) => Math.abs(dates.usual / UNIT_DAYS[unit] - 1) < 0.1) : undefined;
}

/** The finest unit that gives at most so many periods. Quarters are passed over while years would still show a shape. */
export function unitFor({ dates }: Period, most: number): PeriodUnit {
  const days = (dates!.last - dates!.first) / DAY;
  const fits = (unit: PeriodUnit): boolean =>
    UNIT_DAYS[unit] >= dates!.least * 0.9 &&
    days / UNIT_DAYS[unit] <= most &&
    !(unit === 'week' && days > 125) &&
    !(unit === 'quarter' && days > 12 * 365);
  return UNITS.find(fits) ?? 'year';
}

/** A period grouped by a unit. */
export function grouped(period: Period, unit: PeriodUnit): Period {
  const { first, last } = period.dates!;
  const size = Math.min(period.size, Math.round((last - first) / DAY / UNIT_DAYS[unit]) + 1);
  return { ...period, size, dimension: { ...period.dimension, timeUnit: unit } };
}

/** Says so where the dates stop well short of the end of their last period, whose sum then looks like a fall. */
export function shortEnd(period: Period): string | undefined {
  const unit = period.dimension?.timeUnit as PeriodUnit | undefined;
  if (!unit || !period.dates || UNIT_DAYS[unit] < 7 || period.dates.usual * 3 > UNIT_DAYS[unit])
    return undefined;
  const end = new Date(period.dates.last);
  const months = unit === 'year' ? end.getUTCMonth() : unit === 'quarter' ? end.getUTCMonth() % 3 : 0;
  const days =
    unit === 'week' ? ((end.getUTCDay() + 6) % 7) + 1 : months * UNIT_DAYS.month + end.getUTCDate();
  return days < UNIT_DAYS[unit] * 0.8 ? `The last ${unit} runs only to ${dayText(+end)}` : undefined;
}

const dayText = (ms: number): string =>
  new Date(ms).toLocaleDateString('en-GB', { dateStyle: 'medium', timeZone: 'UTC' });

/** One of a period's values, as a title names it. */
export function periodText(period: Period, value: unknown): string {
  const usual = period.dates?.usual ?? 0;
  if (!period.dates) return /^\d{1,3}$/.test(String(value)) ? `${period.label} ${value}` : String(value);
  if (/[a-su-y]/i.test(String(value)) && !(value instanceof Date)) return String(value);
  const date = new Date(period.timeOf(value));
  if (usual > 360) return String(date.getUTCFullYear());
  if (usual > 27)
    return date.toLocaleDateString('en-GB', { month: 'long', year: 'numeric', timeZone: 'UTC' });
  return usual < 0.9 ? `${dayText(+date)} ${date.toISOString().slice(11, 16)}` : dayText(+date);
}
