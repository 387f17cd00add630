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
 * A weight by name, or its number as text.
 * @pattern ^(normal|bold|bolder|lighter|[1-9]00)$
 */
export type FontWeightText = string;

export type FontWeight = number | FontWeightText;

export type StrokeStyle = 'solid' | 'dashed' | 'dotted';

/** `rising` and `falling` are diagonal stripes. */
export type PatternName = 'solid' | 'rising' | 'falling' | 'horizontal' | 'vertical' | 'dots' | 'checks';
