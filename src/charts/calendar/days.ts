import { internCells } from '../../data/columns.js';
import { DAY, isYearless, readTime, type Time, timeReader } from '../../data/dates.js';
import type { DimensionField } from '../../data/fields.js';
import { indexesWhere } from '../../data/grouping.js';
import { type Source, subset } from '../../data/source.js';
import { quote, type Report } from '../../diagnostics.js';
import { clockAt, formatTime } from '../../format/time.js';

/** The year of a later time would end after the last `Date`. */
const LAST_MS = 8.6e15;

/** The number of days from 1970 to a cell's date, or NaN. A bare year or a small number names no day. */
function dayOf(cell: unknown, time: Time | undefined, timeZone: string | undefined): number {
  const isVague = !(cell instanceof Date) && time && Math.abs(Number(cell)) < (time.instant ? 1e10 : 1e4);
  return !time || isVague || isYearless(time) || Math.abs(time.ms) > LAST_MS
    ? NaN
    : Math.floor(clockAt(time, timeZone) / DAY);
}

/** The same for each value of a column. */
export function daysOf(values: readonly unknown[], timeZone: string | undefined): number[] {
  const read = timeReader(values);
  return values.map((value) => dayOf(value, read(value), timeZone));
}

export const holdsDays = ({ id }: DimensionField, source: Source): boolean =>
  source.dimension(id).values.some((value) => !Number.isNaN(dayOf(value, readTime(value), 'UTC')));

/** The rows that have a date, with all the times of one day as one value. */
export function selectDays(
  source: Source,
  field: DimensionField | undefined,
  timeZone: string | undefined,
  report: Report,
): Source {
  if (!field) return source;
  const { codes, values } = source.dimension(field.id);
  const days = daysOf(values, timeZone);
  const undated = days.findIndex(Number.isNaN);
  if (undated >= 0) {
    const message = `${quote(values[undated])} is not a date, so rows like it are left off the calendar.`;
    report.warn('unreadable-date', field.path, message);
  }
  const rows = indexesWhere(source.count, (row) => !Number.isNaN(days[codes[row]]));
  const dated = subset(source, rows);
  const real = days.filter(Number.isFinite);
  if (new Set(real).size === real.length) return dated;
  const texts = days.map((day) => Number.isFinite(day) && formatTime(day * DAY, 'day', 'en'));
  const merged = internCells(rows.length, (row) => texts[codes[rows[row]]]);
  return { ...dated, dimension: (key) => (key === field.id ? merged : dated.dimension(key)) };
}
