import { readTime } from '../dates.js';
import { isoText } from './date-text.js';

/** A way to write a time as digits alone. */
export interface Stamp {
  /** What to call it in a message. */
  name: string;
  /** ISO text, or undefined for digits that are no such time. */
  read(digits: string): string | undefined;
}

const TIME_NAME =
  /\b(?:date|datum|fecha|day|hour|time|timestamp|datetime|ts|dt|epoch|unix|period|created|updated|modified)\b|\bat$|yyyy|日期|时间/;
const MONTH_NAME = /\b(?:month|monat|mois|mes|ym|yearmonth|yrmo)\b|年月|月份/;
const NOT_TIME = /\b(?:id|no|number|code|count|total|per|amount|sales|revenue|spent|elapsed|cpu|duration)\b/;
const YEAR = '((?:19|20)\\d\\d)';

function compact(name: string, pairs: number, template: string): Stamp {
  const pattern = new RegExp(`^${YEAR}${'(\\d\\d)'.repeat(pairs)}$`);
  return {
    name,
    read(digits) {
      const text = digits.replace(pattern, template);
      return text !== digits && readTime(text) ? text : undefined;
    },
  };
}

const weeks = compact('YYYYWW', 1, '$1-W$2');
const months = compact('YYYYMM', 1, '$1-$2');
const days = compact('YYYYMMDD', 2, '$1-$2-$3');
const clocks = [
  compact('YYYYMMDDHH', 3, '$1-$2-$3T$4:00'),
  compact('YYYYMMDDHHMM', 4, '$1-$2-$3T$4:$5'),
  compact('YYYYMMDDHHMMSS', 5, '$1-$2-$3T$4:$5:$6'),
];
/** From 1980 to 2100, which keeps the four units apart, and lengths of time out. */
const unix = ['seconds', 'milliseconds', 'microseconds', 'nanoseconds'].map((unit, power): Stamp => ({
  name: `Unix time in ${unit}`,
  read(digits) {
    const ms = Math.round((+digits * 1000) / 1000 ** power);
    return ms > 3.15e11 && ms < 4.1e12 ? `${isoText(ms, true)}Z` : undefined;
  },
}));

/** How a column of digits tells the time, if it does. Without a telling name, the values must run as a calendar does. */
export function stampOf(words: string, sample: readonly unknown[]): Stamp | undefined {
  const texts = sample.map(String);
  if (NOT_TIME.test(words) || texts.length === 0 || !texts.every((text) => /^\d{6,19}(?:\.\d+)?$/.test(text)))
    return undefined;
  const fits = ({ read }: Stamp): boolean => texts.every(read);
  if (/\bweek\b|ww/.test(words) && fits(weeks)) return weeks;
  if (TIME_NAME.test(words) || MONTH_NAME.test(words) || words === 't')
    return [months, days, ...clocks, ...unix].find(fits);

  const distinct = [...new Set(texts)].sort();
  const stamp = distinct.length >= 6 ? [months, days].find(fits) : undefined;
  if (!stamp) return undefined;
  const [first, last] = [distinct[0], distinct.at(-1)!];
  const span = (readTime(stamp.read(last))!.ms - readTime(stamp.read(first))!.ms) / 86_400_000;
  // Serial numbers would not jump from 202312 to 202401.
  const rollsOver = first.slice(0, -2) !== last.slice(0, -2);
  return rollsOver && span <= distinct.length * (stamp === months ? 92 : 31) ? stamp : undefined;
}
