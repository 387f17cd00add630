/**
 * What a column means, from its name and its values. Each question is a function of its own, so that a bundle holds
 * only those that it asks. `meaningOf` asks them all.
 */
import { memoize, range, spread } from '../../builders/shared/utils.js';
import { plainText } from './columns.js';
import type { ColumnType } from '../document/types/dataset.js';
import { DAY } from './dates.js';
import { detectColumn, sampleOf, wordsOf } from './detect.js';
import type { Source } from './source.js';

export type Meaning =
  | 'date'
  | 'year'
  | 'weekday'
  | 'month'
  | 'id'
  | 'coordinate'
  | 'rate'
  | 'duration'
  | 'count'
  | 'amount'
  | 'number'
  | 'text';

const ID = /\b(?:id|uuid|key|code|sku|index|idx|no|rank)$|^(?:#|row|unnamed.*|column 1|)$|编号|序号/;
const COORDINATE = /\b(?:lat|latitude|lon|lng|longitude)$/;
const CLOCK = /^(?:year|quarter|month|week|day|hour|minute|time|epoch|step|iteration)$/;
const RATE =
  /\b(?:avg|average|mean|median|min|max|rate|ratio|per|price|score|rating|temp|temperature|age|height|speed|index|margin)\b|率|均|价|温/;
const AMOUNT =
  /\b(?:total|sum|count|amount|value|sales|revenue|profit|cost|spend|budget|gross|quantity|qty|units|orders|users|visits|views|clicks|votes|people|population|pop|deaths|cases|volume|generation|share)s?\b|[额量数]|收入|利润/;
const DURATION =
  /\b(?:duration|elapsed|latency|runtime|uptime|downtime)\b|\b(?:ms|millis|milliseconds|secs?|seconds|mins|minutes|hrs|hours)\)?$|时长|耗时/;

/** Whether whole numbers under this name tell rows apart, and measure nothing. */
export const namesId = (key: string): boolean => ID.test(wordsOf(key));

export const namesCoordinate = (key: string): boolean => COORDINATE.test(wordsOf(key));

/** Whether whole numbers under this name count time, as `hour` does. */
export const namesClock = (key: string): boolean => CLOCK.test(wordsOf(key));

/** Whether the name is that of a rate, a level or an average, whose sum means nothing. */
export const namesRate = (key: string): boolean => RATE.test(wordsOf(key));

export const namesDuration = (key: string): boolean => DURATION.test(wordsOf(key));

/** The type that a dimension declares, else the one that its distinct values show. */
export const typeOf = (key: string, source: Source): ColumnType =>
  source.columns.find((column) => column.key === key)?.type ?? typeIn(source.dimension(key).values, key);

const typeIn = (cells: readonly unknown[], key: string): ColumnType =>
  detectColumn(
    spread(cells.length, 200).map((i) => cells[i]),
    key,
  ).type;

const DATE_PARTS = {
  year: /^(?:year|yr|jahr|année|año|年份?)$/,
  quarter: /^(?:quarter|qtr|季度)$/,
  month: /^(?:month|mo|mon|monat|mois|mes|month (?:name|number|of year)|月份?)$/,
  day: /^(?:day|dom|(?:day|date) of month|dayof month|tag|jour|日)$/,
  other: /^(?:week|weekday|dow|day of (?:week|year)|week (?:number|of year)|hour|hour of day|minute)$/,
};

/** The part of a date that a column is named for. */
export const datePartOf = (key: string): keyof typeof DATE_PARTS | undefined =>
  (Object.keys(DATE_PARTS) as (keyof typeof DATE_PARTS)[]).find((part) =>
    DATE_PARTS[part].test(wordsOf(key)),
  );

