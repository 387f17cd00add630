import type { Pixels } from '../../../themes/values.js';

export type { Color, FontFamily, FontWeight, Fraction, Pixels, StrokeStyle } from '../../../themes/values.js';

/**
 * A time in milliseconds.
 * @minimum 0
 */
export type Milliseconds = number;

/**
 * A percentage such as `"40%"`, or pixels such as `"12px"`.
 * @pattern ^\d+(\.\d+)?(%|px)?$
 */
export type LengthText = string;

/** One radius, or [top-left, top-right, bottom-right, bottom-left]. */
export type Corners = Pixels | readonly Pixels[];

/** A value of a dimension or a measure, as an option names it. */
export type Scalar = string | number | boolean;
