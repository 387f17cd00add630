import { isChinese } from '../format/words.js';

const dictionary = {
  all: ['All', '全部'],
  filters: ['Filters', '筛选'],
  reset: ['Reset', '重置'],
  from: ['from', '从'],
  to: ['to', '至'],
  upTo: ['up to', '截至'],
  contents: ['Contents', '目录'],
  notes: ['Notes', '注释'],
  darkTheme: ['Dark theme', '深色主题'],
  note: ['Note', '说明'],
  tip: ['Tip', '提示'],
  warning: ['Warning', '注意'],
  danger: ['Danger', '危险'],
  up: ['up', '上升'],
  down: ['down', '下降'],
  flat: ['unchanged', '持平'],
  table: ['Table', '表格'],
} as const;

export type Say = (word: keyof typeof dictionary) => string;

export const sayIn =
  (locale: string): Say =>
  (word) =>
    dictionary[word][Number(isChinese(locale))];
