import { memoize, spread } from '../../builders/shared/utils.js';
import { DAY, isYearless, LATEST, readTime, type Time, type TimeReader, timeReader } from '../data/dates.js';
import { isBlank } from '../data/numbers.js';
import { clockAt } from '../format/time.js';

export const [MINUTE, HOUR] = [60_000, 3_600_000];

/** A column of dates. NaN where a cell has none. */
export interface Times {
  /** What a clock in the document's zone shows, as UTC milliseconds. */
  clocks: Float64Array;
  /** The true times, where any cell is an instant. They tell apart the hour that autumn repeats. */
  instants?: Float64Array;
  unreadable?: { count: number; row: number; cell: unknown };
}

/** No zone has changed its clocks and changed them back within this time. */
const STRETCH = 4 * DAY;

/** A zone's offset at any instant. Asking Intl is slow, so it is asked once a stretch, in whatever order times come. */
export function offsetFinder(timeZone: string | undefined): (ms: number) => number {
  if (timeZone === 'UTC') return () => 0;
  const ask = (at: number): number => {
    const ms = Math.min(at, LATEST);
    return clockAt({ ms, instant: true }, timeZone) - ms;
  };
  const stretchAt = memoize((index: number) => {
    let [from, change] = [index * STRETCH, (index + 1) * STRETCH];
    const [before, after] = [ask(from), ask(change)];
    while (before !== after && change - from > 1000) {
      const middle = from + Math.floor((change - from) / 2000) * 1000;
      if (ask(middle) === before) from = middle;
      else change = middle;
    }
    return { before, change, after };
  });
  return (ms) => {
    const { before, change, after } = stretchAt(Math.floor(ms / STRETCH));
    return ms < change ? before : after;
  };
}

/** The instant at which a zone's clocks show a time. */
export const instantOf = (clock: number, offsetAt: (ms: number) => number): number =>
  clock - offsetAt(clock - offsetAt(clock));

const [DASH, COLON, DOT, SPACE, T, Z] = [...'-:. TZ'].map((sign) => sign.charCodeAt(0));

function twoDigits(text: string, at: number): number {
  const [tens, ones] = [text.charCodeAt(at) - 48, text.charCodeAt(at + 1) - 48];
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NaN;
}

/** Reads `2030-01-05T10:00:00.000Z` and its shorter forms with no pattern, as there may be millions. NaN for any other. */
function isoReader(): (text: string) => number {
  const midnightOf = memoize((digits: number): number => {
    const text = String(digits).padStart(8, '0');
    return readTime(`${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}`)?.ms ?? NaN;
  });
  return (text) => {
    if (text.charCodeAt(4) !== DASH || text.charCodeAt(7) !== DASH) return NaN;
    const digits =
      twoDigits(text, 0) * 1e6 + twoDigits(text, 2) * 1e4 + twoDigits(text, 5) * 100 + twoDigits(text, 8);
    if (!(digits >= 1e7)) return NaN;
    if (text.length === 10) return midnightOf(digits | 0);
    const length = text.length - Number(text.charCodeAt(text.length - 1) === Z);
    const joint = text.charCodeAt(10);
    if ((joint !== T && joint !== SPACE) || text.charCodeAt(13) !== COLON || text.charCodeAt(16) !== COLON)
      return NaN;
    const hours = twoDigits(text, 11);
    const minutes = twoDigits(text, 14);
    const seconds = twoDigits(text, 17);
    if (hours > 23 || minutes > 59 || seconds > 59) return NaN;
    const ms = midnightOf(digits | 0) + hours * HOUR + minutes * MINUTE + seconds * 1000;
    if (length === 19) return ms;
    const hasFraction = length === 23 && text.charCodeAt(19) === DOT;
    return hasFraction ? ms + twoDigits(text, 20) * 10 + (twoDigits(text, 21) % 10) : NaN;
  };
}

