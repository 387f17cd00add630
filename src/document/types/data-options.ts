import type { Scalar } from './values.js';

/** Shows the rows of one value of a field at a time. */
export interface Page {
  /** The field that splits the rows into pages. */
  field: string;
  /** The page to draw. Default: the first. */
  currentValue?: Scalar;
  /** Gives a mounted chart a control that turns the pages. Default false. */
  pager?: boolean;
}

/** An order for categories or series. */
export interface Sort {
  /** Default `asc`. */
  order?: 'asc' | 'desc';
  /** A dimension (natural order, dates by time) or a measure (by its total). Default: the names themselves. */
  orderBy?: string;
  /** The names in order; those left out follow in data order. It beats `orderBy`. */
  customOrder?: readonly Scalar[];
}

export interface TopN {
  /**
   * How many of the largest categories or slices to keep.
   * @minimum 1
   */
  count: number;
  /** Whether the rest are gathered as "Other", or the name to gather them under. Default true. */
  other?: boolean | string;
  /** What is ranked. Default: `series` on a time axis that has series, else `categories`. */
  of?: 'categories' | 'series';
}
