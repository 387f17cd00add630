// What follows the bars of `{{ formula | format }}`.

import { plainText } from '../../data/columns.js';
import { didYouMean, quote, Report } from '../../diagnostics.js';
import type { NumFormat } from '../../document/types/formats.js';
import { numberFormatter } from '../../format/number.js';
import { formatTime, wallClock } from '../../format/time.js';
import type { Change, Inline, Region } from '../model.js';

const PARTS = ['trend', 'period', 'label'] as const;
const DATES = ['date', 'month', 'quarter', 'year'] as const;
const NUMBERS = [
  'number',
  'integer',
  'percent',
  'permille',
  'scientific',
  'duration',
  'bytes',
  'compact',
  'currency',
  'plain',
];

export interface Format {
  number?: NumFormat;
  date?: (typeof DATES)[number];
  /** Shown as a change. Which way is the good one? */
  change?: 'up' | 'down' | 'neither';
  /** A part of a `kpi` other than its figure. */
  part?: (typeof PARTS)[number];
}

/** Stands for a figure that there is none of. */
export const MISSING = '–';

/** A formula and its formats. `||`, and a bar in quotes or brackets, are the formula's own. */
export function splitAtBars(source: string): string[] {
  const parts = [''];
  for (const [piece] of source.matchAll(/'[^']*'|"[^"]*"|\[[^\]]*\]|\|\||[^]/g))
    if (piece === '|') parts.push('');
    else parts[parts.length - 1] += piece;
  return parts.map((part) => part.trim());
}

const isAmong = <Word extends string>(words: readonly Word[], word: string): word is Word =>
  words.includes(word as Word);

export function readFormats(texts: readonly string[]): Format {
  const format: Format = {};
  const fail = (message: string): never => new Report().fail('bad-format', '', message);
  for (const text of texts) {
    const [name = '', ...rest] = text.split(/[\s(),:'"]+/).filter(Boolean);
    const refuse = (word: string): never =>
      fail(`${quote(word)} has no meaning in the format ${quote(text)}.`);
    if (name === 'change') {
      format.change =
        rest.length === 0
          ? 'up'
          : ((['up', 'down', 'neither'] as const).find((way) => way === rest.join()) ?? refuse(rest.join()));
    } else if (isAmong(PARTS, name) || isAmong(DATES, name)) {
      if (rest.length > 0) refuse(rest[0]);
      Object.assign(format, isAmong(PARTS, name) ? { part: name } : { date: name });
    } else if (NUMBERS.includes(name)) {
      const own = (format.number ??= {});
      if (name === 'integer') own.fractionDigits = 0;
      else if (name === 'plain') own.thousandSeparator = false;
      else if (name === 'compact') own.compact = true;
      else if (name === 'currency') own.currency = 'USD';
      else own.type = name as NumFormat['type'];
      for (const word of rest) {
        if (/^1?\d$/.test(word)) own.fractionDigits = Number(word);
        else if (name === 'currency' && /^[a-z]{3}$/i.test(word)) own.currency = word.toUpperCase();
        else refuse(word);
      }
    } else {
      const names = [...NUMBERS, ...DATES, 'change', ...PARTS];
      fail(`${quote(name)} is not a format.${didYouMean(name, names) || ` Use one of ${names.join(', ')}.`}`);
    }
  }
  return format;
}

function dateText(clock: number, unit: NonNullable<Format['date']>, locale: string): string {
  if (unit === 'quarter' || unit === 'year') return formatTime(clock, unit, locale);
  const day = unit === 'date' ? 'numeric' : undefined;
  return new Intl.DateTimeFormat(locale, { timeZone: 'UTC', year: 'numeric', month: 'long', day }).format(
    clock,
  );
}

export function numberText(value: number, format: NumFormat | undefined, locale: string): string {
  const { type = 'number', thousandSeparator, ...rest } = format ?? {};
  if (type !== 'number' || Object.keys(rest).length > 0)
    return numberFormatter({ numFormat: format }, locale)(value);
  return numberFormatter({ autoFormat: thousandSeparator }, locale)(value);
}

export function changeOf(value: number, text: string, good: NonNullable<Format['change']>): Change {
  const direction = value > 0 ? 'up' : value < 0 ? 'down' : 'flat';
  return {
    text,
    direction,
    tone: direction === 'flat' || good === 'neither' ? 'neutral' : direction === good ? 'good' : 'bad',
  };
}

/** A formula's value as it stands in a sentence. */
export function formatted(value: unknown, format: Format, { locale, timeZone }: Region): Inline {
  const text = (written: string): Inline => ({ kind: 'text', text: written });
  if (value === null || value === undefined) return text(MISSING);
  if (format.date) {
    const clock = wallClock(value, timeZone);
    if (Number.isNaN(clock)) new Report().fail('bad-format', '', `${quote(value)} is not a date.`);
    return text(dateText(clock, format.date, locale));
  }
  if (typeof value !== 'number') return text(plainText(value));
  if (!format.change) return text(numberText(value, format.number, locale));
  return {
    kind: 'change',
    ...changeOf(value, numberText(Math.abs(value), format.number, locale), format.change),
  };
}
