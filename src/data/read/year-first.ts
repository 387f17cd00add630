import { quote, type Report } from '../../diagnostics.js';
import { isBlank } from '../numbers.js';
import { columnPath, option } from './messages.js';
import type { RawColumn } from './types.js';

const SHORT = /^([0-2]\d)([-/.])(0[1-9]|1[0-2])\2(0[1-9]|[12]\d|3[01])(?=$|[ T])/;

const startsWithYear = (locale: string): boolean =>
  new Intl.DateTimeFormat(locale).formatToParts(0)[0].type === 'year';

/** Whether the last parts behave as days do: they run to a month's end within a few years, or are the firsts of months. */
function endInDays(dates: readonly RegExpExecArray[]): boolean {
  const [years, months, days] = [1, 3, 4].map((part) => new Set(dates.map((date) => +date[part])));
  return days.size === 1
    ? days.has(1) && months.size >= 4 && Math.min(...years) > 1 && years.size * 3 <= dates.length
    : days.size >= Math.max(10, years.size * 3) && Math.max(...days) >= 28;
}

/** Writes out the year of dates such as `24-03-05`, where the locale or the column shows that it comes first. */
export function settleYearFirst(column: RawColumn, locale: string | undefined, report: Report): void {
  const dates: RegExpExecArray[] = [];
  for (const cell of column.cells) {
    const date = SHORT.exec(String(cell));
    if (date) dates.push(date);
    else if (!isBlank(cell)) return;
  }
  if (dates.length === 0 || !(locale ? startsWithYear(locale) : endInDays(dates))) return;
  const inFull = (text: string): string => text.replace(SHORT, '20$1-$3-$4');
  column.cells = column.cells.map((cell) => (typeof cell === 'string' ? inFull(cell) : cell));
  if (locale) return;
  const [[example]] = dates;
  report.warn(
    'ambiguous-date',
    columnPath(column.key),
    `${quote(example)} was read as ${inFull(example)}, because the last parts of these dates look like days. If the year comes last, set ${option('locale')} to en-US or en-GB.`,
  );
}
