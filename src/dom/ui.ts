import { Report } from '../diagnostics.js';
import { conform } from '../document/conform.js';
import { findTheme } from '../document/themes.js';
import type { Options } from '../document/types/options.js';
import { type Language, resolveLanguage } from '../format/language.js';
import { isChinese } from '../format/words.js';
import { type ResolvedTheme, resolveTheme } from '../resolve/style/theme.js';
import type { Styles } from './nodes.js';

const dictionary = {
  previous: ['Previous page', '上一页'],
  next: ['Next page', '下一页'],
  zoomStart: ['Start of the part shown', '显示范围的起点'],
  zoomEnd: ['End of the part shown', '显示范围的终点'],
  zoomPart: ['Position of the part shown', '显示范围的位置'],
  showTable: ['Show the data as a table', '以表格显示数据'],
  showChart: ['Show the chart', '显示图表'],
  keys: ['Arrow keys move through the marks', '用方向键浏览'],
  failed: ['This chart cannot be drawn', '无法绘制图表'],
} as const;

/** How the controls and messages round a chart look and read. */
export interface Ui {
  theme: ResolvedTheme;
  language: Language;
  page: Options['page'];
  say(word: keyof typeof dictionary): string;
}

/** It reads only what it needs of the document, so that a broken one still gets its theme. */
export function uiOf(vseed: unknown, defaultLocale: string): Ui {
  const { theme, backgroundColor, fontFamily, locale, timeZone, page } = Object(vseed) as Options;
  // Compiling reports these keys' problems.
  const report = new Report();
  const given = { theme, backgroundColor, fontFamily, locale, timeZone, page };
  const options = conform<Options>(given, 'Options', '', report) ?? {};
  const language = resolveLanguage(options, defaultLocale, report);
  return {
    theme: resolveTheme(findTheme(options.theme, report).tokens, options),
    language,
    page: options.page,
    say: (word) => dictionary[word][Number(isChinese(language.locale))],
  };
}

export const controlStyles = ({ theme }: Ui): Styles => ({
  boxSizing: 'border-box',
  height: '28px',
  margin: '0',
  padding: '0 10px',
  fontFamily: theme.fontFamily,
  fontSize: '13px',
  color: theme.textPrimary,
  backgroundColor: theme.surfaceColor,
  border: `1px solid ${theme.axisLineColor}`,
  borderRadius: '6px',
  cursor: 'pointer',
});
