import type { NumberFormatting } from './formats.js';
import type { Selection } from './selectors.js';
import type { Color, FontWeight, Pixels, Scalar } from './values.js';

/**
 * A colour, or several with commas between.
 * @format colors
 */
export type ColorsText = string;

export type Colors = ColorsText | readonly ColorsText[];

export interface ColorOptions {
  /** The colours that series take, in first-seen order. */
  colorScheme?: Colors;
  /** The stops of the continuous scale, low to high. */
  linearColorScheme?: Colors;
  /** The value that takes the middle of the continuous scale. Default: zero, where values lie on both sides of it and no `linearColorScheme` is set. */
  center?: number;
  /** The value at the low end of the continuous scale. Lesser ones take its colour. Default: from the data. */
  min?: number;
  /** The value at its high end. */
  max?: number;
  /** Colours by series id or name. A key with no exact match applies to the names that contain it. */
  colorMapping?: Readonly<Record<string, Color>>;
  /** Series names in colour order, so that each keeps its colour whichever of them are in the data. */
  domain?: readonly Scalar[];
  /** The colour above a `splitLine`, and of values from zero up when there is one series of bars. */
  positiveColor?: Color;
  /** The colour below a `splitLine`, and of values under zero when there is one series of bars. */
  negativeColor?: Color;
}

interface LabelFont {
  /** The text's colour. */
  labelColor?: Color;
  /** The text's size. */
  labelFontSize?: Pixels;
  /** The text's weight. */
  labelFontWeight?: FontWeight;
}

/** The text that is written on or beside marks. */
export interface Label extends LabelFont, NumberFormatting, Selection {
  /** Default: on, unless the marks are too dense to read. */
  enable?: boolean;
  /** One part a line, or all on one line. Default true. */
  wrap?: boolean;
  /** Shows the value. Default true; false on scatter. */
  showValue?: boolean;
  /** Shows the share: of the pie, of the percent stack, else of all values. Default true on pies. */
  showValuePercent?: boolean;
  /** Shows the dimension values. Default true on pies. */
  showDimension?: boolean;
  /** Shows each stack's total at its end. */
  showTotal?: boolean;
  /** A box behind the text. */
  labelBackgroundColor?: Color;
  /** The colour of the text's halo. */
  labelStroke?: Color;
  /** The width of the halo; 0 removes it. */
  labelStrokeWidth?: Pixels;
  /** Whether labels move with their marks when the data changes. Default true. */
  labelAnimation?: boolean;
  /** Turns a label on a mark black or white to stay readable. Default: true, unless `labelColor` is set. */
  labelColorSmartInvert?: boolean;
  /** Default: inside stacked marks, outside the rest. */
  labelPosition?: 'inside' | 'outside';
  /** Hides labels that collide or do not fit. Default true. */
  labelOverlap?: boolean;
  /** Outside labels of a pie or donut: along the arc, lined up, or at the edges. Default `arc`. */
  labelLayout?: 'arc' | 'labelLine' | 'edge';
}

export type LegendPosition =
  | 'left'
  | 'leftTop'
  | 'leftBottom'
  | 'lt'
  | 'lb'
  | 'top'
  | 'topLeft'
  | 'topRight'
  | 'tl'
  | 'tr'
  | 'right'
  | 'rightTop'
  | 'rightBottom'
  | 'rt'
  | 'rb'
  | 'bottom'
  | 'bottomLeft'
  | 'bottomRight'
  | 'bl'
  | 'br';

export type LegendShape =
  | 'circle'
  | 'cross'
  | 'diamond'
  | 'square'
  | 'arrow'
  | 'arrow2Left'
  | 'arrow2Right'
  | 'wedge'
  | 'thinTriangle'
  | 'triangle'
  | 'triangleUp'
  | 'triangleDown'
  | 'triangleRight'
  | 'triangleLeft'
  | 'stroke'
  | 'star'
  | 'wye'
  | 'rect'
  | 'arrowLeft'
  | 'arrowRight'
  | 'rectRound'
  | 'roundLine';

