import { plainText } from '../data/columns.js';
import { DAY, isYearless, type Time, timeReader } from '../data/dates.js';
import { detectColumn, sampleOf, wordsOf } from '../data/detect.js';
import { crossGroupings } from '../data/grouping.js';
import { combinationOf, kindOf, namesClock, namesCoordinate, namesId, totalsOf } from '../data/meaning.js';
import type { Source } from '../data/source.js';
import type { Column } from '../document/types/dataset.js';
import type { NumFormat } from '../document/types/formats.js';

export interface Field {
  id: string;
  label: string;
  /** Its name as lower-case words, to look for hints in. */
  words: string;
}

/** A column to group by. */
export interface Category extends Field {
  /** How many distinct values it has, and the length of the longest name among the first of them. */
  size: number;
  longest: number;
  /** Its values have an order of their own, as weekdays and age bands do. */
  ordered: boolean;
}

/** Dates, or numbers that count time, such as `hour`. */
export interface Period extends Category {
  /** The least and the most days between neighbours. Absent unless the values are dates with a year. */
  gaps?: { least: number; most: number };
}

export interface Quantity extends Field {
  /** `sum`: its name says that it adds up. `mean`: that it does not. */
  combine: 'sum' | 'mean' | undefined;
  /** What it measures, where its name or its cells say. */
  kind: string | undefined;
  min: number;
  max: number;
  total: number;
  /** 0 for what a table is usually about, such as revenue; 2 for what may be a code, such as 1, 2 or 3. */
  rank: number;
  /** The format that its cells were written in, where the dataset does not carry that itself. */
  numFormat?: NumFormat;
}

/** What a dataset holds, each list with the most useful column first. */
export interface Profile {
  rows: number;
  periods: Period[];
  categories: Category[];
  quantities: Quantity[];
  /** The two ends of links, where columns are named so. */
  ends?: [Category, Category];
  /** How many combinations of values some columns have. */
  combinations(fields: readonly Field[]): number;
}

const SAMPLE = 1999;
/** Wider tables are judged by their first columns. */
const MOST_COLUMNS = 60;

