import { sum } from '../../builders/shared/utils.js';
import { namesCoordinate } from '../data/meaning.js';
import { type Sampled, sampledRows } from './columns.js';
import { areAlike, type Field, type Quantity, ranked } from './fields.js';
import { namesakes } from './names.js';

const HEADLINE =
  /^(?:(?:total|net|gross) )?(?:revenue|sales|amount|value|obs value|total|people|betrag|umsatz|montant|importe|close|adj close|cost|spend)(?: ?\(.*\))?$|^total price$|销售额|收入|金额/;
const MONEY =
  /\b(?:amount|debit|credit|withdrawal|deposit|salary|pay|fare|money (?:in|out)|paid (?:in|out))s?\b/;
/** What a table of people, teams, tremors or requests is about, among its other numbers. */
const LEADING =
  /\b(?:salary|fare|final (?:score|grade))\b|^(?:pts|points|score|mag|magnitude|elapsed$|latency|response time)\b/;
const BALANCE = /^(?!.*\b(?:outstanding|due|opening)\b).*(?:\b(?:balance|bal|saldo|solde)\b|余额)/;
const PLACE = /\b(?:long|easting|northing|coordinate|coordinates)\b/;
/** Columns that are read against each other. */
const PAIRS = [
  [
    /\b(?:debit|withdrawal|(?:money|paid) out|outflow|expense|soll)s?\b|支出/,
    /\b(?:credit|deposit|(?:money|paid) in|inflow|income|haben)s?\b|收入/,
  ],
  [/^(?:budget(?:ed)?|plan(?:ned)?|target|forecast)\b|预算/, /^actuals?\b|实际/],
  [/^(?:m|males?|men)$|^男/, /^(?:f|females?|women)$|^女/],
  [/^imports?\b/, /^exports?\b/],
  [/^before\b/, /^after\b/],
];

/** Whether a column's name says no more than that it has numbers. */
export const isGeneric = ({ words }: Field): boolean =>
  /^(?:(?:obs|observation|fact|data) )?value(?: numeric)?$|^(?:valeur|wert|reading|result)$/.test(words);

export const isPlace = ({ id, words }: Field): boolean =>
  namesCoordinate(id) || (PLACE.test(words) && !/\blong \w/.test(words));

export const isHeadline = ({ words }: Field): boolean => HEADLINE.test(words);

export const isMoney = ({ kind, words }: Quantity): boolean => kind === 'currency' || MONEY.test(words);

export const isBalance = ({ words }: Field): boolean => BALANCE.test(words);

/** The quantities to draw, with what the table is about first. Those that never change are left out, if any does. */
export function leadingQuantities(
  all: readonly Quantity[],
  columns: readonly Sampled[],
  rows: number,
  isLog: boolean,
): Quantity[] {
  const fullest = Math.max(...all.map(({ filled }) => filled));
  const varies = (name: RegExp): boolean =>
    columns.some(({ words, distinct }) => name.test(words) && distinct > 1);
  const hasCurrencies = varies(/\bcurrency\b/);
  const sampleOf = ({ id }: Quantity): Sampled => columns.find((column) => column.id === id)!;
  const rankOf = (quantity: Quantity): number => {
    const { words, filled, combine, kind, isWhole } = quantity;
    const { cells, distinct } = sampleOf(quantity);
    if (/^(?:rating|stars?)$/.test(words) && distinct > 1 && distinct <= 6) return 4;
    if (cells.length > 20 && distinct <= (isWhole && !kind && !isHeadline(quantity) ? 6 : 1)) return 5;
    // A site that sells next to nothing still has a column for its revenue.
    if (cells.filter((cell) => Number(cell) !== 0).length < cells.length * 0.25) return 4.5;
    if (hasCurrencies && /\b(?:local|ex|exchange)\b/.test(words)) return 4;
    if (filled < fullest * 0.3) return 3;
    if (kind === 'age' || /\b(?:margin of error|rank)\b|\bgrams$/.test(words)) return 2;
    if (
      hasCurrencies &&
      /\b(?:dollar|usd|converted)\b/.test(words) &&
      /\b(?:price|amount|total|revenue)\b/.test(words)
    )
      return -1;
    if (isHeadline(quantity) || isGeneric(quantity))
      return /^(?:cost|spend)\b/.test(words) ? 0.85 : /^total (?:sales|revenue)/.test(words) ? -0.1 : 0;
    if (kind === 'temperature' || LEADING.test(words)) return 0.8;
    if (combine !== 'sum' || quantity.level) return 1;
    return isMoney(quantity) ? 0.9 : isLog ? 0.95 : 1;
  };
  const isIdle = (quantity: Quantity): boolean =>
    quantity.min === quantity.max && sampleOf(quantity).cells.length > (quantity.max === 0 ? 1 : 20);
  const sorted = ranked(all.every(isIdle) ? all : all.filter((quantity) => !isIdle(quantity)), rankOf);

  // A bank statement is best told by its balance, which has both what came in and what went out.
  const [first] = sorted;
  const balance = sorted.find((quantity) => isBalance(quantity) && quantity.filled > 0.5);
  const isStatement =
    balance &&
    columns.some(({ type }) => type === 'date') &&
    !varies(/^(?:account|acct)(?: (?:name|number|no|id))?$/) &&
    (first.min < 0 || PAIRS[0].some((name) => name.test(first.words)));
  const lead = isStatement ? balance : breakdownOf(sorted, rows)?.total;
  return lead ? [lead, ...sorted.filter((quantity) => quantity !== lead)] : sorted;
}

