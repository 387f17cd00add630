import type { Selection, Selectors, ValueFilter } from './selectors.js';
import type { Color, FontWeight, Fraction, Pixels, Scalar, StrokeStyle } from './values.js';

interface NoteFont {
  /** The text's colour. */
  textColor?: Color;
  /** The text's size. */
  textFontSize?: Pixels;
  /** The text's weight. */
  textFontWeight?: FontWeight;
}

interface NoteStyle extends NoteFont {
  /** Which edge of the text sits on its anchor: `right` puts the text to the left of it. */
  textAlign?: 'left' | 'center' | 'right';
  /** Which edge of the text sits on its anchor: `top` puts the text below it. */
  textBaseline?: 'top' | 'middle' | 'bottom';
  /** Draws a box behind the text. Default true. */
  textBackgroundVisible?: boolean;
  /** The box's fill. */
  textBackgroundColor?: Color;
  /** The fill's opacity. */
  textBackgroundOpacity?: Fraction;
  /** The box's outline. */
  textBackgroundBorderColor?: Color;
  /** The outline's width. */
  textBackgroundBorderWidth?: Pixels;
  /** The box's corner radius. */
  textBackgroundBorderRadius?: Pixels;
  /** The space between the text and the box. */
  textBackgroundPadding?: Pixels;
}

export interface NoteOptions extends NoteStyle {
  /** The text, or its lines. */
  text?: string | number | readonly (string | number)[];
}

interface NoteStroke {
  /** The line's colour. */
  lineColor?: Color;
  /** The line's width. */
  lineWidth?: Pixels;
  /** The line's dash. */
  lineStyle?: StrokeStyle;
  /** Dash and gap lengths. They beat `lineStyle`. */
  lineDash?: readonly Pixels[];
}

/** A note on each mark that matches. */
export interface AnnotationPoint extends NoteOptions, Selection {
  /** Marks only this measure. */
  measureId?: string;
  /** Moves the text right. */
  offsetX?: number;
  /** Moves the text down. */
  offsetY?: number;
}

export type EndSymbol = 'triangle' | 'arrow' | 'circle' | 'square' | 'diamond';

export interface AnnotationLine extends NoteOptions, NoteStroke {
  /** Computes the position by code, which `prepare()` runs in a sandbox. */
  dynamicFilter?: ValueFilter;
  /** Where the text sits along the line. Default `insideEnd`. */
  textPosition?:
    'insideStart' | 'insideMiddle' | 'insideEnd' | 'outsideStart' | 'outsideMiddle' | 'outsideEnd';
  /** Default true. */
  lineVisible?: boolean;
  /** A symbol where the line starts. Default false. */
  startSymbolVisible?: boolean;
  /** That symbol's shape. */
  startSymbolType?: EndSymbol;
  /** That symbol's size. */
  startSymbolSize?: Pixels;
  /** A symbol where the line ends. Default false. */
  endSymbolVisible?: boolean;
  /** That symbol's shape. */
  endSymbolType?: EndSymbol;
  /** That symbol's size. */
  endSymbolSize?: Pixels;
}

/** A figure of a panel's marks as they are drawn, where a stack counts as one. */
export interface MarkStatistic {
  /** Which figure. Unless the line has a `text`, it is named with its value. */
  stat: 'mean' | 'median' | 'min' | 'max';
}

export type LineValue = Scalar | MarkStatistic;

/** A line down the plot, at a place on the x axis. */
export interface AnnotationVerticalLine extends AnnotationLine {
  /** A number, a category or a statistic of the marks, or a list for one line each. The axis widens to include it. */
  xValue?: LineValue | readonly LineValue[];
}

export interface SplitColors {
  /** The colour above the line. Default: `color.positiveColor`. */
  positiveColor?: Color;
  /** The colour below the line. Default: `color.negativeColor`. */
  negativeColor?: Color;
}

/** A line across the plot, at a place on the y axis. */
export interface AnnotationHorizontalLine extends AnnotationLine {
  /** A number, a category or a statistic of the marks, or a list for one line each. The axis widens to include it. */
  yValue?: LineValue | readonly LineValue[];
  /** Recolours a single line or area above and below the value. */
  splitLine?: boolean | SplitColors;
}

export interface AxisRange {
  /** The low end, or the axis's own. */
  min: number | 'axisMin';
  /** The high end, or the axis's own. */
  max: number | 'axisMax';
}

