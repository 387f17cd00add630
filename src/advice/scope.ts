import { plainText } from '../data/columns.js';
import { DAY } from '../data/dates.js';
import { indexesWhere } from '../data/grouping.js';
import type { Condition } from '../document/types/selectors.js';
import { isCurrency, isUnitOfMeasure } from './categories.js';
import { type Category, conditionOn, type Period, type Quantity } from './fields.js';
import { type Idea, listed } from './idea.js';
import { periodText } from './periods.js';
import type { Profile } from './profile.js';
import { isGeneric, isHeadline, isMoney } from './quantities.js';

/** Of several indicators, the one that a reader expects. */
const MAIN =
  /^(?:gdp \(current|gross domestic product|population, total|production$|(?:total|ending|closing)\b)/i;
const FAILED = /^(?:failed|declined|denied|cancell?ed|void(?:ed)?|reverted|abandoned)$/i;
const IN_ONE_CURRENCY = /\b(?:dollars?|usd|eur|euros?|gbp|converted)\b/;

/** The rows that a chart may use, and the words that say so. */
export class Scope {
  readonly filter: Condition[] = [];
  /** The columns that are held to one value, and those values as a title names them. */
  readonly fixed = new Map<Category, string>();
  readonly notes: string[] = [];
  /** The units that the rows in scope all have. */
  readonly units: string[] = [];
  /** The values that `top` keeps, largest first. */
  top?: Condition['value'];
  readonly #count: number;
  readonly #quantities: readonly Quantity[];
  readonly #tests: ((row: number) => boolean)[] = [];

  constructor(count: number, quantities: readonly Quantity[]) {
    this.#count = count;
    this.#quantities = quantities;
  }

  leaveOutWholes(category: Category): void {
    this.#leaveOut(category, category.wholes, 'totals');
  }

  /** A payment that failed is no money. */
  leaveOutFailed(status: Category): void {
    const failed = status.column().values.flatMap((value, code) => (FAILED.test(String(value)) ? code : []));
    this.#leaveOut(status, failed, 'states');
  }

  /** The further lines of an order have neither its total nor its status, and would add an empty series. */
  leaveOutBlanks(category: Category): void {
    const code = category.column().values.indexOf(null);
    if (code >= 0 && this.#sums(category, () => 1)[code] === 0 && !category.wholes.includes(code))
      this.#narrow(category, 'not in', [code]);
  }

  /** A few dates that lie years from the rest are mistakes, and would squeeze the rest into one period. */
  leaveOutStrays(time: Period): void {
    const { first, last, hasStrays } = time.dates ?? {};
    if (!hasStrays) return;
    const value = [first! - DAY, last! + DAY].map((ms) => new Date(ms).toISOString().slice(0, 10));
    this.filter.push({ field: time.id, operator: 'between', value } as Condition);
    this.notes.push('Without a few dates that lie far from the rest');
  }

  noteUnit(unit: Category): void {
    const counts = this.#sums(unit, () => 1);
    const present = unit.column().values.filter((value, code) => value !== null && counts[code] > 0);
    if (present.length === 1 && !/^units?$/i.test(String(present[0]))) this.units.push(plainText(present[0]));
  }

  fixToTotal(category: Category): void {
    this.#fix(category, category.wholes[0]);
    const name = String(category.column().values[category.wholes[0]]);
    if (/^(?:tot|_?t$|all|both|null$)|: total$/i.test(name)) this.fixed.set(category, '');
  }

  fixToCommonest(category: Category): void {
    const counts = this.#sums(category, () => 1);
    // Of values about as common, the first in the file is likeliest to be the main one.
    const most = counts.reduce((a, b) => Math.max(a, b));
    const { values } = category.column();
    const main = values.findIndex((value, code) => counts[code] >= most * 0.9 && MAIN.test(String(value)));
    this.#fix(category, main >= 0 ? main : counts.findIndex((count) => count >= most * 0.9));
    this.notes.push(
      `One of ${values.filter((value) => value !== null).length.toLocaleString('en-US')} values of ${category.label}`,
    );
  }

  fixToLatest(time: Period): void {
    const code = this.#latest(time);
    const { firstRows, values } = time.column();
    for (const part of time.parts ?? [time]) this.#narrow(part, 'in', [part.column().codes[firstRows[code]]]);
    this.fixed.set(time, periodText(time, values[code]));
  }

  /** Figures over time are ranked as they last stood, and records by their totals. */
  keepLargest(
    { of: category, count }: NonNullable<Idea['top']>,
    time: Period | undefined,
    quantity?: Quantity,
    asOf?: string,
  ): void {
    const numbers = quantity?.values();
    const latest = time && this.#latest(time);
    const times = time?.column().codes;
    const counts = (row: number): number =>
      Number((!times || times[row] === latest) && !Number.isNaN(numbers?.[row]));
    const rows = this.#sums(category, counts);
    const sums = numbers ? this.#sums(category, (row) => (counts(row) ? numbers[row] : 0)) : rows;
    const sizeOf = (code: number): number =>
      quantity && quantity.combine !== 'sum' ? sums[code] / rows[code] : Math.abs(sums[code]);
    const present = this.#sums(category, () => 1).filter(Boolean).length;
    const codes = [...indexesWhere(rows.length, (code) => rows[code] > 0)]
      .sort((a, b) => sizeOf(b) - sizeOf(a))
      .slice(0, count);
    if (present <= count || codes.length === 0) return;
    this.#narrow(category, 'in', codes);
    // The list of those kept says it all.
    const wholes = this.filter.findIndex(
      ({ field, operator }) => field === category.id && operator === 'not in',
    );
    if (wholes >= 0) this.filter.splice(wholes, 1);
    this.top = this.filter.at(-1)!.value;
    const period = time ? periodText(time, time.column().values[latest!]) : asOf;
    const when = period ? ` ${/^\d\d? [a-z]{3}/i.test(period) ? 'on' : 'in'} ${period}` : '';
    this.notes.unshift(`The largest ${codes.length} of ${present.toLocaleString('en-US')}${when}`);
  }

  /** The last period that most of the series have reached. */
  #latest(time: Period): number {
    const counts = this.#sums(time, () => 1);
    const times = time.column().values.map((value) => time.timeOf(value) || 0);
    const recent = [...indexesWhere(counts.length, (code) => counts[code] > 0)]
      .sort((a, b) => times[b] - times[a])
      .slice(0, 12);
    const most = Math.max(...recent.map((code) => counts[code]));
    return recent.find((code) => counts[code] >= most * 0.75) ?? 0;
  }

  #leaveOut(category: Category, chosen: readonly number[], noun: string): void {
    if (chosen.length === 0) return;
    // They may have gone with another column's, as a code goes with its name, or be all that is wanted.
    const counts = this.#sums(category, () => 1);
    const codes = chosen.filter((code) => counts[code] > 0);
    if (codes.length === 0 || codes.length === counts.filter(Boolean).length) return;
    const { values } = category.column();
    const names = codes.map((code) =>
      values[code] === null ? 'the unnamed total' : `“${plainText(values[code])}”`,
    );
    this.#narrow(category, 'not in', codes);
    this.notes.push(
      `Without ${names.length > 2 ? `${names[0]} and ${names.length - 1} other ${noun}` : listed(names)}`,
    );
  }

  #fix(category: Category, code: number): void {
    this.#narrow(category, 'in', [code]);
    const name = plainText(category.column().values[code]);
    this.fixed.set(
      category,
      /^(?:\d{1,3}|.|true|false|null)$/.test(name) ? `${category.label} ${name}` : name,
    );
  }

  #narrow(category: Category, operator: 'in' | 'not in', chosen: readonly number[]): void {
    const { codes, values } = category.column();
    const set = new Set(chosen);
    // A missing value passes "not in", and fails a condition with no operator.
    const listable = operator === 'in' ? chosen : chosen.filter((code) => values[code] !== null);
    if (listable.length < chosen.length) this.filter.push({ field: category.id });
    if (listable.length > 0) this.filter.push(conditionOn(category, operator, listable));
    this.#tests.push((row) => set.has(codes[row]) === (operator === 'in'));
  }

  /** A sum for each value of a category, over the rows in scope that have a figure. */
  #sums(category: Category, valueAt: (row: number) => number): Float64Array {
    const { codes, values } = category.column();
    const sums = new Float64Array(values.length);
    const columns = this.#quantities.map((quantity) => quantity.values());
    const tests = [...this.#tests];
    if (this.#quantities.length > 0 && this.#quantities.every(({ filled }) => filled < 1))
      tests.push((row) => columns.some((column) => !Number.isNaN(column[row])));
    for (let row = 0; row < this.#count; row++) {
      if (tests.length === 0 || tests.every((test) => test(row))) sums[codes[row]] += valueAt(row);
    }
    return sums;
  }
}

