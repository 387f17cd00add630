import type { Selection } from './selectors.js';
import type { Color, Corners, FontWeight, Fraction, Pixels, StrokeStyle } from './values.js';

/** The look of all bars, or of those that match. */
export interface BarStyle extends Selection {
  /** Default true. */
  barVisible?: boolean;
  /** The fill. */
  barColor?: Color;
  /** The fill's opacity. */
  barColorOpacity?: Fraction;
  /** The outline's colour. */
  barBorderColor?: Color;
  /** The outline's width. */
  barBorderWidth?: Pixels;
  /** The outline's dash. */
  barBorderStyle?: StrokeStyle;
  /** The outline's opacity. */
  barBorderOpacity?: Fraction;
  /** The corner radius. It beats `cornerRadius`, unless `stackCornerRadius` is true. */
  barRadius?: Corners;
  /** Fades the fill from clear at the base to full at the tip. */
  barGradient?: boolean;
}

/** The look of all points, or of those that match. */
export interface PointStyle extends Selection {
  /** Default: true, unless the line is dense. Hidden points still appear on hover. */
  pointVisible?: boolean;
  /** The diameter. */
  pointSize?: Pixels;
  /** The fill. */
  pointColor?: Color;
  /** The fill's opacity. */
  pointColorOpacity?: Fraction;
  /** The outline's colour. */
  pointBorderColor?: Color;
  /** The outline's width. */
  pointBorderWidth?: Pixels;
  /** The outline's dash. */
  pointBorderStyle?: StrokeStyle;
}

/** A line is styled whole when any of its points matches. */
export interface LineStyle extends Selection {
  /** Default true. */
  lineVisible?: boolean;
  /** Curves the line. */
  lineSmooth?: boolean;
  /** The line's colour. */
  lineColor?: Color;
  /** The line's opacity. */
  lineColorOpacity?: Fraction;
  /** The line's width. */
  lineWidth?: Pixels;
  /** The line's dash. */
  lineStyle?: StrokeStyle;
}

/** An area is styled whole when any of its points matches. */
export interface AreaStyle extends Selection {
  /** Default true. */
  areaVisible?: boolean;
  /** The fill. */
  areaColor?: Color;
  /** The fill's opacity. */
  areaColorOpacity?: Fraction;
  /** Fades the fill towards the base. */
  areaGradient?: boolean;
}

export interface BoxPlotStyle extends Selection {
  /** Default true. */
  boxVisible?: boolean;
  /** The box's fill. */
  boxColor?: Color;
  /** The fill's opacity. */
  boxColorOpacity?: Fraction;
  /** The outline's colour. */
  boxBorderColor?: Color;
  /** The width of the outline and the whiskers. */
  boxBorderWidth?: Pixels;
  /** The outline's opacity. */
  boxBorderOpacity?: Fraction;
  /** The box's corner radius. */
  boxCornerRadius?: Corners;
  /** The median's colour. */
  medianBorderColor?: Color;
  /** The whiskers' colour. */
  whiskerBorderColor?: Color;
}

/** The bars of a waterfall that stand on zero. One whose cell is empty shows the sum so far. */
export interface WaterfallTotal extends Selection {
  /** Their fill. Default: the series' colour. */
  color?: Color;
}

/** The look of slices. */
export interface PieStyle {
  /** The line between slices. Default: the background. */
  pieBorderColor?: Color;
  /** That line's width. Default: 1, or 0 with over 30 slices. */
  pieBorderWidth?: Pixels;
  /** The slices' corner radius. */
  pieCornerRadius?: Pixels;
  /** What a slice does under the pointer. Default `enlarge`. */
  pieHoverEffect?: 'enlarge' | 'opacity' | 'none';
}

export interface CenterText {
  /** The large line. */
  titleText?: string | number;
  /** The small line. */
  subTitleText?: string | number;
  /** The large line's size. */
  titleFontSize?: Pixels;
  /** The large line's weight. */
  titleFontWeight?: FontWeight;
  /** The small line's size. */
  subTitleFontSize?: Pixels;
  /** The small line's opacity. */
  subTitleOpacity?: Fraction;
  /** The space between the two. */
  gap?: Pixels;
}

export interface HeatmapCell {
  /** The line between cells. Default: the background. */
  stroke?: Color;
  /** That line's width. */
  lineWidth?: Pixels;
  /** The cells' corner radius. */
  cornerRadius?: Pixels;
  /** The shadow of the cell under the pointer. */
  hoverShadowColor?: Color;
}

export interface FunnelTransform {
  /** The fill of the bands between stages. */
  backgroundColor?: Color;
  /** The colour of the conversion rates. */
  textColor?: Color;
}
