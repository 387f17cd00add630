import { memoize } from '../../builders/shared/utils.js';
import { quote, Report } from '../diagnostics.js';
import { isChinese, toEnglish } from './words.js';

let defaultLocale = 'en-US';

export const isLocale = memoize((tag: string): boolean => {
  try {
    return typeof tag === 'string' && Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
});

export const notALocale = (tag: unknown): string =>
  `${quote(tag)} is not a BCP 47 tag such as "en-US" or "zh-CN".`;

/** The locale of documents that name none, and the built-in words. */
export const intl = {
  /** Applies to builders made from now on. */
  setLocale(locale: string): void {
    if (!isLocale(locale)) new Report().fail('bad-locale', 'locale', notALocale(locale));
    defaultLocale = locale;
  },
  /** The locale of documents that name none. */
  getLocale: (): string => defaultLocale,
  /** Whether the Chinese text is a built-in word. */
  canTranslate: (text: string): boolean => toEnglish(text) !== undefined,
  /** A template tag that puts a built-in Chinese word into the current language. */
  i18n(parts: TemplateStringsArray, ...values: (string | number)[]): string {
    const text = String.raw({ raw: parts }, ...values);
    return isChinese(defaultLocale) ? text : (toEnglish(text) ?? text);
  },
};
