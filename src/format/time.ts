import { memoize } from '../../builders/shared/utils.js';
import { DAY, LATEST, readTime, type Time, type TimeReader, timesOf } from '../data/dates.js';
import type { TimeUnit } from '../document/types/formats.js';
import { isChinese } from './words.js';

const zoneClock = memoize((timeZone: string): Intl.DateTimeFormat | undefined => {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', year: 'numeric' });
  } catch {
    return undefined;
  }
});

export const isTimeZone = (name: string): boolean => zoneClock(name) !== undefined;

function askOffset(ms: number, timeZone: string): number {
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+−-])(\d\d):(\d\d):?(\d\d)?$/.exec(zoneClock(timeZone)!.format(ms)) ?? [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** No zone has changed its clocks and changed them back within this time. */
const STRETCH = 4 * DAY;

/** Asking Intl is slow, and times come in runs, so the offsets at the ends of the last stretch are kept. */
let last = { timeZone: '', from: 0, offsets: [0, 0] };

function zoneOffset(ms: number, timeZone: string | undefined): number {
  if (timeZone === undefined) return -60_000 * new Date(ms).getTimezoneOffset();
  if (timeZone === 'UTC' || !(Math.abs(ms) <= LATEST)) return 0;
  const from = Math.min(Math.floor(ms / STRETCH) * STRETCH, LATEST - STRETCH);
  if (last.timeZone !== timeZone || last.from !== from)
    last = { timeZone, from, offsets: [from, from + STRETCH].map((end) => askOffset(end, timeZone)) };
  return last.offsets[0] === last.offsets[1] ? last.offsets[0] : askOffset(ms, timeZone);
}

/** What a clock in the zone shows at a time, written as UTC milliseconds. */
export const clockAt = ({ ms, instant }: Time, timeZone: string | undefined): number =>
  instant ? ms + zoneOffset(ms, timeZone) : ms;

/** The same for a cell. NaN when it holds no time. */
export function wallClock(cell: unknown, timeZone: string | undefined, read: TimeReader = readTime): number {
  const time = read(cell);
  return time ? clockAt(time, timeZone) : NaN;
}

/** A column's times on one line: by instant where any is one, so that an hour which the clocks repeat is there twice. */
export interface Timeline {
  /** Of each distinct value. NaN where it is no time. */
  positions: Float64Array;
  /** Of a date that an option names. */
  locate(value: unknown): number;
  clockOf(position: number): number;
  positionOf(clock: number): number;
}

export function timelineOf(values: readonly unknown[], timeZone: string | undefined): Timeline {
  const { read, ms, instants } = timesOf(values);
  const byInstant = instants.includes(1);
  const zone = byInstant ? timeZone : 'UTC';
  const positionOf = (clock: number): number => clock - zoneOffset(clock - zoneOffset(clock, zone), zone);
  return {
    positions:
      byInstant && instants.includes(0) ? ms.map((at, i) => (instants[i] ? at : positionOf(at))) : ms,
    locate(value) {
      const time = read(value);
      return !time ? NaN : time.instant && byInstant ? time.ms : positionOf(clockAt(time, timeZone));
    },
    clockOf: (position) => position + zoneOffset(position, zone),
    positionOf,
  };
}

/** The characters to cut from the end of an ISO text. */
const TRIMS = { year: 20, month: 17, day: 14, hour: 11, minute: 8, second: 5 };

export function formatTime(clock: number, unit: TimeUnit, locale: string): string {
  const date = new Date(clock);
  if (unit === 'quarter') {
    return `${date.getUTCFullYear()}${isChinese(locale) ? '年' : ' '}Q${Math.floor(date.getUTCMonth() / 3) + 1}`;
  }
  if (unit !== 'week') return date.toISOString().slice(0, -TRIMS[unit]).replace('T', ' ');
  // An ISO week belongs to the year of its Thursday.
  const thursday = new Date(clock + (3 - ((date.getUTCDay() + 6) % 7)) * DAY);
  const year = thursday.getUTCFullYear();
  const week = Math.floor((+thursday - new Date(0).setUTCFullYear(year)) / (7 * DAY)) + 1;
  return isChinese(locale) ? `${year}年第${week}周` : `${year} W${week}`;
}

/** The coarsest unit that loses nothing of these clocks, down from a day. NaN is passed over. */
export function finestUnit(clocks: readonly number[] | Float64Array): TimeUnit {
  const areWhole = (unit: number): boolean =>
    clocks.every((clock) => Number.isNaN(clock) || clock % unit === 0);
  return areWhole(DAY) ? 'day' : areWhole(60_000) ? 'minute' : 'second';
}
