import type { Options } from '../document/types/options.js';
import type { ChartType } from '../document/types/vseed.js';
import { areAlike, type Category, type Quantity } from './fields.js';
import { isGeneric, type Profile } from './profile.js';

/**
 * A question that a dataset can answer, and a chart for the answer. It need not care for the columns that it leaves out:
 * `scopeOf` adds the filter that keeps its figures true, and `documentOf` the aggregates and the title.
 */
export interface Idea {
  chartType: ChartType;
  /** From 0 to 100. Only the order matters. */
  score: number;
  reason: string;
  by: readonly Category[];
  /** None: the rows are counted. */
  of: readonly Quantity[];
  /** Each row is drawn, or is a sample, so none are combined. */
  raw?: boolean;
  /** The dimensions give colours rather than categories. */
  colored?: boolean;
  /** Only so many values of this one of `by` are drawn: the largest. */
  top?: { of: Category; count: number };
  /** What the quantities are, in place of the list of their names. */
  subject?: string;
  title?: string;
  /** Sentences for the subtitle. */
  notes?: readonly string[];
  options?: Options;
}

export type Rule = (profile: Profile) => Iterable<Idea>;

/** The most series that a reader can tell apart by colour. */
export const MOST_SERIES = 10;

export const listed = (names: readonly string[]): string => new Intl.ListFormat('en-GB').format(names);

export const named = (...fields: readonly { label: string }[]): string =>
  listed(fields.map(({ label }) => `"${label}"`));

/** How many values of a category are parts, and not totals of those. */
export const partCount = ({ size, wholes }: Category): number => size - wholes.length;

/** The largest few values of a category, where there are too many for a line each. */
export const largestFew = (of: Category): Idea['top'] => (partCount(of) > 8 ? { of, count: 5 } : undefined);

/** Whether the marks for some columns are parts of a whole. No quantity stands for a count of rows. */
export function addsUp(quantity: Quantity | undefined, by: readonly Category[], profile: Profile): boolean {
  if (!quantity) return true;
  const { combine, min, total } = quantity;
  if (
    min < 0 ||
    total <= 0 ||
    by.some(({ role, words }) => role === 'unit' && (words !== 'series' || isGeneric(quantity)))
  )
    return false;
  return combine ? combine === 'sum' : !profile.grain?.time && isKey(by, profile);
}

/** Whether no two rows agree in all of these columns. */
export const isKey = (by: readonly Category[], { rows, combinations }: Profile): boolean =>
  by.reduce((most, { size }) => most * size, 1) >= rows && (by.length === 0 || combinations(by) === rows);

/** The first quantity, and those that can share an axis with it and with each other. */
export function alikeQuantities({ quantities }: Profile): Quantity[] {
  const alike: Quantity[] = [];
  // A total or a closing price stands alone, since the columns beside it are its parts or its like.
  if (/\btotal\b|^close$/.test(quantities[0]?.words ?? '') && quantities.length > 2) return [quantities[0]];
  for (const next of quantities) {
    if (next.filled >= quantities[0].filled * 0.15 && alike.every((taken) => areAlike(taken, next)))
      alike.push(next);
  }
  return alike.slice(0, 8).sort((a, b) => a.place - b.place);
}
