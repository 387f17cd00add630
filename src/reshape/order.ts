import { dateFinder, measureAll, naturalRanks } from '../data/compare.js';
import { type Fields, isMeasureName, MEASURE_VALUE } from '../data/fields.js';
import { indexesTo, pick } from '../data/grouping.js';
import { reportUnknownField } from '../data/misreads.js';
import type { Source } from '../data/source.js';
import { quote, type Report } from '../diagnostics.js';
import { pathOf } from '../document/conform.js';
import type { Sort } from '../document/types/data-options.js';
import type { Language } from '../format/language.js';
import { addsUp, figureOf } from './aggregate.js';
import { findBuckets, rowsOfBucket } from './buckets.js';
import type { Channel } from './channel.js';
import { firstRowAt, measureAt, rowsAt, type SeriesData } from './series-data.js';

export interface OrderInput {
  channel: Channel;
  series: readonly SeriesData[];
  /** A mark's key in the channel. */
  keyOf(data: SeriesData, index: number): number;
  source: Source;
  fields: Fields;
  language: Language;
  report: Report;
}

/** The keys in the order that a `sort` or `sortLegend` asks for. Ties keep data order, and stand-ins go last. */
export function orderKeys(keys: number[], sort: Sort | undefined, input: OrderInput): number[] {
  const { channel, source } = input;
  const ordered =
    !sort || Object.keys(sort).length === 0
      ? keys
      : sort.customOrder?.length
        ? byList(keys, sort, input)
        : byScores(keys, sort, input);
  if (!source.isGathered) return ordered;
  const isStandIn = (key: number): number =>
    Number(channel.values(key).some((value) => typeof value === 'symbol'));
  return ordered.toSorted((a, b) => isStandIn(a) - isStandIn(b));
}

/** Finds where a key stands in a list of names, by its label, its raw values or one of them; else -1. */
export function placeFinder(names: readonly unknown[], channel: Channel): (key: number) => number {
  const places = new Map(names.map((name, place) => [String(name), place] as const).reverse());
  const findDate = dateFinder(names);
  return (key) => {
    const [label, id] = [channel.label(key), channel.id(key)];
    const whole = places.get(label) ?? places.get(id) ?? places.get(`${label}-${id}`);
    if (whole !== undefined) return whole;
    for (const [i, value] of channel.values(key).entries()) {
      const place =
        value instanceof Date
          ? findDate(value)
          : (places.get(channel.text(key, channel.fields[i])) ?? places.get(String(value)) ?? -1);
      if (place >= 0) return place;
    }
    return -1;
  };
}

function byList(keys: number[], sort: Sort, { channel, report }: OrderInput): number[] {
  const names = sort.customOrder!;
  const placeOf = placeFinder(names, channel);
  const places = new Map(keys.map((key) => [key, placeOf(key)]));
  if (keys.length > 0 && keys.every((key) => places.get(key)! < 0)) {
    report.warn(
      'no-match',
      pathOf(sort, 'customOrder'),
      `None of these names is in the data, which has ${quote(channel.label(keys[0]))}, so data order stands.`,
    );
  }
  const place = (key: number): number => (places.get(key)! < 0 ? names.length : places.get(key)!);
  return keys.toSorted((a, b) => place(a) - place(b));
}

function byScores(keys: number[], sort: Sort, input: OrderInput): number[] {
  const direction = sort.order === 'desc' ? -1 : 1;
  const columns = scoresFor(sort, direction, input).map((score) => {
    const column = new Float64Array(input.channel.size);
    for (const key of keys) {
      const own = score(key);
      // What has no score goes last, whichever way the rest run.
      column[key] = Number.isNaN(own) ? Infinity : own * direction;
    }
    return column;
  });
  // Sorts are stable, so the first score is the last to be sorted by.
  return columns.reduceRight((sorted, column) => sorted.toSorted((a, b) => column[a] - column[b] || 0), keys);
}

type Score = (key: number) => number;

function scoresFor(sort: Sort, direction: number, input: OrderInput): Score[] {
  const { channel, source, fields, report } = input;
  const { orderBy } = sort;
  const own = channel.fields.filter(
    ({ id }) => !orderBy || id === orderBy || (isMeasureName(id) && isMeasureName(orderBy)),
  );
  if (!orderBy || own.length > 0) {
    return own.map((field) => {
      const values = channel.valuesOf(field);
      const ranks = naturalRanks(values, input.language.locale);
      return (key) => {
        const code = channel.codeOf(key, field);
        return values[code] === null ? NaN : ranks[code];
      };
    });
  }
  if (orderBy === MEASURE_VALUE)
    return [
      totals(
        input,
        (data, i) => data.values[i],
        (key) => key,
      ),
    ];
  const measure = fields.measures.find(({ id }) => id === orderBy);
  const isDimension = fields.dimensions.some(({ id }) => id === orderBy);
  if (measure || (!isDimension && source.has(orderBy) && !source.measure(orderBy).unreadable)) {
    return [(!measure && ownNumbers(orderBy, input)) || measureTotals(measure ?? { id: orderBy }, input)];
  }
  if (source.has(orderBy)) return [extremeRanks(orderBy, direction, input)];
  if (source.count > 0) {
    reportUnknownField(orderBy, pathOf(sort, 'orderBy'), 'data order stands', source, report);
  }
  return [];
}

