import { plainText } from '../data/columns.js';
import { datePartOf, namesClock, namesCoordinate, namesId, namesNoMeasure } from '../data/meaning.js';
import type { Source } from '../data/source.js';
import { categoryOf, quantityOf, sampleColumn, type Sampled, sampledRows } from './columns.js';
import type { Category, Field, Period, Quantity } from './fields.js';
import { countCombinations, type Grain, grainOf } from './grain.js';
import { joinedDate, periodOf } from './periods.js';
import { type ColumnSet, columnSetOf } from './sets.js';
import { findWholes } from './wholes.js';

/** What a dataset holds, each list with the most useful column first. */
export interface Profile {
  rows: number;
  /** What the rows are, as `Orders` where each has an `order_id`. */
  rowName: string;
  periods: Period[];
  categories: Category[];
  quantities: Quantity[];
  grain?: Grain;
  /** The column that names each row, in a table of things such as countries or pages. */
  names?: Category;
  set?: ColumnSet;
  /** The two ends of links, where columns are named so. */
  ends?: [Category, Category];
  /** What columns with one value say of all the numbers, such as their indicator and unit. */
  about: string[];
  /** How many combinations of values some columns have. */
  combinations(fields: readonly Category[]): number;
}

/** Wider tables are judged by their first columns, and by later ones only where those are named for periods. */
const MOST_COLUMNS = 100;
const MOST_PERIOD_COLUMNS = 1500;

const HEADLINE =
  /^(?:(?:total|net|gross) )?(?:revenue|sales|amount|value|obs value|total|people|population|pop|betrag|umsatz|montant|importe|close|adj close|cost|spend)$|^total price$|销售额|收入|金额/;
const MONEY = /\b(?:amount|debit|credit|withdrawal|deposit)s?\b/;
const ENDS = [
  /^(?:source|src|from|origin|exporter|sender)\b|来源|起点/,
  /^(?:target|dst|to|dest|destination|importer|receiver)\b|目标|终点/,
];
/** What people split a total by. */
const TELLING =
  /\b(?:region|channel|category|segment|product|country|department|team|type|plan|platform|level|store|priority)\b|地区|渠道|类别/;
const ASIDE = /\b(?:flags?|notes?|comments?|footnotes?|url|link|memo|description|obs status)\b/;

const ranked = <Item>(items: readonly Item[], rankOf: (item: Item) => number): Item[] =>
  items.toSorted((a, b) => rankOf(a) - rankOf(b));

export function profileOf(source: Source): Profile {
  const rows = source.count;
  const sample = sampledRows(rows);
  const columns = source.columns
    .slice(0, MOST_PERIOD_COLUMNS)
    .flatMap((column, place) =>
      place < MOST_COLUMNS || /^\d+[-/]\d|^(?:19|20)\d\d/.test(column.key)
        ? (sampleColumn(column, place, sample, source) ?? [])
        : [],
    );
  const linked = ENDS.map((name) =>
    columns.find(({ words, type, isWhole }) => name.test(words) && (type === 'text' || isWhole)),
  );
  const parts = sortColumns(columns, linked.every(Boolean) ? linked : []);
  const varies = ({ size }: Category): boolean => size > 1 || rows === 1;

  const own = parts.periods.map((column) => periodOf(column, source)).filter(varies);
  const joined = own.some(({ dates, id }) => dates && !datePartOf(id))
    ? undefined
    : joinedDate(columns, source);
  const isSpare = ({ id }: Field): boolean => joined?.parts!.some((part) => part.id === id) ?? false;
  // A whole date says more than the year or the month beside it, and one that every row has more than one that some have.
  const periods = ranked(
    [...(joined ? [joined] : []), ...own.filter((period) => !isSpare(period))],
    (period) =>
      (period.dates ? 0 : 4) +
      (datePartOf(period.id) ? 2 : 0) +
      Number(columns.some(({ id, filled }) => id === period.id && filled < 0.9)),
  );

  const all = parts.categories
    .filter((column) => !isSpare(column))
    .map((column) => categoryOf(column, source));
  const categories = ranked(all.filter(varies), ({ role, size, words }) =>
    role === 'id' || ASIDE.test(words)
      ? 5
      : role === 'unit'
        ? 4
        : (size > 60 ? 2 : 0) + (role ? 1.5 : TELLING.test(words) ? 0 : 0.5),
  );
  const measured = parts.quantities
    .map((column) => quantityOf(column, source))
    .filter(({ min, max }) => min <= max);
  const set = columnSetOf(measured);
  const constants = all.filter(
    ({ size, role, words }) => size === 1 && rows > 1 && role === 'unit' && !/\bcode$/.test(words),
  );
  const about = constants.map((constant) => plainText(constant.column().values[0]));
  // "Value" says nothing, where a column names the indicator.
  const subject = about.find((text) => /[a-z]{3}/.test(text) && text.length > 7);
  const numbers = leadingQuantities(measured, columns, set, subject, periods[0]?.dates?.regular === false);

  const keys = [...categories, ...periods.slice(1).filter(({ dates }) => !dates)];
  let grain = numbers.length > 0 ? grainOf(periods[0], keys, rows) : undefined;
  if (!grain && !set) {
    const coded = codedCategories(numbers, columns, source);
    if (coded.length > 0 && coded.length < numbers.length) grain = grainOf(periods[0], [...keys, ...coded], rows, 0.9);
    categories.push(...coded.filter((category) => grain?.categories.includes(category)));
  }
  const quantities = numbers.filter(({ id }) => !grain?.categories.some((key) => key.id === id));

  for (const category of categories) findWholes(category, quantities[0]);
  const names = categories.find(
    ({ size, role, words }) => size >= rows * 0.95 && role !== 'id' && !ASIDE.test(words),
  );
  const [from, to] = linked.map((end) => categories.find(({ id }) => id === end?.id));
  return {
    rows,
    rowName: rowNameOf(columns),
    periods,
    categories,
    quantities,
    set,
    grain,
    // A name after the date describes an event, as on a bank statement.
    names: names && !periods.some(({ place }) => place < names.place) ? names : undefined,
    ends: from && to && [from, to],
    about: about.filter((text) => text !== quantities[0]?.alias && text !== set?.subject && text.length > 1),
    combinations: (fields) => countCombinations(fields, rows),
  };
}

