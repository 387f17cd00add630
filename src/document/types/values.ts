/**
 * A CSS colour: a name, `#hex`, `rgb()` or `hsl()`.
 * @format color
 */
export type Color = string;

/**
 * A CSS font family list.
 * @format font
 */
export type FontFamily = string;

/**
 * A length in pixels.
 * @minimum 0
 * @maximum 10000
 */
export type Pixels = number;

/**
 * A fraction from 0 to 1.
 * @minimum 0
 * @maximum 1
 */
export type Fraction = number;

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

/**
 * A weight by name, or its number as text.
 * @pattern ^(normal|bold|bolder|lighter|[1-9]00)$
 */
export type FontWeightText = string;

export type FontWeight = number | FontWeightText;

export type StrokeStyle = 'solid' | 'dashed' | 'dotted';

/** One radius, or [top-left, top-right, bottom-right, bottom-left]. */
export type Corners = Pixels | readonly Pixels[];

/** A value of a dimension or a measure, as an option names it. */
export type Scalar = string | number | boolean;
