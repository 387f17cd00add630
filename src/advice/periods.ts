import { memoize } from '../../builders/shared/utils.js';
import { DAY, isYearless, readTime, timeReader } from '../data/dates.js';
import { crossGroupings } from '../data/grouping.js';
import { calendarNames, datePartOf } from '../data/meaning.js';
import type { Source } from '../data/source.js';
import { categoryOf, type Sampled } from './columns.js';
import { bracketed, type Category, literal, type Period, type PeriodUnit, ranked } from './fields.js';
import { freeId, joinedText } from './joined.js';
import { isSweep } from './sequences.js';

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

/** The periods of a table, the best first. A whole date says more than the year or the month beside it. */
export function leadingPeriods(
  dated: readonly Sampled[],
  columns: readonly Sampled[],
  source: Source,
): Period[] {
  const own = dated
    .map((column) => periodOf(column, source))
    .filter(({ size }) => size > 1 || source.count === 1);
  const hasDates = own.some(({ dates, id, isCode }) => dates && !datePartOf(id) && !isCode);
  const joined = hasDates ? withClock(own[0], columns, source) : joinedDate(columns, source);
  const rest = own.filter(({ id }) => !joined?.parts!.some((part) => part.id === id));
  return ranked(
    joined ? [joined, ...rest] : rest,
    ({ id, dates, filled, isCode, words }) =>
      (dates ? 0 : 8) +
      (isCode ? 3 : datePartOf(id) ? 2 : 0) +
      Number(filled < 0.9) +
      (/\b(?:updated?|modified|birth|dob|expir\w+)\b/.test(words) ? 2.5 : 0),
  );
}

/** Whether a column holds times of day. */
export const isClock = ({ type, cells }: Sampled): boolean =>
  type === 'text' &&
  cells.every((cell) => /^(?:[01]?\d|2[0-3]):\d\d(?::\d\d)?(?: ?[ap]m)?$/i.test(String(cell)));

/** A few days' rows are told apart by a column with the time of day. Over more days, that adds nothing. */
function withClock(days: Period, columns: readonly Sampled[], source: Source): Period | undefined {
  const clock = columns.find((column) => column.filled === 1 && isClock(column));
  const isPlain = (value: unknown): boolean => typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value);
  if (!clock || days.size > 14 || source.count > 200_000 || !days.column().values.every(isPlain))
    return undefined;
  const parts = [days, categoryOf(clock, source)];
  const joined = joinedText('time', parts, source);
  const timeOf = memoize((value: unknown) => readTime(value)?.ms ?? NaN);
  const dates = datesOf(joined.column().values.map(timeOf).filter(Number.isFinite));
  return dates && { ...joined, ordered: true, parts, timeOf, dates };
}

/** The times of a long log without the few that lie far from the rest, if there are such. */
function withoutStrays(times: number[], sample: number[]): number[] | undefined {
  if (sample.length < 500) return undefined;
  const sorted = Float64Array.from(sample).sort();
  const [low, high] = [0.005, 0.995].map((share) => sorted[Math.floor(sorted.length * share)]);
  const isWithin = (spans: number) => (ms: number) =>
    ms >= low - (high - low) * spans && ms <= high + (high - low) * spans;
  return high > low && !times.every(isWithin(3)) ? times.filter(isWithin(0.5)) : undefined;
}

function periodOf(sampled: Sampled, source: Source): Period {
  const category: Category = {
    ...categoryOf(sampled, source),
    ordered: true,
    role: undefined,
    isCode: /\bcode$/.test(sampled.words),
  };
  if (sampled.type !== 'date')
    return {
      ...category,
      isSweep: isSweep(sampled),
      timeOf: (value) => (value === null ? NaN : Number(value)),
    };
  const read = timeReader(sampled.cells);
  const timeOf = (value: unknown): number => read(value)?.ms ?? NaN;
  const timesOf = (values: readonly unknown[]): number[] => values.map(timeOf).filter(Number.isFinite);
  const values = sampled.isEndless
    ? Array.from({ length: 2000 }, (_, row) => source.cell(row, sampled.id))
    : category.column().values.slice(0, MOST_TIMES);
  const times = timesOf(values);
  if (times.some((ms) => isYearless({ ms, instant: false }))) return { ...category, timeOf };
  const sampledTimes = timesOf(sampled.cells);
  const all = [...times, ...sampledTimes];
  const spacing = datesOf(times, all);
  const kept = spacing?.regular === false ? withoutStrays(all, sampledTimes) : undefined;
  const dates = kept ? datesOf(kept) : spacing;
  return {
    ...category,
    timeOf,
    dates: dates && { ...dates, hasStrays: Boolean(kept), descends: sampledTimes[0] > sampledTimes.at(-1)! },
  };
}

/** The month that each value of a column of months or quarters starts in, and the formula that gives it. */
function monthsOf(category: Category, isQuarter: boolean): { months: number[]; formula: string } | undefined {
  const { values } = category.column();
  const numbers = values.map((value) => Number(String(value).replace(isQuarter ? /^q/i : /^m/i, '')));
  const names = calendarNames(values);
  const months =
    names?.period === 12
      ? names.places.map((place) => place + 1)
      : numbers.map((n) => (isQuarter ? n * 3 - 2 : n));
  // Offices of labour statistics put the year's mean in a thirteenth month.
  category.wholes = values.flatMap((value, code) => (value === 'M13' ? code : []));
  const isMonth = (month: number, code: number): boolean =>
    Number.isInteger(month) && month >= 1 && (month <= 12 || category.wholes.includes(code));
  if (!months.every(isMonth)) return undefined;
  const name = bracketed(category);
  if (values.every((value) => Number(value) > 0))
    return { months, formula: isQuarter ? `${name} * 3 - 2` : name };
  const terms = values.map((value, i) => `if(${name} = ${literal(value)}, ${Math.min(12, months[i])}, 0)`);
  return { months: months.map((month) => Math.min(12, month)), formula: terms.join(' + ') };
}

/** One date from columns for the year, the month or quarter, and perhaps the day. */
function joinedDate(columns: readonly Sampled[], source: Source): Period | undefined {
  const [year, month, quarter, day] = (['year', 'month', 'quarter', 'day'] as const).map((part) => {
    const coded = { month: /^M\d\d$/, quarter: /^Q0?\d$/ }[part as string];
    const found = columns.find(
      ({ id, filled, cells }) =>
        filled === 1 &&
        (datePartOf(id) === part || (coded && cells.every((cell) => coded.test(String(cell))))),
    );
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
  return {
    id: freeId('date', source),
    label: 'date',
    words: 'date',
    place: year.place,
    filled: 1,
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
  if (!unit || !period.dates || UNIT_DAYS[unit] < 1 || period.dates.usual * 3 > UNIT_DAYS[unit])
    return undefined;
  const end = new Date(period.dates.last);
  if (unit === 'day')
    return period.dates.most < 0.25 && end.getUTCHours() < 18
      ? `The last day runs only to ${end.toISOString().slice(11, 16)}`
      : undefined;
  const months = unit === 'year' ? end.getUTCMonth() : unit === 'quarter' ? end.getUTCMonth() % 3 : 0;
  const days =
    unit === 'week' ? ((end.getUTCDay() + 6) % 7) + 1 : months * UNIT_DAYS.month + end.getUTCDate();
  return days < UNIT_DAYS[unit] * 0.88 ? `The last ${unit} runs only to ${dayText(+end)}` : undefined;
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
