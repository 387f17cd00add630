import { DAY, isYearless, readTime } from '../dates.js';
import type { Cell } from './types.js';

const ISO = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[-+]\d\d:\d\d)?)?$/;
const RANGE = /[–—~]| - | to /;

/**
 * A day or a moment in ISO form, whichever way it was written. Months, quarters and weeks keep their wording, which
 * says how long they are, and a year is a number. Undefined for a cell that is no date.
 */
export function standardDate(cell: Cell): Cell | undefined {
  const time = readTime(cell);
  const text = String(cell).trim();
  if (!time || (typeof cell === 'number' && !readTime(text))) return undefined;
  if (ISO.test(text)) return text;
  if (/^\d{4}$/.test(text)) return +text;
  if (time.instant) return `${isoText(time.ms, true)}Z`;
  const namesDay = /^\d{8}$/.test(text) || text.match(/\d+|[a-z]{3,}/gi)!.length > 2;
  return namesDay && !RANGE.test(text) && !isYearless(time) ? isoText(time.ms, text.includes(':')) : text;
}

export function isoText(ms: number, withClock: boolean): string {
  const iso = new Date(ms).toISOString();
  return withClock || ms % DAY !== 0 ? iso.replace(/(?:\.000)?Z$/, '') : iso.slice(0, 10);
}

/** The wall clock of a spreadsheet's count of days. That count includes 29 February 1900, which never was. */
export function serialTime(serial: number, from1904 = false): number {
  const daysTo1970 = from1904 ? 24_107 : serial < 60 ? 25_568 : 25_569;
  return Math.round((serial - daysTo1970) * DAY);
}

/** Puts the month names of a locale into English, which is what `readTime` knows. */
export function monthTranslator(locale: string): (cell: Cell) => Cell {
  const english = new Map<string, string>();
  for (let index = 0; index < 12; index++) {
    const date = new Date(2024, index, 15);
    for (const month of ['long', 'short'] as const) {
      // Some languages inflect the month when a day comes with it.
      for (const day of [undefined, 'numeric'] as const) {
        const parts = new Intl.DateTimeFormat(locale, { month, day, calendar: 'gregory' }).formatToParts(
          date,
        );
        const name = parts.find(({ type }) => type === 'month')?.value ?? '';
        english.set(name.toLowerCase().replace('.', ''), date.toLocaleString('en-US', { month }));
      }
    }
  }
  return (cell) => {
    if (typeof cell !== 'string' || !/\d/.test(cell) || readTime(cell)) return cell;
    const text = cell
      .replace(/ de /g, ' ')
      .replace(/\p{L}+/gu, (word) => english.get(word.toLowerCase()) ?? word);
    return readTime(text) ? text : cell;
  };
}

/** `26:05:00`, for a time of day or a length of time. */
export function clockText(seconds: number): string {
  const ms = Math.round(Math.abs(seconds) * 1000);
  const parts = [ms / 3_600_000, (ms / 60_000) % 60, (ms / 1000) % 60];
  const clock = parts.map((part) => String(Math.floor(part)).padStart(2, '0')).join(':');
  return `${seconds < 0 ? '-' : ''}${clock}${String((ms % 1000) / 1000).slice(1)}`;
}

/** Respells dates that only files have: `2024. 03. 05.`, and `10/Oct/2024:13:55:36 +0200` from a server's log. */
export function respellDate(cell: Cell): Cell {
  if (typeof cell !== 'string') return cell;
  return cell
    .replace(/^(\d{4})\. ?(\d\d?)\. ?(\d\d?)\.?(?= |$)/, '$1-$2-$3')
    .replace(/^(\d{4})\. ?(\d\d?)\.$/, '$1-$2')
    .replace(/^\[?(\d\d\/[a-z]{3}\/\d{4}):([^\]]*)\]?$/i, '$1 $2');
}
