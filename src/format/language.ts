import { plainText } from '../data/columns.js';
import { isYearless, timeReader } from '../data/dates.js';
import type { DimensionField } from '../data/fields.js';
import { quote, type Report } from '../diagnostics.js';
import type { Options } from '../document/types/options.js';
import { isLocale, notALocale } from './intl.js';
import { type FormatNumber, shareFormatter } from './number.js';
import { clockAt, finestUnit, formatTime, isTimeZone } from './time.js';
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
  const readTime = timeReader(timeFormat ? values : []);
  const clocks = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const time = timeFormat || values[i] instanceof Date ? readTime(values[i]) : undefined;
    clocks[i] = time && !(timeFormat && isYearless(time)) ? clockAt(time, timeZone) : NaN;
  }
  const unit = timeFormat?.type ?? finestUnit(clocks);
  return (i) => {
    const value = values[i];
    if (!Number.isNaN(clocks[i])) return formatTime(clocks[i], unit, locale);
    if (typeof value === 'string') return value || '(empty)';
    return value === null ? '(null)' : typeof value === 'symbol' ? value.description! : plainText(value);
  };
}