/** The key to the colours. */
export interface Legend extends LabelFont {
  /** Default: on, unless it has one entry or the marks carry their names. Any key of `legend` keeps it on. */
  enable?: boolean;
  /** Whether a click hides a series. Default true. */
  interactive?: boolean;
  /** An outline round each symbol. Default false. */
  border?: boolean;
  /**
   * The most rows (top, bottom) or columns (left, right) before the legend scrolls.
   * @minimum 1
   */
  maxSize?: number;
  /** The side, then the alignment along it. Default: top left, or right for a long list. */
  position?: LegendPosition;
  /** The symbol of each entry. Default `rectRound`. */
  shapeType?: LegendShape;
  /** An older name for `labelColor`. */
  labelFontColor?: Color;
  /** The colour of the scroll arrows. */
  pagerIconColor?: Color;
  /** The colour of a scroll arrow at its end. */
  pagerIconDisableColor?: Color;
  /** Continuous legend: the rail behind the ramp. */
  railBackgroundColor?: Color;
  /** Continuous legend: the outline of the handles. */
  handlerBorderColor?: Color;
}

/** What is shown for the mark under the pointer. */
export interface Tooltip {
  /** Default true. */
  enable?: boolean;
  /** The box's fill. */
  backgroundColor?: Color;
  /** The box's outline. */
  borderColor?: Color;
  /** The outline's width. */
  borderWidth?: Pixels;
  /** The box's corner radius. */
  borderRadius?: Pixels;
  /** One number, or [top, right, bottom, left]. */
  padding?: Pixels | readonly Pixels[];
  /** The text's size. */
  fontSize?: Pixels;
  /** The height of a line. */
  lineHeight?: Pixels;
  /** The space between lines. */
  lineSpace?: Pixels;
  /** The colour of names. */
  keyColor?: Color;
  /** The colour of values. */
  valueColor?: Color;
  /** The colour of the heading. */
  titleColor?: Color;
  /** The weight of values. */
  valueFontWeight?: FontWeight;
}

/** The headers and frame of a grid of panels. */
export interface PivotGrid {
  /** The rules under headers, and the frame. */
  borderColor?: Color;
  /** The colour of panel captions. */
  bodyFontColor?: Color;
  /** The size of panel captions. */
  bodyFontSize?: Pixels;
  /** The colour of row and column headers. */
  headerFontColor?: Color;
  /** The size of row and column headers. */
  headerFontSize?: Pixels;
  /** The fill of row and column headers. */
  headerBackgroundColor?: Color;
  /** The fill of a header under the pointer. */
  hoverHeaderBackgroundColor?: Color;
  /** Used for a header under the pointer when `hoverHeaderBackgroundColor` is not set. */
  hoverHeaderInlineBackgroundColor?: Color;
  /** The colour of the title that names the column dimensions. */
  titleFontColor?: Color;
  /** The size of that title. */
  titleFontSize?: Pixels;
  /** The weight of that title. */
  titleFontWeight?: FontWeight;
  /** The width of a frame round the grid. Default 0. */
  outlineBorderLineWidth?: Pixels;
  /** The frame's corner radius. */
  frameCornerRadius?: Pixels;
  /** The width under which a panel is too small to read, which gives a warning. */
  minChartWidth?: Pixels;
  /** The height under which a panel is too small to read, which gives a warning. */
  minChartHeight?: Pixels;
  /** The colour of grid lines in panels. */
  chartGridColor?: Color;
  /** The colour of axis labels in panels. */
  axisLabelColor?: Color;
  /** The size of axis labels in panels. */
  axisLabelFontSize?: Pixels;
  /** The weight of axis labels in panels. */
  axisLabelFontWeight?: FontWeight;
}

export interface Sides {
  /** Space above. */
  top?: Pixels;
  /** Space to the right. */
  right?: Pixels;
  /** Space below. */
  bottom?: Pixels;
  /** Space to the left. */
  left?: Pixels;
}
