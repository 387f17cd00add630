import { datePartOf, namesClock, namesId, namesNoMeasure } from '../data/meaning.js';
import { coordinateOf } from '../data/places.js';
import type { Source } from '../data/source.js';
import { captionOf, isAside, isConstant, leadingCategories } from './categories.js';
import { categoryOf, quantityOf, sampleColumn, type Sampled, sampledRows } from './columns.js';
import { byCourse } from './course.js';
import { type Category, type Period, type Quantity, ranked } from './fields.js';
import { countCombinations, type Grain, grainOf } from './grain.js';
import { withFullNames } from './joined.js';
import { isClock, leadingPeriods } from './periods.js';
import { isGeneric, isPlace, leadingQuantities } from './quantities.js';
import { countsRows, isSweep } from './sequences.js';
import { type ColumnSet, columnSetOf, latestOf } from './sets.js';
import { findWholes } from './wholes.js';

/** What a dataset holds, each list with the most useful column first. */
export interface Profile {
  rows: number;
  /** What the rows are, as `Orders` where each has an `order_id`. */
  rowName: string;
  /** The rows are events or things, each with an id or a description, and not figures for periods. */
  areRecords: boolean;
  periods: Period[];
  categories: Category[];
  quantities: Quantity[];
  grain?: Grain;
  /** The column that names each row, in a table of things such as countries or pages. */
  names?: Category;
  set?: ColumnSet;
  /** The longitude and the latitude of each row. */
  coordinates?: Quantity[];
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

const ENDS = [
  /^(?:source|src|from|origin|exporter|sender)\b|来源|起点/,
  /^(?:target|dst|to|dest|destination|importer|receiver)\b|目标|终点/,
];
/** Numbers that say how the others were found. */
const ABOUT_FIGURES =
  /\bdate$|^n(?:days|obs)?$|\bsample(?: (?:size|n|count)\b|$)|\b(?:respondents|base|sdev|stdev|unc|uncertainty|stderr|moe)\b/;
const DESCRIPTION =
  /\b(?:description|details|memo|payee|merchant|narrative|particulars|verwendungszweck|buchungstext|libell[eé]|concepto|text)\b|摘要/;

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
  const periods = leadingPeriods(parts.periods, columns, source);
  const isOfDate = (column: Sampled): boolean =>
    periods.length > 0 && (isClock(column) || Boolean(periods[0].parts?.some(({ id }) => id === column.id)));
  const all = withFullNames(
    parts.categories.flatMap((column) => (isOfDate(column) ? [] : categoryOf(column, source))),
    source,
  );
  const constants = rows > 1 ? all.filter(isConstant) : [];
  const { subject, about } = captionOf(constants);

  const rowName = rowNameOf(columns);
  const areRecords = rowName !== 'Rows' || columns.some((column) => describesRows(column, periods[0]));
  const areOfficial = all.some(({ role, words }) => role === 'unit' && !/currency/.test(words));
  const measured = parts.quantities
    .map((column) => inContext(quantityOf(column, source), { subject, areOfficial, areRecords }))
    .filter(({ min, max }) => min <= max);
  const set = columnSetOf(measured, subject);
  const numbers =
    set?.kind === 'periods'
      ? [latestOf(set)]
      : leadingQuantities(measured, columns, rows, periods[0]?.dates?.regular === false);
  const areFigures = set?.kind === 'periods' || (numbers.length > 0 && isGeneric(numbers[0]));
  const varied = all.filter((category) => !constants.includes(category));
  const categories = leadingCategories(varied, rows, areFigures);

  const keys = [
    ...categories.filter((one) => areFigures || !areRecords || !isAside(one)),
    ...periods.slice(1).filter(({ dates }) => !dates),
  ];
  let grain = numbers.length > 0 ? grainOf(periods[0], keys, rows) : undefined;
  if (!grain && !set) {
    const coded = codedCategories(numbers, columns, source);
    if (coded.length > 0 && coded.length < numbers.length)
      grain = grainOf(periods[0], [...keys, ...coded], rows, 0.9);
    categories.push(...coded.filter((category) => grain?.categories.includes(category)));
  }
  // Counts that are split further, as a country's cases are by province, add up.
  const isSplit = !grain || grain.categories.some(({ filled }) => filled < 0.5);
  if (isSplit && set?.members.every(({ isWhole }) => isWhole) && set.members.some(({ max }) => max > 1000))
    for (const member of [...set.members, ...numbers]) member.combine ??= 'sum';
  const figures = numbers.filter(({ id }) => !grain?.categories.some((key) => key.id === id));
  const quantities = grain && !set ? byCourse(figures, grain, rows) : figures;

  for (const category of [...categories, ...periods.slice(0, 1)]) findWholes(category, quantities[0]);
  const [names] = ranked(
    categories.filter(
      (one) =>
        one.filled >= 0.5 && one.size >= rows * one.filled * 0.95 && one.role !== 'id' && !isAside(one),
    ),
    ({ isCode, words }) => (isCode ? 2 : /\b(?:name|title)$/.test(words) && !/first/.test(words) ? 0 : 1),
  );
  const [from, to] = linked.map((end) => categories.find(({ id }) => id === end?.id));
  return {
    rows,
    rowName,
    areRecords,
    periods,
    categories,
    quantities,
    set,
    coordinates: coordinatesIn(columns, source),
    grain,
    // A name after the date describes an event, as on a bank statement.
    names: names && !periods.some(({ place }) => place < names.place) ? names : undefined,
    ends: from && to && [from, to],
    about: about.filter((text) => text !== quantities[0]?.alias && text !== set?.subject),
    combinations: (fields) => countCombinations(fields, rows),
  };
}