/** Reads the other ways to write a date, which take the whole column to settle: day or month first, seconds or not. */
function columnReader(count: number, cellAt: (row: number) => unknown): TimeReader {
  const cells = new Set<unknown>();
  const isText = spread(count, 100).some((row) => typeof cellAt(row) === 'string');
  if (isText) for (let row = 0; row < count; row++) cells.add(cellAt(row));
  else for (const row of spread(count, 1000)) cells.add(cellAt(row));
  const read = timeReader([...cells].filter((cell) => !isBlank(cell)));
  const dated = (cell: unknown): Time | undefined => {
    const time = read(cell);
    // A small number is an amount, and not a moment on the first day of 1970.
    const isAmount = typeof cell === 'number' && time?.instant && Math.abs(cell) < 1e8;
    return time && !isAmount && !isYearless(time) ? time : undefined;
  };
  return isText ? memoize(dated) : dated;
}

export function readTimes(
  count: number,
  cellAt: (row: number) => unknown,
  timeZone: string | undefined,
): Times {
  const clocks = new Float64Array(count);
  const [readIso, offsetAt] = [isoReader(), offsetFinder(timeZone)];
  let instants: Float64Array | undefined;
  let instantCount = 0;
  let unreadable: Times['unreadable'];
  let readOther: TimeReader | undefined;
  for (let row = 0; row < count; row++) {
    const cell = cellAt(row);
    let ms = typeof cell === 'string' ? readIso(cell) : NaN;
    let isInstant = ms === ms && (cell as string).charCodeAt((cell as string).length - 1) === Z;
    if (ms !== ms && !isBlank(cell)) {
      const time = (readOther ??= columnReader(count, cellAt))(cell);
      if (time) [ms, isInstant] = [time.ms, time.instant];
      else (unreadable ??= { count: 0, row, cell }).count++;
    }
    clocks[row] = isInstant ? ms + offsetAt(ms) : ms;
    if (isInstant) {
      (instants ??= new Float64Array(count).fill(NaN))[row] = ms;
      instantCount++;
    }
  }
  if (instants && instantCount < count)
    instants = instants.map((ms, row) =>
      ms === ms || clocks[row] !== clocks[row] ? ms : instantOf(clocks[row], offsetAt),
    );
  return { clocks, instants, unreadable };
}

/** The time that a value in a filter covers: from `from` up to `to`, on the wall clock unless it is an instant. */
export interface Span {
  from: number;
  to: number;
  instant: boolean;
}

const MONTHS_NAMED: [RegExp, number][] = [
  [/^\d{4} ?[年년]?$/, 12],
  [/q[1-4]|季度/i, 3],
  [
    /^\d{4}(?:[-/]|-?m| ?[年년] ?)\d\d? ?[月월]?$|^\d\d?[-/]\d{4}$|^[a-z]{3,9}\W*\d{4}$|^\d{4}\W[a-z]{3,9}$/i,
    1,
  ],
];

/** A date with no time covers its whole day, and a year, a quarter, a month or a week all of that. */
export function spanOf(value: unknown, read: TimeReader = readTime): Span | undefined {
  const time = value === null || typeof value === 'boolean' ? undefined : read(value);
  if (!time || isYearless(time)) return undefined;
  const { ms: from, instant } = time;
  const text = String(value).trim();
  if (instant || text.includes(':')) return { from, to: from + 1, instant };
  const months = MONTHS_NAMED.find(([pattern]) => pattern.test(text))?.[1];
  const days = /w\d\d?$/i.test(text) ? 7 : 1;
  const date = new Date(from);
  return { from, to: months ? date.setUTCMonth(date.getUTCMonth() + months) : from + days * DAY, instant };
}

/** The times that a span is compared with, and its edges among them. */
export function spanEdges(
  { from, to, instant }: Span,
  { clocks, instants }: Times,
  timeZone: string | undefined,
): { times: Float64Array; low: number; high: number } {
  const offset = instant && !instants ? offsetFinder(timeZone)(from) : 0;
  return { times: (instant && instants) || clocks, low: from + offset, high: to + offset };
}