/** The first quantity and its counterpart, as debits have credits and a budget has actual figures. */
export function pairOf(quantities: readonly Quantity[]): Quantity[] | undefined {
  return PAIRS.map((names) => names.flatMap((name) => quantities.find(({ words }) => name.test(words)) ?? []))
    .find((pair) => new Set(pair).size === 2 && pair.includes(quantities[0]))
    ?.sort((a, b) => a.place - b.place);
}

/** The quantities in groups that can share an axis. The first group has the first quantity. */
export function axisGroups(quantities: readonly Quantity[]): Quantity[][] {
  const endOf = ({ words }: Quantity): string => words.slice(words.lastIndexOf(' ') + 1);
  const hasKin = (one: Quantity): boolean =>
    endOf(one).length > 2 && quantities.some((other) => other !== one && endOf(other) === endOf(one));
  // "train loss" goes with "test loss", and not with "train accuracy".
  const shareAxis = (a: Quantity, b: Quantity): boolean =>
    areAlike(a, b) && (endOf(a) === endOf(b) || !hasKin(a) || !hasKin(b));
  const groups: Quantity[][] = [];
  for (const next of quantities) {
    if (next.filled < quantities[0].filled * 0.15) continue;
    const group = groups.find((members) => members.every((member) => shareAxis(member, next)));
    if (group) group.push(next);
    else groups.push([next]);
  }
  return groups;
}

/** A total or a closing price stands alone, since the columns beside it are its parts or its like. */
export const standsAlone = (quantities: readonly Quantity[]): boolean =>
  quantities.length > 2 && (/\btotal\b|^close$/.test(quantities[0].words) || isBalance(quantities[0]));

/** The first quantity, and those that can share an axis with it and with each other. */
export function alikeQuantities(quantities: readonly Quantity[]): Quantity[] {
  if (quantities.length === 0 || standsAlone(quantities)) return quantities.slice(0, 1);
  const kin = namesakes(quantities);
  const areKinds = kin.length === quantities.length && kin.every(({ kind }) => kind === kin[0].kind);
  const alike = pairOf(quantities) ?? (areKinds && kin.length > 2 ? kin : axisGroups(quantities)[0]);
  return alike.slice(0, 8).sort((a, b) => a.place - b.place);
}

/** A column of totals and its parts, where those are all the other columns. */
export function breakdownOf(
  quantities: readonly Quantity[],
  rows: number,
): { total: Quantity; parts: Quantity[] } | undefined {
  const total = quantities.find(({ words }) => /\btotal\b|合计|总计/.test(words));
  const parts = quantities.filter((one) => one !== total && one.kind !== 'percent');
  if (!total || parts.length < 2 || parts.length > 10 || parts.some(({ min }) => min < 0)) return undefined;
  const addsUp = sampledRows(rows).every((row) => {
    const whole = total.values()[row];
    return !(Math.abs(sum(parts.map((part) => part.values()[row] || 0)) - whole) > whole * 0.01);
  });
  const inOrder = parts.toSorted((a, b) => a.place - b.place);
  return addsUp ? { total, parts: inOrder.map((part) => ({ ...part, combine: 'sum' })) } : undefined;
}
