import type { Filter } from './selectors.js';

/**
 * `p1` to `p99`, interpolated linearly.
 * @pattern ^p[1-9]\d?$
 */
export type Percentile = `p${number}`;

export type NamedAggregate =
  'sum' | 'mean' | 'min' | 'max' | 'count' | 'median' | 'avg' | 'countDistinct' | 'stdev' | 'first' | 'last';

export type Aggregate = NamedAggregate | Percentile;

export type PeriodUnit = 'year' | 'quarter' | 'month' | 'week' | 'day' | 'hour' | 'minute';

export type CycleUnit = 'monthOfYear' | 'dayOfWeek' | 'hourOfDay';

export type DimensionTimeUnit = PeriodUnit | CycleUnit | 'auto';

/** Ranges of equal width, each with its lower edge. With neither key, the width is round and gives about a dozen. */
export interface Bin {
  /**
   * The width, whose multiples are the edges. It beats `count`.
   * @minimum 0
   */
  step?: number;
  /**
   * How many bins divide the values from the least to the greatest, which the last bin holds too.
   * @minimum 1
   */
  count?: number;
}

export type WindowType =
  'runningTotal' | 'movingAverage' | 'change' | 'percentChange' | 'share' | 'rank' | 'index';

/** A figure that is worked out along the categories, for each series. */
export interface Window {
  /** `share` is of the series' total, `rank` is 1 for the largest, and `index` is 100 at the first value. */
  type: WindowType;
  /**
   * How many periods a `movingAverage` looks back over, its own included. Default 3.
   * @minimum 1
   */
  size?: number;
  /** What `change` and `percentChange` compare with: so many periods before, or a calendar unit before. Default 1. */
  offset?: number | PeriodUnit;
}

/** Where the values of a dimension or a measure come from. */
export interface DerivedField {
  /** The column to read, where `id` is a name of its own. Default: the id. */
  field?: string;
  /** Works the value out, as in `sum(revenue - [unit cost]) / sum(revenue)`. With no aggregate, it does so for each row. */
  formula?: string;
}

/** The options of the question that is asked of the rows. */
export interface QueryOptions {
  /** Keeps the rows that match, before they are grouped. A date with no time covers its whole day. */
  filter?: Filter;
  /** The first day of a `week` and of `dayOfWeek`. Default `monday`. */
  weekStart?: 'monday' | 'sunday' | 'saturday';
  /**
   * The month in which a `year`, its quarters and `monthOfYear` start. Default 1.
   * @minimum 1
   * @maximum 12
   */
  fiscalYearStart?: number;
  /** Whether a period or a cell with no row is a `gap` (the default) or `zero`, or lines `connect` across it. */
  missing?: 'gap' | 'zero' | 'connect';
}