const NO_MEASURE =
  /(?<=\w )(?:number|num|nr|#)$|\b(?:last ?4|last four|card|cheque|check|account|acct|iban|isbn|ean|upc|port|pid|status|version|ref|reference|serial|invoice|ticket|receipt|year|month|zip|fips|blz|bic|parent|decimals|mult|base per)$|^id |nummer$|\bcode \(|^estimates start/;
const UNIT =
  /^(?:(?:indicator|series|variable|metric|measure|measurement|subject|parameter|statistic|element|frequency|freq|unit|uom)s?(?: (?:name|label|code|value|descriptor|multiplier|of measure|of observation|measure))?|(?:series|indicator) id|indic \w+|na item|scale|scalar factor|adjustment|s adj|transformation|wae?hrung|währung|(?:\w+ )?currency(?: code)?)$/;
const LEVEL =
  /\b(?:balance|saldo|solde|population|pop|people|stock|inventory|on hand|available|active \w+|[dwm]au|headcount|subscribers|followers|members|mrr|arr|cumulative|running|assets|debt|ytd)\b|余额|库存|人口/;
const MORE_RATES =
  /%|\b(?:pct|percent|percentage|ctr|cpc|cpm|roas|position|salary|wage|expectancy|density|humidity|pressure|latency|levelized|unit cost|yield|growth|probability|percentile|p\d\d(?:th)?|cpu|memory|load|usage|utili[sz]ation|weight|close|open|high|low)\b/;
const MORE_AMOUNTS =
  /\b(?:betrag|umsatz|menge|montant|importe|valor|debit|credit|withdrawal|deposit|payment|paid|fee|tax|net|expense|spent|money|subtotal|refund|income|emission|consumption|traffic|distance|hour|sold|kwh|precipitation|prcp|rainfall|bedrag|spending|played|watched)s?\b/;

/** Whether whole numbers under this name refer to something, as those of cheques and cards do, and measure nothing. */
export const namesNoMeasure = (key: string): boolean =>
  NO_MEASURE.test(wordsOf(key)) && !/\b(?:per|of|last|this|full time) (?!4|four)/.test(wordsOf(key));

/** Whether the column says what the numbers beside it are, so that its values never add up. */
export const namesUnit = (key: string): boolean => UNIT.test(wordsOf(key));

/** Whether the name is that of a reading at one time, as a balance is, which does not add up over time. */
export const namesLevel = (key: string): boolean => LEVEL.test(wordsOf(key));

/** Whether the cells are dates, years or time stamps. */
export const holdsDates = (cells: readonly unknown[], key: string): boolean => typeIn(cells, key) === 'date';

export const holdsYears = (cells: readonly unknown[], key: string): boolean =>
  holdsDates(cells, key) && sampleOf(cells).every((cell) => /^\s*\d{4}\s*$/.test(plainText(cell)));

export interface Totals {
  min: number;
  max: number;
  total: number;
}

/** Missing numbers are passed over. */
export function totalsOf(values: Float64Array): Totals {
  let [min, max, total] = [Infinity, -Infinity, 0];
  for (const value of values) {
    if (value < min) min = value;
    if (value > max) max = value;
    total += value || 0;
  }
  return { min, max, total };
}

/** Whether numbers are the shares of one whole, which add up although they are percentages. */
export const areShares = ({ min, total }: Totals): boolean =>
  min >= 0 && [1, 100].some((whole) => Math.abs(total / whole - 1) < 0.011);

/** How a column's numbers combine, where its name or its cells say. */
export function combinationOf(
  key: string,
  type: ColumnType | undefined,
  totals: Totals,
  isWhole = false,
): 'sum' | 'mean' | undefined {
  const words = wordsOf(key);
  if (namesRate(key) && !/^total price$/.test(words)) return 'mean';
  if (areShares(totals)) return 'sum';
  if (type === 'percent' || namesCoordinate(key) || MORE_RATES.test(words) || /\bshare\b/.test(words))
    return 'mean';
  // "Value" may hold anything. Only whole numbers under it are likely to be counts.
  if (/^(?:obs )?value$/.test(words) && type !== 'currency') return isWhole ? 'sum' : undefined;
  const isCount =
    isWhole &&
    totals.min >= 0 &&
    /[a-z]{2}[^isu]s$|^(?:n|num|number of)\b/.test(words) &&
    !namesDuration(key);
  return AMOUNT.test(words) || MORE_AMOUNTS.test(words) || namesLevel(key) || type === 'currency' || isCount
    ? 'sum'
    : undefined;
}

const KINDS = {
  percent: /\b(?:percent|percentage|pct|rate|ratio|share|humidity)\b|率|占比/,
  currency: /\b(?:revenue|profit|cost|price|spend|budget|income|salary|usd|eur|gbp)s?\b|额|收入|利润|价/,
  count: /\b(?:count|quantity|qty|unit|order|user|visit|view|click|customer)s?\b|数量|人数/,
  temperature: /\b(?:temp|temperature|tmax|tmin|tavg)\b|温/,
  rain: /\b(?:precipitation|prcp|rain|rainfall)\b|降[水雨]/,
  speed: /\b(?:wind|awnd|speed|velocity)\b|速/,
  length: /\b(?:length|height|width|depth|distance)\b/,
  mass: /\b(?:weight|mass)\b/,
  energy: /\b(?:calories|kcal)\b/,
  age: /\bage\b|年龄/,
};

export type QuantityKind = keyof typeof KINDS;

/** What a column of numbers measures, where its name or its cells say. */
export function kindOf(key: string, type: ColumnType | undefined): QuantityKind | undefined {
  if (type === 'percent' || type === 'currency') return type;
  return (Object.keys(KINDS) as QuantityKind[]).find((kind) => KINDS[kind].test(wordsOf(key)));
}

/** Weekdays or months, by name. */
export interface CalendarNames {
  /** 7 for weekdays and 12 for months. */
  period: number;
  /** Each value's place from Monday or January. A missing value comes after them all. */
  places: number[];
}

const bare = (name: string): string => name.trim().toLowerCase().replace(/\.$/, '');

/** The long and the short names of the weekdays, and of the months. */
const namesIn = memoize((locale: string): string[][][] =>
  (['weekday', 'month'] as const).map((part, isMonth) => {
    const formats = ['long', 'short'].map(
      (width) => new Intl.DateTimeFormat(locale, { [part]: width, timeZone: 'UTC', calendar: 'gregory' }),
    );
    // 1 January 2024 was a Monday.
    return range(0, isMonth ? 12 : 7).map((i) =>
      formats.map(({ format }) => bare(format(Date.UTC(2024, 0) + i * (isMonth ? 31 : 1) * DAY))),
    );
  }),
);

/** Reads distinct values as the names of weekdays or months, in the locale or in English, if all of them are. */
export function calendarNames(values: readonly unknown[], locale = 'en'): CalendarNames | undefined {
  if (values.length > 24 || !values.some((value) => typeof value === 'string')) return undefined;
  for (const names of [locale, 'en'].flatMap(namesIn)) {
    const places = values.map((value) => {
      if (value === null || value === '') return names.length;
      const text = typeof value === 'string' ? bare(value) : '';
      return names.findIndex(([long, short]) =>
        text.length > 2 && long.startsWith(text) ? true : text === short || text === long,
      );
    });
    if (!places.includes(-1)) return { period: names.length, places };
  }
  return undefined;
}

/** The one word for what a column holds. `type` is the one that its dataset declares. */
export function meaningOf(
  cells: readonly unknown[],
  key: string,
  { type = detectColumn(cells, key).type, locale }: { type?: ColumnType; locale?: string } = {},
): Meaning {
  const sample = sampleOf(cells);
  if (type === 'date' || type === 'text') {
    const names = calendarNames([...new Set(sample)], locale);
    if (names) return names.period === 7 ? 'weekday' : 'month';
    if (type === 'date') return holdsYears(cells, key) ? 'year' : 'date';
    return namesId(key) ? 'id' : 'text';
  }
  if (type === 'number' && namesId(key) && sample.every((cell) => Number.isInteger(Number(cell))))
    return 'id';
  if (namesCoordinate(key)) return 'coordinate';
  if (type === 'number' && namesDuration(key)) return 'duration';
  if (type === 'percent' || namesRate(key)) return 'rate';
  if (kindOf(key, type) === 'count') return 'count';
  return type === 'currency' || AMOUNT.test(wordsOf(key)) ? 'amount' : 'number';
}
