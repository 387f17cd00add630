import type { Scalar } from './values.js';

export type Operator = '=' | '==' | '!=' | '>' | '<' | '>=' | '<=' | 'between' | 'in' | 'not in' | 'contains';

export interface Condition {
  /** A dimension or measure id. With no operator and no value: marks that have any of these fields. */
  field: string | readonly string[];
  /** How the field is compared with `value`. `contains` finds text in any letter case. */
  operator?: Operator;
  /** A short name for `operator`. */
  op?: Operator;
  /** A list for `in` and `not in`, [low, high] for `between`, else one value. */
  value?: Scalar | null | readonly (Scalar | null)[];
}

/** A bare value that any field equals, a partial row, or a condition. */
export type Selector = Scalar | Condition | Readonly<Record<string, Scalar | null>>;

/**
 * In a list, bare values and partial rows are alternatives, and conditions must all hold.
 * @format selector
 */
export type Selectors = Selector | readonly Selector[];

/** A condition on something that is worked out for each row. */
export interface RowCondition extends Condition {
  /** Tests the period or the place in a cycle that the field's date falls in, as a dimension's `timeUnit` names it. */
  timeUnit?: string;
  /** Tests this in place of the field. */
  formula?: string;
}

export interface AnyFilter {
  /** Filters, each a selector or a list of them, of which one must hold. */
  or: readonly object[];
}

export type FilterEntry = Selector | RowCondition | AnyFilter;

/**
 * Selectors that test rows. In a list, an `or` counts as a condition.
 * @format selector
 */
export type Filter = FilterEntry | readonly FilterEntry[];

export interface RowWithField {
  /** The row's position in the dataset, from 0. */
  __row_index: number;
  /** A field of that row, or `*` for all of them. */
  field: string;
}

export type PickedRows = readonly RowWithField[];

/** What `prepare()` stores. A successful result in a document is used without running the code. */
export interface FilterResult<Data> {
  /** Whether the code ran and returned the right shape. */
  success: boolean;
  /** What the code returned. */
  data?: Data;
  /** Why it failed. */
  error?: string;
}

interface FilterCode {
  /** The body of a JavaScript function that sees `data`, `_` (lodash) and `R` (Remeda). */
  code?: string;
  /** What the code is for, in words. It is never drawn. */
  description?: string;
}

/**
 * Code that picks marks or cells by returning `[{ __row_index, field }]`.
 * @format filter
 */
export interface RowFilter extends FilterCode {
  /** The kind of filter. `chart-dynamic` is an older name. */
  type?: 'row-with-field' | 'chart-dynamic';
  /** Used when the code fails or has not run. */
  fallback?: Selectors;
  /** The outcome of running the code. */
  result?: FilterResult<PickedRows>;
}

/**
 * Code that returns one number or category.
 * @format filter
 */
export interface ValueFilter extends FilterCode {
  /** The kind of filter. */
  type?: 'value';
  /** Used when the code fails or has not run. */
  fallback?: string | number;
  /** The outcome of running the code. */
  result?: FilterResult<string | number>;
}

export interface Selection {
  /** The marks that this applies to. */
  selector?: Selectors;
  /** Picks the marks by code, which `prepare()` runs in a sandbox. It beats `selector`. */
  dynamicFilter?: RowFilter;
}