const HEADLINE = /^(?:revenue|sales|amount|value|total|people|population|pop)$|销售额|收入/;
const ORDERED =
  /^(?:[<>≤≥]? ?\d|[a-z]\d+$|(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?$|周|星期)/i;
const ENDS = [
  /^(?:source|src|from|origin|exporter|sender)\b|来源|起点/,
  /^(?:target|dst|to|dest|destination|importer|receiver)\b|目标|终点/,
];

export function profileOf(source: Source): Profile {
  const profile: Profile = {
    rows: source.count,
    periods: [],
    categories: [],
    quantities: [],
    combinations: (fields) =>
      crossGroupings(
        fields.map(({ id }) => source.dimension(id)),
        source.count,
      ).firstRows.length,
  };
  const columns = source.columns.slice(0, MOST_COLUMNS);
  const fields = columns.map(fieldOf);
  const ends = ENDS.map((name) => fields.find(({ words }) => name.test(words)));
  const places: Quantity[] = [];
  columns.forEach((column, i) => {
    const field = fields[i];
    const cells = sampleOf(spreadCells(source, field.id));
    if (cells.length === 0 || cells.some((cell) => typeof cell === 'object' && !(cell instanceof Date)))
      return;
    const detected = detectColumn(cells, column.key);
    const type = column.type ?? detected.type;
    const isWhole = type === 'number' && cells.every((cell) => Number.isInteger(Number(cell)));
    const isEnd = ends.every(Boolean) && ends.includes(field) && (type === 'text' || isWhole);
    // A number is a key or a clock only if that leaves something to plot.
    const hasOthers = columns.length > 1;
    if (type === 'date' || (isWhole && hasOthers && namesClock(field.id))) {
      profile.periods.push(periodOf(field, source, type === 'date'));
    } else if (type === 'text' || isEnd || (isWhole && hasOthers && namesId(field.id))) {
      // A name for each of very many rows groups nothing, and is costly to count.
      const isName = source.count >= 50_000 && new Set(cells).size > cells.length * 0.95;
      const isSparse = cells.length * 5 < Math.min(source.count, SAMPLE);
      if (!isName && !isSparse) profile.categories.push(categoryOf(field, source));
    } else {
      const quantity = quantityOf(field, source, type);
      const levels = new Set(cells).size;
      if (!quantity.combine && cells.length > 20 && levels <= (isWhole ? 6 : 1)) quantity.rank = 2;
      if (!source.declared) quantity.numFormat = detected.numFormat;
      if (quantity.min <= quantity.max)
        (namesCoordinate(field.id) ? places : profile.quantities).push(quantity);
    }
  });
  if (profile.quantities.length === 0)
    profile.quantities = places.sort((a, b) => b.words.localeCompare(a.words));
  const [from, to] = ends.map((end) => profile.categories.find(({ id }) => id === end?.id));
  if (from && to) profile.ends = [from, to];

  const varies = ({ size }: Category): boolean => size > 1 || source.count === 1;
  const last = <Item>(items: Item[], isWeak: (item: Item) => boolean): Item[] =>
    items.toSorted((a, b) => Number(isWeak(a)) - Number(isWeak(b)));
  // A whole date says more than the year or the month beside it.
  const periods = last(profile.periods.filter(varies), ({ id }) => namesClock(id));
  profile.periods = last(periods, ({ gaps }) => !gaps);
  profile.categories = last(profile.categories.filter(varies), ({ id, size }) => namesId(id) || size > 60);
  profile.quantities.sort((a, b) => a.rank - b.rank);
  return profile;
}

function fieldOf({ key, label }: Column): Field {
  return { id: key, label: label ?? key.replaceAll('_', ' '), words: wordsOf(key) };
}

function spreadCells(source: Source, key: string): unknown[] {
  const length = Math.min(source.count, SAMPLE);
  return Array.from({ length }, (_, i) => source.cell(Math.floor((i * source.count) / length), key));
}

function categoryOf(field: Field, source: Source): Category {
  const { values } = source.dimension(field.id);
  const names = values.slice(0, 200).map(plainText);
  return {
    ...field,
    size: values.length,
    // A Chinese character is about as wide as two letters.
    longest: Math.max(...names.map((name) => name.replace(/[\u2e80-\uffff]/g, '..').length)),
    ordered: values.length <= 40 && names.every((name) => ORDERED.test(name)),
  };
}

function periodOf(field: Field, source: Source, isDate: boolean): Period {
  const period = { ...categoryOf(field, source), ordered: true };
  const { values } = source.dimension(field.id);
  const times = values.slice(0, SAMPLE).map(timeReader(values));
  const known = times.filter((time): time is Time => time !== undefined);
  if (!isDate || known.length < 2 || known.some(isYearless)) return period;
  const days = known.map(({ ms }) => ms / DAY).sort((a, b) => a - b);
  const gaps = days.slice(1).map((day, i) => day - days[i]);
  return { ...period, gaps: { least: Math.min(...gaps), most: Math.max(...gaps) } };
}

function quantityOf(field: Field, source: Source, type: Column['type']): Quantity {
  const totals = totalsOf(source.measure(field.id).values);
  return {
    ...field,
    ...totals,
    kind: kindOf(field.id, type),
    rank: HEADLINE.test(field.words) ? 0 : 1,
    combine: combinationOf(field.id, type, totals),
  };
}

export const isPlace = ({ id }: Field): boolean => namesCoordinate(id);

/** Whether two quantities can share an axis: they may be in one unit, and neither is flattened. */
export function areAlike(a: Quantity, b: Quantity): boolean {
  const [x, y] = [a, b].map(({ min, max }) => Math.max(-min, max));
  const agree = (extra: 'kind' | 'combine'): boolean => !a[extra] || !b[extra] || a[extra] === b[extra];
  return Math.max(x, y) <= 8 * Math.min(x, y) && agree('kind') && agree('combine');
}
