import { internCells } from '../data/columns.js';
import { DAY, isYearless, readTime } from '../data/dates.js';
import type { DimensionField } from '../data/fields.js';
import { indexesWhere } from '../data/grouping.js';
import { type Source, subset } from '../data/source.js';
import { quote, type Report } from '../diagnostics.js';
import { formatTime, wallClock } from '../format/time.js';

/** The number of days from 1970 to a cell's date, or NaN. A bare year or a small number names no day. */
export function dayOf(cell: unknown, timeZone: string | undefined): number {
  const time = readTime(cell);
  const isVague = !(cell instanceof Date) && time && Math.abs(Number(cell)) < (time.instant ? 1e10 : 1e4);
  return !time || isVague || isYearless(time) ? NaN : Math.floor(wallClock(cell, timeZone) / DAY);
}

export const holdsDays = ({ id }: DimensionField, source: Source): boolean =>
  source.dimension(id).values.some((value) => !Number.isNaN(dayOf(value, 'UTC')));

/** The rows that have a date, with all the times of one day as one value. */
export function selectDays(
  source: Source,
  field: DimensionField | undefined,
  timeZone: string | undefined,
  report: Report,
): Source {
  if (!field) return source;
  const { codes, values } = source.dimension(field.id);
  const days = values.map((value) => dayOf(value, timeZone));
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