function coordinatesIn(columns: readonly Sampled[], source: Source): Quantity[] | undefined {
  const found = (['longitude', 'latitude'] as const).flatMap((name, i) => {
    const column = columns.find(({ id, type }) => type === 'number' && coordinateOf(id) === name);
    const quantity = column && quantityOf(column, source);
    return quantity && Math.max(-quantity.min, quantity.max) <= (i ? 90 : 180) ? quantity : [];
  });
  return found.length === 2 ? found : undefined;
}

/** What the rest of the table says of a quantity whose own name says little. */
function inContext(
  quantity: Quantity,
  { subject, areOfficial, areRecords }: { subject?: string; areOfficial: boolean; areRecords: boolean },
): Quantity {
  if (isGeneric(quantity)) {
    // A statistical office's groups overlap, as ages 15 to 24 and 15 to 74 do, so even its counts are not added.
    const combine = areOfficial ? undefined : quantity.combine;
    return { ...quantity, combine, ...(subject && { label: subject, alias: subject }) };
  }
  const isPayment = /^column \d+$/.test(quantity.words) && quantity.min < 0;
  const isTimeSpent = /\(hours\)$/.test(quantity.label);
  return areRecords && (isPayment || isTimeSpent) ? { ...quantity, combine: 'sum' } : quantity;
}

/** Whether a column tells dated rows apart as an id or a description does. */
function describesRows({ type, words, filled, distinct, cells }: Sampled, time: Period | undefined): boolean {
  if (type !== 'text' || filled < 0.8 || distinct < 3 || !time) return false;
  return DESCRIPTION.test(words) || (distinct > 12 && distinct >= cells.length * 0.8);
}

/** Whole numbers with few values, such as ages, may be what a table is broken down by. */
function codedCategories(
  numbers: readonly Quantity[],
  columns: readonly Sampled[],
  source: Source,
): Category[] {
  const isCoded = ({ id, isWhole, distinct, filled }: Sampled): boolean =>
    isWhole &&
    filled === 1 &&
    distinct <= Math.min(120, source.count / 4) &&
    numbers.some((one) => one.id === id && one.combine !== 'sum');
  return columns
    .filter(isCoded)
    .map((column) => ({ ...categoryOf(column, source), role: undefined, ordered: true }));
}

function rowNameOf(columns: readonly Sampled[]): string {
  const has = (name: RegExp): boolean => columns.some(({ words }) => name.test(words));
  if (has(/^(?:(?:http |req |request )?method|endpoint)$/) && has(/\b(?:path|url|ip)$/)) return 'Requests';
  const key = columns.find(
    ({ words, cells, distinct }) =>
      distinct === cells.length && /^(?!unique|row)[a-z]+[^sy] (?:id|key|no|number)$/.test(words),
  );
  return key ? `${key.words[0].toUpperCase()}${key.words.slice(1, key.words.indexOf(' '))}s` : 'Rows';
}

/** The part that each column can play. A number is an id or a clock only if that leaves something to plot. */
function sortColumns(
  columns: readonly Sampled[],
  ends: readonly unknown[],
): Record<'periods' | 'categories' | 'quantities', Sampled[]> {
  const parts: ReturnType<typeof sortColumns> = { periods: [], categories: [], quantities: [] };
  const unfit: Sampled[] = [];
  const hasMessages = columns.some(({ words }) => /^(?:msg|message)$/.test(words));
  const hasNumbers = columns.slice(1).some(({ type }) => type !== 'text' && type !== 'date');
  const hasDates = columns.some(({ type }) => type === 'date');
  for (const column of columns) {
    const { id, type, words, isWhole, filled, isEndless, distinct } = column;
    // Beside "Yes", "No" is a count, and not short for "number".
    const isAnswer = /\bno$/.test(words) && columns.some((one) => one.words === words.replace(/no$/, 'yes'));
    const isLabel = isWhole && columns.length > 1 && !isAnswer;
    const countsTime = isLabel && namesClock(id) && (datePartOf(id) ?? columns.indexOf(column) === 0);
    if (
      type === 'date' ||
      countsTime ||
      (hasNumbers && !hasDates && isSweep(column)) ||
      /^nth (?:minute|hour|day|week|month)$/.test(words)
    ) {
      if (filled >= 0.2) parts.periods.push(column);
    } else if (
      type === 'text' ||
      ends.includes(column) ||
      (isLabel && (namesId(id) || (datePartOf(id) && distinct <= 53) || (hasMessages && words === 'level')))
    ) {
      if (!isEndless && filled >= 0.2) parts.categories.push(column);
    } else if (isLabel && namesNoMeasure(id)) {
      if (distinct <= 60 && filled > 0.9 && /\bstatus\b/.test(words)) parts.categories.push(column);
    } else if (
      isPlace(column) ||
      countsRows(column) ||
      ABOUT_FIGURES.test(words) ||
      (isWhole && /^(?:pos|position|place|rk)$/.test(words))
    )
      unfit.push(column);
    else parts.quantities.push(column);
  }
  // Longitude goes along the x axis.
  if (parts.quantities.length === 0)
    parts.quantities = ranked(unfit, ({ words }) =>
      /\b(?:lon|lng|long)/.test(words) ? 0 : /\blat/.test(words) ? 1 : 2,
    );
  return parts;
}