/** Whole numbers with few values, such as ages, may be what a table is broken down by. */
function codedCategories(numbers: readonly Quantity[], columns: readonly Sampled[], source: Source): Category[] {
  const isCoded = ({ id, isWhole, distinct, filled }: Sampled): boolean =>
    isWhole && filled === 1 && distinct <= Math.min(120, source.count / 4) && numbers.some((one) => one.id === id && one.combine !== 'sum');
  return columns.filter(isCoded).map((column) => ({ ...categoryOf(column, source), role: undefined, ordered: true }));
}

function rowNameOf(columns: readonly Sampled[]): string {
  const key = columns.find(
    ({ words, cells, distinct }) =>
      distinct === cells.length && /^[a-z]+[^sy] (?:id|key|no|number)$/.test(words),
  );
  if (key) return `${key.words[0].toUpperCase()}${key.words.slice(1, key.words.indexOf(' '))}s`;
  return columns.some(({ words }) => /^(?:(?:http )?method|endpoint)$/.test(words)) &&
    columns.some(({ words }) => /\b(?:path|url|ip)$/.test(words))
    ? 'Requests'
    : 'Rows';
}

/** The part that each column can play. A number is an id or a clock only if that leaves something to plot. */
function sortColumns(
  columns: readonly Sampled[],
  ends: readonly unknown[],
): Record<'periods' | 'categories' | 'quantities', Sampled[]> {
  const parts: ReturnType<typeof sortColumns> = { periods: [], categories: [], quantities: [] };
  const unfit: Sampled[] = [];
  for (const column of columns) {
    const { id, type, isWhole, filled, isEndless, distinct } = column;
    const isLabel = isWhole && columns.length > 1;
    if (type === 'date' || (isLabel && namesClock(id) && (datePartOf(id) || columns.indexOf(column) === 0))) {
      if (filled >= 0.2) parts.periods.push(column);
    } else if (
      type === 'text' ||
      ends.includes(column) ||
      (isLabel && (namesId(id) || (datePartOf(id) && distinct <= 53)))
    ) {
      if (!isEndless && filled >= 0.2) parts.categories.push(column);
    } else if (isLabel && namesNoMeasure(id)) {
      if (distinct <= 60 && filled > 0.9 && /\bstatus\b/.test(column.words)) parts.categories.push(column);
    } else
      (namesCoordinate(id) || /^n$|\bsample\b|\brespondents\b|\bbase\b/.test(column.words)
        ? unfit
        : parts.quantities
      ).push(column);
  }
  // Longitude goes along the x axis.
  if (parts.quantities.length === 0) parts.quantities = unfit.sort((a, b) => b.words.localeCompare(a.words));
  return parts;
}

/** The quantities to draw, with what the table is about first. */
function leadingQuantities(
  all: readonly Quantity[],
  columns: readonly Sampled[],
  set: ColumnSet | undefined,
  subject: string | undefined,
  isLog: boolean,
): Quantity[] {
  const fullest = Math.max(...all.map(({ filled }) => filled));
  if (set?.kind === 'periods') {
    const latest = set.members.findLast(
      ({ filled }) => filled >= Math.max(...set.members.map((member) => member.filled)) * 0.6,
    )!;
    const name = `${set.subject || subject || 'Value'} in ${latest.alias}`;
    set.subject ||= subject ?? '';
    return [{ ...latest, label: name, alias: name }];
  }
  const hasCurrencies = columns.some(({ words, distinct }) => /\bcurrency\b/.test(words) && distinct > 1);
  const rankOf = (quantity: Quantity): number => {
    const { words, filled, combine, kind } = quantity;
    const { cells, distinct, isWhole } = columns.find(({ id }) => id === quantity.id)!;
    if (cells.length > 20 && distinct <= (isWhole && !kind && !HEADLINE.test(words) ? 6 : 1)) return 5;
    if (hasCurrencies && /\b(?:local|ex|exchange)\b/.test(words)) return 4;
    if (filled < fullest * 0.3) return 3;
    if (
      hasCurrencies &&
      /\b(?:dollar|usd|converted)\b/.test(words) &&
      /\b(?:price|amount|total|revenue)\b/.test(words)
    )
      return -1;
    if (HEADLINE.test(words)) return /^(?:cost|spend)$/.test(words) ? 0.9 : 0;
    if (combine !== 'sum' || quantity.level) return 1;
    return kind === 'currency' || MONEY.test(words) ? 0.9 : isLog ? 0.95 : 1;
  };
  return ranked(all, rankOf).map((quantity) =>
    isGeneric(quantity) && subject ? { ...quantity, label: subject, alias: subject } : quantity,
  );
}

/** Whether a column's name says no more than that it has numbers. */
export const isGeneric = ({ words }: Field): boolean => /^(?:(?:obs )?value|valeur|wert)$/.test(words);

export const isPlace = ({ id }: Field): boolean => namesCoordinate(id);

/** Whether a category is one that people split a total by. */
export const isTelling = ({ words }: Field): boolean => TELLING.test(words);
