/** A point in time. Unless it is an instant, `ms` is its wall clock encoded as UTC, and no time zone applies. */
export interface Time {
  ms: number;
  instant: boolean;
}

export const DAY = 86_400_000;
export const LATEST = 8.64e15;
/** Where `Jan` and `1 Feb` are put so that they sort: a leap year that no real data has. */
const NO_YEAR = 4;
const FIRST_DATED = midnight(NO_YEAR + 1);
const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const CLOCK =
  /(?:t|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?(z|utc|gmt)? ?(?:([-+])(\d\d?):?(\d\d)?)?(?: \(.*\))?$/;
const PLAIN_ISO = /^\d{4}-\d\d-\d\d(?:[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z?)?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;

/** Each way to write a date in lower case, and its midnight from the captured parts. The first match decides. */
const FORMS: [RegExp, (parts: string[]) => number][] = [
  [/^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/, ([y, , m, d]) => midnight(+y, +m, +d)],
  [/^([12]\d{3})$/, ([y]) => midnight(+y)],
  [/^(\d{4})(?:[-/]|-?m)(\d\d?)$/, ([y, m]) => midnight(+y, +m)],
  [/^((?:19|20)\d\d)(\d\d)(\d\d)?$/, ([y, m, d = 1]) => midnight(+y, +m, +d)],
  [/^(\d\d?)[-/](\d{4})$/, ([m, y]) => midnight(+y, +m)],
  // No country writes the month first with dots. Short years need padding, or versions would be dates.
  [/^(?=.*\d{4}|.{8})(\d\d?)\. ?(\d\d?)\. ?(\d{4}|\d\d)$/, ([d, m, y]) => midnight(fullYear(y), +m, +d)],
  [
    /^(?=.*\d{4}|.{8}|.*\/)(\d\d?)([-/])(\d\d?)\2(\d{4}|\d\d)$/,
    ([a, , b, y]) => (+a > 12 ? midnight(fullYear(y), +b, +a) : midnight(fullYear(y), +a, +b)),
  ],
  [/^q([1-4])[-/ ]?'?(\d{4}|\d\d)$/, ([q, y]) => midnight(fullYear(y), +q * 3 - 2)],
  [/^(\d{4})[-/ 年]?[q第]([1-4])(?:季度)?$/, ([y, q]) => midnight(+y, +q * 3 - 2)],
  [/^(\d{4})[- ]?w(\d\d?)(?:-?([1-7]))?$/, ([y, w, d = 1]) => isoWeek(+y, +w) + (+d - 1) * DAY],
  [
    /^(\d{4}) ?[年년](?: ?(\d\d?) ?[月월](?: ?(\d\d?) ?[日号일])?)?$/,
    ([y, m = 1, d = 1]) => midnight(+y, +m, +d),
  ],
  [/^([a-z]{3,9})\.?(?:,? |[-/])?(\d{4})$/, ([m, y]) => midnight(+y, monthNumber(m))],
  [/^([a-z]{3,9})(?:-| ?['’])(\d\d)$/, ([m, y]) => midnight(fullYear(y), monthNumber(m))],
  [/^(\d{4})[-/ ]([a-z]{3,9})(?:[-/ ](\d\d?))?$/, ([y, m, d = 1]) => midnight(+y, monthNumber(m), +d)],
  [
    /^(\d\d?)(?:st|nd|rd|th|\.)?[-/ ]?([a-z]{3,9})\.?(?:,?[-/ ]?(\d{4}|\d\d))?$/,
    ([d, m, y]) => midnight(fullYear(y), monthNumber(m), +d),
  ],
  [
    /^([a-z]{3,9})\.?(?:[-/ ](\d\d?)(?:st|nd|rd|th)?(?:(?:, ?|[-/ ])(\d{4}|\d\d))?)?$/,
    ([m, d = 1, y]) => midnight(fullYear(y), monthNumber(m), +d),
  ],
  [/^(.+?)(?: ?[–—~] ?| - | to )([^–—~]+)$/, ([from, to]) => weekStart(from, to)],
];

/** The time in a cell. A range or a period gives its start. */
export function readTime(cell: unknown): Time | undefined {
  if (typeof cell === 'string') return readText(cell);
  if (cell instanceof Date) return timeAt(cell.getTime(), true);
  if (typeof cell !== 'number' && typeof cell !== 'bigint') return undefined;
  const value = Number(cell);
  // 2024 and 20240305 are far likelier to be dates than moments in the first hours of 1970.
  const date = value >= 1000 && value < 21e6 ? timeAt(readDate(String(value)), false) : undefined;
  return date ?? timeAt(areSeconds(value) ? value * 1000 : value, true);
}

/** As seconds these are the years 1973 to 2286, and as milliseconds only the first months of 1970. */
const areSeconds = (stamp: number): boolean => stamp >= 1e8 && stamp < 1e10;

export type TimeReader = (cell: unknown) => Time | undefined;

const DAY_AND_MONTH = /^(\s*)(\d\d?)([-/])(\d\d?)(?=\3\d\d)/;

/** The cells of a column such as `03/02/2024`, by what they show of the order of day and month. */
export function dateOrders(column: readonly unknown[]): {
  dayFirst?: string;
  monthFirst?: string;
  either?: string;
} {
  const found: ReturnType<typeof dateOrders> = {};
  // Most columns hold no such dates, which their first values show.
  if (!column.slice(0, 10).some((cell) => typeof cell === 'string' && DAY_AND_MONTH.test(cell))) return found;
  for (const cell of column) {
    const parts = typeof cell === 'string' && readTime(cell) && DAY_AND_MONTH.exec(cell);
    if (!parts || +parts[2] === +parts[4]) continue;
    found[+parts[2] > 12 ? 'dayFirst' : +parts[4] > 12 ? 'monthFirst' : 'either'] ??= cell;
  }
  return found;
}

/** Reads times as a column writes them: `03/02/2024` is in February where `15/01/2024` stands beside it. */
export function timeReader(column: readonly unknown[]): TimeReader {
  // Milliseconds that run through 1970 pass the values that seconds have.
  if (column.some((cell) => typeof cell === 'number' && !areSeconds(cell)))
    return (cell) => (typeof cell === 'number' && areSeconds(cell) ? timeAt(cell, true) : readTime(cell));
  const { dayFirst, monthFirst } = dateOrders(column);
  if (!dayFirst || monthFirst) return readTime;
  return (cell) => readTime(typeof cell === 'string' ? cell.replace(DAY_AND_MONTH, '$1$4$3$2') : cell);
}

/** A column's distinct values as times. */
export interface Times {
  read: TimeReader;
  /** NaN where a value is no time. */
  ms: Float64Array;
  /** 1 where it is an instant. */
  instants: Uint8Array;
  /** Whether any names no year. */
  yearless: boolean;
}

const columnTimes = new WeakMap<readonly unknown[], Times>();

/** The order, the axis and the text all need these, so they are read once. */
export function timesOf(values: readonly unknown[]): Times {
  let times = columnTimes.get(values);
  if (times) return times;
  const { length } = values;
  times = {
    read: timeReader(values),
    ms: new Float64Array(length),
    instants: new Uint8Array(length),
    yearless: false,
  };
  for (let i = 0; i < length; i++) {
    const time = times.read(values[i]);
    times.ms[i] = time?.ms ?? NaN;
    if (time?.instant) times.instants[i] = 1;
    else if (time && isYearless(time)) times.yearless = true;
  }
  columnTimes.set(values, times);
  return times;
}

/** Whether an axis's bound is meant as a date. A small number is left over from a type that had values on that axis. */
export const isDateBound = (bound: unknown): boolean =>
  typeof bound === 'string' || Math.abs(Number(bound)) >= 1e8 || readTime(bound)?.instant === false;

/** Whether the cell named no year, as `Jan` and `1 Feb` do. Such a time sorts, but its year must not be shown. */
export function isYearless(time: Time): boolean {
  return time.ms < FIRST_DATED;
}

function readText(cell: string): Time | undefined {
  if (cell.length > 80) return undefined;
  // The form that files are read into, which may fill a million rows.
  if (PLAIN_ISO.test(cell)) {
    const date = midnight(digitsAt(cell, 0, 4), digitsAt(cell, 5), digitsAt(cell, 8));
    if (cell.length === 10) return timeAt(date, false);
    const seconds = (digitsAt(cell, 11) * 60 + digitsAt(cell, 14)) * 60 + digitsAt(cell, 17);
    return timeAt(date + seconds * 1000 + (cell.length > 22 ? digitsAt(cell, 20, 3) : 0), cell.endsWith('Z'));
  }
  const text = cell
    .trim()
    .toLowerCase()
    .replace(/\s\s+|[^\S ]/g, ' ');
  if (/^(?:[12]\d{9}|\d{12,13})$/.test(text)) return readTime(+text);
  const clock = text.includes(':') && CLOCK.exec(text);
  if (!clock) return timeAt(readDate(text), false);

  const [, h, minutes, seconds = 0, fraction = '', half, utc, sign, zoneHours = 0, zoneMinutes = 0] = clock;
  const hours = half ? (+h % 12) + (half === 'p' ? 12 : 0) : +h;
  const sinceMidnight =
    ((hours * 60 + +minutes) * 60 + +seconds) * 1000 + +fraction.padEnd(3, '0').slice(0, 3);
  const offset = (+zoneHours * 60 + +zoneMinutes) * (sign === '-' ? -60_000 : 60_000);
  if (sinceMidnight > DAY || (half && +h > 12) || +zoneHours > 14) return undefined;
  if (Math.max(+minutes, +seconds, +zoneMinutes) > 59) return undefined;
  return timeAt(readDate(text.slice(0, clock.index)) + sinceMidnight - offset, Boolean(utc ?? sign));
}

function digitsAt(text: string, from: number, count = 2): number {
  let number = 0;
  for (let i = from; i < from + count; i++) number = number * 10 + text.charCodeAt(i) - 48;
  return number;
}

function timeAt(ms: number, instant: boolean): Time | undefined {
  return Math.abs(ms) <= LATEST ? { ms, instant } : undefined;
}

function readDate(text: string): number {
  const date = text.replace(WEEKDAY, '');
  for (const [pattern, read] of FORMS) {
    const match = pattern.exec(date);
    if (match) return read(match.slice(1));
  }
  return NaN;
}

/** NaN for a day that the calendar does not have. */
function midnight(year: number, month = 1, day = 1): number {
  // Date.UTC reads years under 100 as 19xx. The calendar repeats every 400 years, or 146,097 days.
  const ms = Date.UTC(year + 400, month - 1, day);
  const exists = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || ms < Date.UTC(year + 400, month));
  return exists ? ms - 146_097 * DAY : NaN;
}

function fullYear(digits: string | undefined): number {
  if (digits === undefined) return NO_YEAR;
  return digits.length > 2 ? +digits : +digits + (+digits < 50 ? 2000 : 1900);
}

function monthNumber(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name)) + 1;
}

/** The Monday of a week. Week 1 holds 4 January, and a week belongs to the year of its Thursday. */
function isoWeek(year: number, week: number): number {
  const fourth = midnight(year, 1, 4);
  const monday = fourth + ((week - 1) * 7 - ((new Date(fourth).getUTCDay() + 6) % 7)) * DAY;
  return new Date(monday + 3 * DAY).getUTCFullYear() === year ? monday : NaN;
}

/** The start of a span of seven days. The start may leave its month or year to the end: `1 – 7 Feb 2024`. */
function weekStart(from: string, to: string): number {
  const last = readDate(/^\d\d?(?:,|$)/.test(to) ? `${from.split(' ')[0]} ${to}` : to);
  const start = new Date(last - 6 * DAY);
  if (/^\d\d?$/.test(from)) return +from === start.getUTCDate() ? +start : NaN;
  const first = readDate(from);
  if (!isYearless({ ms: first, instant: false })) return first === +start ? first : NaN;
  const dated = new Date(first).setUTCFullYear(start.getUTCFullYear());
  // With no year at all, a week across the end of February may be from a common year.
  const acrossLeapDay =
    last - first === 7 * DAY && first <= midnight(NO_YEAR, 2, 28) && last >= midnight(NO_YEAR, 3);
  if (acrossLeapDay) return first;
  if (dated !== +start) return NaN;
  return isYearless({ ms: last, instant: false }) ? first : dated;
}