/** A shaded range of the plot. */
export interface AnnotationArea extends NoteOptions {
  /** Shades from the first to the last category that matches. */
  selector?: Selectors;
  /** Shades a range of the value axes. It is clipped to the plot. */
  range?: {
    /** The range along x. Default: all of it. */
    x?: AxisRange;
    /** The range along y. Default: all of it. */
    y?: AxisRange;
  };
  /** Where the text sits in the area. Default `top`; `right` on bars. */
  textPosition?:
    'top' | 'topLeft' | 'topRight' | 'bottom' | 'bottomLeft' | 'bottomRight' | 'left' | 'right' | 'middle';
  /** The fill. */
  areaColor?: Color;
  /** The fill's opacity. */
  areaColorOpacity?: Fraction;
  /** The outline's colour. */
  areaBorderColor?: Color;
  /** The outline's width. */
  areaBorderWidth?: Pixels;
  /** The corner radius. */
  areaBorderRadius?: Pixels;
  /** The outline's dash and gap lengths. */
  areaLineDash?: readonly Pixels[];
  /** How far the area reaches past the selected marks, or past the range when set. */
  outerPadding?: Pixels;
}

export interface DifferenceAnchor {
  /** Matches one mark, or one whole stack. */
  selector?: Selectors;
}

/** A line between two marks that gives the difference between them. */
export interface AnnotationDifferenceLine extends NoteStyle, NoteStroke {
  /** The mark to compare from. */
  start?: DifferenceAnchor;
  /** The mark to compare to. */
  end?: DifferenceAnchor;
  /** `absolute` (the default) is end − start; `percent` is that over start. */
  differenceType?: 'absolute' | 'percent';
}

/** Defaults for every annotation of each kind, mostly for themes. */
export interface AnnotationDefaults {
  /** Defaults for points. */
  annotationPoint?: AnnotationPoint;
  /** Defaults for horizontal lines. */
  annotationHorizontalLine?: AnnotationHorizontalLine;
  /** Defaults for vertical lines. */
  annotationVerticalLine?: AnnotationVerticalLine;
  /** Defaults for areas. */
  annotationArea?: AnnotationArea;
  /** Defaults for difference lines. */
  annotationDifferenceLine?: AnnotationDifferenceLine;
}

export interface DistributionLine extends NoteFont {
  /** Default true. */
  enable?: boolean;
  /** Default: the colour of its series. */
  color?: Color;
  /** The line's width. */
  lineWidth?: Pixels;
  /** Dash and gap lengths. */
  lineDash?: readonly Pixels[];
  /** Text at the line's end. */
  text?: string;
}

export interface RegressionLine extends DistributionLine {
  /** Shades the confidence band of the fit. */
  confidenceIntervalVisible?: boolean;
  /**
   * Default 0.95.
   * @minimum 0.001
   * @maximum 0.99999
   */
  confidenceLevel?: number;
  /** Default: the line's colour. */
  confidenceIntervalColor?: Color;
  /** Default 0.2. */
  confidenceIntervalOpacity?: Fraction;
}

export interface LinearRegressionLine extends RegressionLine {
  /** The blur of the line's shadow. */
  shadowBlur?: Pixels;
  /** The shadow's colour. */
  shadowColor?: Color;
  /** Moves the shadow right. */
  shadowOffsetX?: number;
  /** Moves the shadow down. */
  shadowOffsetY?: number;
}

export interface PolynomialRegressionLine extends RegressionLine {
  /**
   * Default 2. It needs one more point than its degree.
   * @minimum 1
   * @maximum 20
   */
  degree?: number;
}

/** Defaults for every fitted line of each kind, mostly for themes. */
export interface RegressionDefaults {
  /** Defaults for linear fits. */
  linearRegressionLine?: LinearRegressionLine;
  /** Defaults for polynomial fits. */
  polynomialRegressionLine?: PolynomialRegressionLine;
  /** Defaults for LOWESS fits. */
  lowessRegressionLine?: RegressionLine;
  /** Defaults for logistic fits. */
  logisticRegressionLine?: RegressionLine;
  /** Defaults for density curves. */
  kdeRegressionLine?: DistributionLine;
  /** Defaults for cumulative curves. */
  ecdfRegressionLine?: DistributionLine;
}
