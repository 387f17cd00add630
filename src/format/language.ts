import { plainText } from '../data/columns.js';
import { isYearless, readTime, timesOf } from '../data/dates.js';
import type { DimensionField } from '../data/fields.js';
import { typeOf } from '../data/meaning.js';
import type { Source } from '../data/source.js';
import { quote, type Report } from '../diagnostics.js';
import type { Options } from '../document/types/options.js';
import { isLocale, notALocale } from './intl.js';
import { type FormatNumber, shareFormatter } from './number.js';
import { clockAt, finestUnit, formatTime, isTimeZone, timelineOf } from './time.js';
import { type Words, wordsFor } from './words.js';

/** How one document writes things down. */
export interface Language {
  locale: string;
  timeZone: string | undefined;
  words: Words;
  share: FormatNumber;
}

export function resolveLanguage(options: Options, defaultLocale: string, report: Report): Language {
  let { locale = defaultLocale, timeZone } = options;
  if (!isLocale(locale)) {
    report.warn('bad-value', 'locale', `${notALocale(locale)} ${quote(defaultLocale)} is used.`);
    locale = defaultLocale;
  } else if (options.locale && Intl.NumberFormat.supportedLocalesOf(locale).length === 0) {
    const problem = `${quote(locale)} is not a language that this runtime knows, so ${quote(defaultLocale)} is used.`;
    report.warn('bad-value', 'locale', `${problem} A tag starts with the language, as "ja-JP" does.`);
    locale = defaultLocale;
  }
  if (timeZone !== undefined && !isTimeZone(timeZone)) {
    report.warn(
      'bad-value',
      'timeZone',
      `${quote(timeZone)} is not a time zone such as "Europe/Paris". The runtime's is used.`,
    );
    timeZone = undefined;
  }
  return { locale, timeZone, words: wordsFor(locale), share: shareFormatter(locale) };
}

/** A dimension of ISO or Unix time stamps, with the shortest format that tells them apart. Any other as it is. */
export function withStampFormat(
  field: DimensionField,
  source: Source,
  { timeZone }: Language,
  isTimed = false,
): DimensionField {
  const { values } = source.dimension(field.id);
  const first = values.find((value) => value !== null);
  const isStamp = /^\d{4}-\d\d-\d\dT|^\d{10,13}$/.test(plainText(first)) && !(first instanceof Date);
  if (field.timeFormat || !isStamp || (!isTimed && typeOf(field.id, source) !== 'date')) return field;
  const { positions, clockOf } = timelineOf(values, timeZone);
  const seconds = positions.map((at) => Math.floor(at / 1000));
  if (positions.some((at) => at % 1000) && new Set(seconds).size < values.length) return field;
  const clocks = positions.map(clockOf);
  const finest = finestUnit(clocks);
  const areMonths =
    finest === 'day' && clocks.length > 1 && !clocks.some((clock) => new Date(clock).getUTCDate() > 1);
  return { ...field, timeFormat: { type: areMonths ? 'month' : finest } };
}

/** The text of each of a dimension's distinct values. A symbol is a stand-in, such as "Other", and names itself. */
export function valueTexts(
  field: DimensionField,
  values: readonly unknown[],
  language: Language,
): readonly string[] {
  const isOwnText = (value: unknown): value is string => typeof value === 'string' && value !== '';
  if (!field.timeFormat && values.every(isOwnText)) return values;
  const write = valueWriter(field, values, language);
  return values.map((_, i) => write(i));
}

/** The same, one at a time. */
export function valueWriter(
  field: DimensionField,
  values: readonly unknown[],
  { locale, timeZone }: Language,
): (index: number) => string {
  const { timeFormat } = field;
  const times = timeFormat && timesOf(values);
  const clocks = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const time = times
      ? { ms: times.ms[i], instant: times.instants[i] > 0 }
      : values[i] instanceof Date && readTime(values[i]);
    clocks[i] = time && !(timeFormat && isYearless(time)) ? clockAt(time, timeZone) : NaN;
  }
  const unit = timeFormat?.type ?? finestUnit(clocks);
  return (i) => {
    const value = values[i];
    if (field.write && typeof value === 'number') return field.write(value);
    if (!Number.isNaN(clocks[i])) return formatTime(clocks[i], unit, locale);
    if (typeof value === 'string') return value || '(empty)';
    return value === null ? '(null)' : typeof value === 'symbol' ? value.description! : plainText(value);
  };
}