/** A column that has one number for each key, such as a month's, is an index: its total would go by the count of rows. */
function ownNumbers(id: string, { channel, source }: OrderInput): Score | undefined {
  const { values } = source.measure(id);
  const { codes, firstRows } = channel.grouping;
  const numbers = new Float64Array(firstRows.length).fill(NaN);
  for (let row = 0; row < codes.length; row++) {
    if (Math.abs(numbers[codes[row]] - values[row]) > 0) return undefined;
    if (!Number.isNaN(values[row])) numbers[codes[row]] = values[row];
  }
  // The same number in every row tells keys apart only by its total.
  return new Set(numbers).size > 1 ? (key) => numbers[channel.groupOf(key)] : undefined;
}

function totals(
  { channel, series, keyOf }: OrderInput,
  valueAt: (data: SeriesData, index: number) => number,
  binOf: Score,
): Score {
  const sums = new Float64Array(channel.size).fill(NaN);
  for (const data of series) {
    for (let i = 0; i < data.values.length; i++) {
      const value = valueAt(data, i);
      const bin = binOf(keyOf(data, i));
      if (!Number.isNaN(value)) sums[bin] = (sums[bin] || 0) + value;
    }
  }
  return (key) => sums[binOf(key)];
}

/** Totals what is drawn. A sum of means or ratios is neither, so those are taken from each key's rows. */
function measureTotals(measure: Parameters<typeof figureOf>[0], input: OrderInput): Score {
  const { channel, series, source } = input;
  const figure = figureOf(measure, source, 'order');
  if (!addsUp(measure)) {
    const buckets = findBuckets(channel.grouping, channel.grouping);
    return (key) => figure(rowsOfBucket(buckets, channel.groupOf(key)));
  }
  const isPlotted = series.some((data) =>
    (data.measures ?? [data.measure]).some((one) => one?.id === measure.id),
  );
  const valueAt = isPlotted
    ? (data: SeriesData, i: number): number => (measureAt(data, i).id === measure.id ? data.values[i] : NaN)
    : (data: SeriesData, i: number): number => figure(rowsAt(data, i));
  if (isPlotted || source.count === 0) return totals(input, valueAt, (key) => channel.groupOf(key));
  // A column that is not drawn, such as a cost, counts once a row however many measures are.
  const firstMeasure = series[0] && measureAt(series[0], 0).index;
  return totals(
    input,
    (data, i) => (measureAt(data, i).index === firstMeasure ? valueAt(data, i) : NaN),
    (key) => channel.groupOf(key),
  );
}

/** By a dimension that is not on the channel: each key goes by its first or last value of it. */
function extremeRanks(
  id: string,
  direction: number,
  { channel, series, keyOf, source, language }: OrderInput,
): Score {
  const { codes, values } = source.dimension(id);
  const ranks = naturalRanks(values, language.locale);
  const extremes = new Float64Array(channel.size).fill(NaN);
  for (const data of series) {
    for (let i = 0; i < data.values.length; i++) {
      const [key, rank] = [keyOf(data, i), ranks[codes[firstRowAt(data, i)]]];
      if (!((rank - extremes[key]) * direction >= 0)) extremes[key] = rank;
    }
  }
  return (key) => extremes[key];
}

/** Turns each series' category keys into places among `keys`, and puts its marks in that order. */
export function placeMarks(series: readonly SeriesData[], keys: readonly number[], keyCount: number): void {
  const identity = keys.every((key, place) => key === place);
  if (identity && series.every(({ measure }) => measure)) return;
  const places = new Int32Array(keyCount);
  keys.forEach((key, place) => (places[key] = place));
  const markAt = new Int32Array(keys.length);
  for (const data of series) {
    if (identity && data.measure) continue;
    const categories = pick(places, data.categories);
    for (let mark = 0; mark < categories.length; mark++) markAt[categories[mark]] = mark;
    // A series with every category needs no sort to tell where they are.
    data.categories =
      categories.length === keys.length ? categories.map((_, place) => place) : categories.sort();
    const order = pick(markAt, data.categories);
    data.values = pick(data.values, order);
    data.buckets = pick(data.buckets, order);
    data.measures &&= Array.from(order, (mark) => data.measures![mark]);
  }
}

/** The indexes of some values in playing order: numbers and dates ascend, and names keep their order. */
export function playOrder(values: readonly unknown[]): number[] {
  const indexes = [...values.keys()];
  if (!measureAll(values)) return indexes;
  const ranks = naturalRanks(values);
  return indexes.sort((a, b) => ranks[a] - ranks[b]);
}

/** A channel's keys in that order. */
export const keysInPlayOrder = (channel: Channel): number[] =>
  playOrder(indexesTo(channel.size).map((key) => channel.values(key)[0]));
