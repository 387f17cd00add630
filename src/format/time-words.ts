import { memoize } from '../../builders/shared/utils.js';
import { DAY } from '../data/dates.js';
import type { TimeUnit } from '../document/types/formats.js';

const dateFormat = memoize((key: string) => {
  const [locale, parts] = key.split(' ');
  const part = <Width>(letter: string, width: Width): Width | undefined =>
    parts.includes(letter) ? width : undefined;
  return new Intl.DateTimeFormat(locale, {
    year: part('y', 'numeric'),
    month: part('M', 'short'),
    day: part('d', 'numeric'),
    hour: part('m', '2-digit'),
    minute: part('m', '2-digit'),
    second: part('s', '2-digit'),
    hourCycle: 'h23',
    calendar: 'gregory',
    timeZone: 'UTC',
  });
});

/** Words ascending clocks as an axis does. Each says what has changed since the one before: `Nov 2030`, `Dec`, `Jan 2031`. */
export function wordTimes(
  clocks: readonly number[],
  unit: TimeUnit,
  locale: string,
  yearless = false,
): string[] {
  const yearOf = (clock: number): number => new Date(clock).getUTCFullYear();
  return clocks.map((clock, i) => {
    if (unit === 'year') return String(yearOf(clock));
    const year = yearless || yearOf(clock) === yearOf(clocks[i - 1]) ? '' : 'y';
    const isNewDay = Math.floor(clock / DAY) !== Math.floor(clocks[i - 1] / DAY);
    const time = unit === 'second' ? 'ms' : 'm';
    const parts =
      unit === 'month'
        ? `M${year}`
        : unit === 'day'
          ? `Md${year}`
          : !isNewDay
            ? time
            : clock % DAY
              ? `Md${time}`
              : 'Md';
    return dateFormat(`${locale} ${parts}`).format(clock);
  });
}
