/** Built-in words, in English and in Chinese. */
const dictionary = {
  measureName: ['MeasureName', '指标名称'],
  measureId: ['MeasureId', '指标Id'],
  measureValue: ['MeasureValue', '指标值'],
  outlier: ['Outlier', '异常点'],
  max: ['Upper Whisker', '上边界'],
  q3: ['Q3', '上四分位数'],
  median: ['Q2 (median)', '中位数'],
  q1: ['Q1', '下四分位数'],
  min: ['Lower Whisker', '下边界'],
  noData: ['No data', '暂无数据'],
  other: ['Other', '其他'],
  total: ['Total', '总计'],
  subtotal: ['Subtotal', '小计'],
  average: ['Average', '平均值'],
  middle: ['Median', '中位值'],
  least: ['Minimum', '最小值'],
  greatest: ['Maximum', '最大值'],
  measure: ['Measure', '指标'],
  value: ['Value', '值'],
  runningTotal: ['Running total', '累计'],
  count: ['Count', '数量'],
  share: ['Share', '占比'],
  conversion: ['Conversion', '转化率'],
  more: ['more', '项未显示'],
} as const;

export type Words = Record<keyof typeof dictionary, string>;

export const isChinese = (locale: string): boolean => /^zh\b/i.test(locale);

const [english, chinese] = [0, 1].map(
  (language) =>
    Object.fromEntries(Object.entries(dictionary).map(([key, texts]) => [key, texts[language]])) as Words,
);

export const wordsFor = (locale: string): Words => (isChinese(locale) ? chinese : english);

/** The English for a built-in Chinese word. */
export function toEnglish(text: string): string | undefined {
  return Object.values(dictionary).find((texts) => texts[1] === text)?.[0];
}
