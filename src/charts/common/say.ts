import type { Language } from '../../format/language.js';
import { isChinese } from '../../format/words.js';

/** Built-in words that only one chart type has, and that the others should not have to load. */
export const say = ({ locale }: Language, english: string, chinese: string): string =>
  isChinese(locale) ? chinese : english;
