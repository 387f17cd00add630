import type { Options } from '../document/types/options.js';
import type { ChartType } from '../document/types/vseed.js';
import { areAlike, type Category, type Profile, type Quantity } from './profile.js';

/** A chart that may suit a dataset. */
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
  title?: string;
  options?: Options;
}

export type Rule = (profile: Profile) => Iterable<Idea>;

/** The most series that a reader can tell apart by colour. */
export const MOST_SERIES = 10;

export const named = (...fields: readonly { label: string }[]): string =>
  new Intl.ListFormat('en-GB').format(fields.map(({ label }) => `"${label}"`));

/** Whether the marks for some columns are parts of a whole. No quantity stands for a count of rows. */
export function addsUp(quantity: Quantity | undefined, by: readonly Category[], profile: Profile): boolean {
  if (!quantity) return true;
  const { combine, min, total } = quantity;
  return min >= 0 && total > 0 && (combine ? combine === 'sum' : isKey(by, profile));
}

/** Whether no two rows agree in all of these columns. */
export const isKey = (by: readonly Category[], { rows, combinations }: Profile): boolean =>
  by.reduce((most, { size }) => most * size, 1) >= rows && combinations(by) === rows;

/** The first quantity, and those that can share an axis with it and with each other. */
export function alikeQuantities({ quantities }: Profile): Quantity[] {
  const alike: Quantity[] = [];
  for (const next of quantities) if (alike.every((taken) => areAlike(taken, next))) alike.push(next);
  return alike.slice(0, 6);
}