/** "Local currency" is that of "Local amount", and says nothing of the "Amount" beside it. */
function isOfAnotherAmount(
  { words }: Category,
  drawn: readonly Quantity[],
  all: readonly Quantity[],
): boolean {
  const qualifier = /^(\w+) currency/.exec(words)?.[1];
  const isQualified = (quantity: Quantity): boolean => quantity.words.startsWith(`${qualifier} `);
  return qualifier !== undefined && all.some(isQualified) && !drawn.some(isQualified);
}

/** Rows are never combined across a column that is left out unless the quantity adds up, and a total never joins its parts. */
export function scopeOf({ by, of, raw, top }: Idea, profile: Profile): Scope {
  const { categories, periods, names, grain, rows, combinations } = profile;
  const scope = new Scope(rows, of);
  if (raw && of.length === 0) return scope;
  const isDrawn = ({ id }: Category): boolean => by.some((drawn) => drawn.id === id);
  const drawn = [...periods, ...categories].filter(isDrawn);
  for (const part of periods[0]?.parts ?? periods.slice(0, 1)) scope.leaveOutWholes(part);
  if (periods.length > 0 && isDrawn(periods[0])) scope.leaveOutStrays(periods[0]);
  const isOpen = (category: Category): boolean => {
    const known = [...drawn.filter((one) => !('timeOf' in one)), ...scope.fixed.keys()];
    return (
      !isDrawn(category) && (known.length === 0 || combinations([...known, category]) > combinations(known))
    );
  };
  const adds = of.every(({ combine }) => combine === 'sum');
  // In a log of readings, as in a table of figures, "value" is steps in one row and a pulse in the next.
  const namesFigures = (category: Category): boolean =>
    category.role === 'unit' && !isCurrency(category) && of.some(isGeneric);

  for (const category of new Set([...drawn, ...(grain?.categories ?? []), ...categories])) {
    const inGrain = grain?.categories.includes(category) ?? (category === names && category.role === 'unit');
    const mixesUnits =
      category.role === 'unit' &&
      (inGrain ||
        (isCurrency(category) &&
          !isOfAnotherAmount(category, of, profile.quantities) &&
          of.some(
            ({ kind, combine, words }) =>
              (kind === 'currency' || combine === 'sum') && kind !== 'count' && !IN_ONE_CURRENCY.test(words),
          )));
    if (isDrawn(category)) scope.leaveOutWholes(category);
    else if (!inGrain && namesFigures(category) && isOpen(category)) scope.fixToCommonest(category);
    else if (mixesUnits && (!inGrain || isOpen(category))) scope.fixToCommonest(category);
    else if (inGrain && !raw && isOpen(category)) {
      if (category.hasTotal) scope.fixToTotal(category);
      else if (adds) scope.leaveOutWholes(category);
      else scope.fixToCommonest(category);
    } else if (
      !drawn.some(({ size, wholes }) => wholes.length > 0 && size >= category.size * 0.7 && size > 20)
    )
      scope.leaveOutWholes(category);
  }

  for (const category of drawn) if (category.filled < 1) scope.leaveOutBlanks(category);
  if (
    !raw &&
    adds &&
    !grain?.categories.length &&
    of.some((one) => !one.level && (isMoney(one) || isHeadline(one)))
  ) {
    for (const category of categories)
      if (/\b(?:status|state)$/.test(category.words) && category.size <= 20 && category.id !== by[0]?.id)
        scope.leaveOutFailed(category);
  }
  for (const unit of categories)
    if (scope.fixed.size > 0 && !scope.fixed.has(unit) && (isUnitOfMeasure(unit) || /^scal/.test(unit.words)))
      scope.noteUnit(unit);

  const time = grain?.categories.length ? grain.time : undefined;
  if (time && !raw && !isDrawn(time)) {
    const isFlow = adds && !of.some(({ level }) => level) && (time.dates?.usual ?? 0) < 360;
    if (!isFlow) scope.fixToLatest(time);
  }
  if (top) {
    const fullest = Math.max(...of.map(({ filled }) => filled));
    const isWide = profile.set?.members === of;
    const quantity = isWide ? of.findLast(({ filled }) => filled >= fullest * 0.6) : of[0];
    const byLatest = time && isDrawn(time) && (!adds || of[0].level || (time.dates?.usual ?? 0) > 360);
    scope.keepLargest(top, byLatest ? time : undefined, quantity, isWide ? quantity?.alias : undefined);
  }
  return scope;
}
