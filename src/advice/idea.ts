import type { Measure } from '../document/types/fields.js';
import type { Options } from '../document/types/options.js';
import type { ChartType } from '../document/types/vseed.js';
import { isUnitOfMeasure } from './categories.js';
import type { Category, Quantity } from './fields.js';
import type { Profile } from './profile.js';
import { isGeneric } from './quantities.js';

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
  /** What is worked out from the rows, in place of their count. */
  figures?: readonly Measure[];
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

/** The note for a subtitle that names what a chart leaves out, if it leaves out anything. */
export function notShown(others: readonly { label: string }[], kind = 'questions'): string[] {
  const names = others.map(({ label }) => `“${label}”`);
  if (names.length === 0) return [];
  return [
    `Not shown: ${names.length > 2 ? `${names[0]} and ${names.length - 1} more ${kind}` : listed(names)}`,
  ];
}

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

/** Indicators in different units never share an axis: a few get a panel each, and of more only one is drawn. */
export function seriesOf(
  series: Category | undefined,
  { categories, quantities: [first], set }: Profile,
): { series?: Category; options?: Options } {
  if (series?.role !== 'unit' || !first || !(set ?? isGeneric(first))) return { series };
  const sizes = new Float64Array(series.size);
  const { codes } = series.column();
  first.values().forEach((value, row) => {
    if (Math.abs(value) > sizes[codes[row]]) sizes[codes[row]] = Math.abs(value);
  });
  const present = sizes.filter(Boolean).sort();
  if (!categories.some(isUnitOfMeasure) && present.at(-1)! <= present[0] * 20) return { series };
  return series.size <= 3
    ? { series: { ...series, dimension: { encoding: 'row' } }, options: { independentScales: true } }
    : {};
}
