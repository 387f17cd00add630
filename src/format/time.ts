import { readTime } from '../data/dates.js';
import { memoize } from '../data/source.js';
import type { TimeUnit } from '../document/types/formats.js';
import { isChinese } from './words.js';

export const DAY = 86_400_000;

const zoneClock = memoize((timeZone: string): Intl.DateTimeFormat | undefined => {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset', year: 'numeric' });
  } catch {
    return undefined;
  }
});

export const isTimeZone = (name: string): boolean => zoneClock(name) !== undefined;

function zoneOffset(ms: number, timeZone: string | undefined): number {
  if (timeZone === undefined) return -60_000 * new Date(ms).getTimezoneOffset();
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+−-])(\d\d):(\d\d):?(\d\d)?$/.exec(zoneClock(timeZone)!.format(ms)) ?? [];
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
}

/** What a clock in the zone shows at a cell's time, written as UTC milliseconds. NaN when it holds no time. */
export function wallClock(cell: unknown, timeZone: string | undefined): number {
  const time = readTime(cell);
  if (!time) return NaN;
  return time.instant ? time.ms + zoneOffset(time.ms, timeZone) : time.ms;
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

/** The coarsest unit that loses nothing of these clocks, down from a day. */
export function finestUnit(clocks: readonly number[]): TimeUnit {
  if (clocks.every((clock) => clock % DAY === 0)) return 'day';
  return clocks.every((clock) => clock % 60_000 === 0) ? 'minute' : 'second';
}
