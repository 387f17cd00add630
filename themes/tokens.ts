import type { Color, FontFamily, FontWeight, Fraction, PatternName, Pixels, StrokeStyle } from './values.js';

/** A look, for every chart type. The optional tokens fall back on the required ones. */
export interface ThemeTokens {
  /** The colours that series take, in order. */
  colorScheme: readonly Color[];
  /** The stops of the continuous scale, low to high. */
  linearColorScheme: readonly Color[];
  /** Rises, and values above a split. */
  positiveColor: Color;
  /** Falls, and values below a split. */
  negativeColor: Color;
  /** What the chart paints behind itself; may be `transparent`. */
  backgroundColor: Color;
  /** What shows through a transparent background. Contrast is judged against it. */
  surfaceColor: Color;
  /** Titles, data labels and values. */
  textPrimary: Color;
  /** Axis and legend text. */
  textSecondary: Color;
  /** Grid lines and rules. */
  borderColor: Color;
  /** The tooltip's fill. */
  tooltipBackgroundColor: Color;
  /** The font of all text. */
  fontFamily: FontFamily;
  /** The patterns that series take, in order. A line shows its pattern as a dash, and a point as a shape. */
  patternScheme?: readonly PatternName[];
  /** The width of lines that have none of their own. */
  lineWidth?: Pixels;
  /** The greatest thickness of bars, where the document gives none. */
  barMaxWidth?: Pixels;
  /** Controls and selections. Default: the first series colour. */
  accentColor?: Color;
  /** Quiet fills: table headers, funnel bands, rails. */
  surfaceBackgroundColor?: Color;
  /** The tooltip's outline. */
  tooltipBorderColor?: Color;
  /** The weight of values in the tooltip. */
  tooltipValueFontWeight?: FontWeight;
  /** Data labels beside their marks. */
  labelColor?: Color;
  /** The halo of data labels. */
  labelStroke?: Color;
  /** The size of data labels. */
  labelFontSize?: Pixels;
  /** The size of tooltip text. */
  tooltipFontSize?: Pixels;
  /** The size of axis text. */
  axisFontSize?: Pixels;
  /** The size of legend text. */
  legendFontSize?: Pixels;
  /** The size of the frame name in a race. */
  playerFontSize?: Pixels;
  /** The size of table headers. */
  tableHeaderFontSize?: Pixels;
  /** The size of table cells. */
  tableBodyFontSize?: Pixels;
  /** The size of tick labels; it beats the general size. */
  axisLabelFontSize?: Pixels;
  /** The weight of tick labels. */
  axisLabelFontWeight?: FontWeight;
  /** The size of axis titles; it beats the general size. */
  axisTitleFontSize?: Pixels;
  /** The weight of axis titles. */
  axisTitleFontWeight?: FontWeight;
  /** The size of legend entries; it beats the general size. */
  legendLabelFontSize?: Pixels;
  /** The weight of legend entries. */
  legendLabelFontWeight?: FontWeight;
  /** The size of data labels; it beats the general size. */
  dataLabelFontSize?: Pixels;
  /** The weight of data labels. */
  dataLabelFontWeight?: FontWeight;
  /** The size of annotation text. */
  annotationLabelFontSize?: Pixels;
  /** The weight of annotation text. */
  annotationLabelFontWeight?: FontWeight;
  /** Tick labels. */
  axisLabelColor?: Color;
  /** Axis titles. */
  axisTitleColor?: Color;
  /** Grid lines. */
  axisGridColor?: Color;
  /** Axis lines and ticks. */
  axisLineColor?: Color;
  /** Legend entries. */
  legendLabelColor?: Color;
  /** The legend's scroll arrows. */
  legendPagerIconColor?: Color;
  /** A scroll arrow at its end. */
  legendPagerIconDisableColor?: Color;
  /** The player's rail. */
  playerRailColor?: Color;
  /** The player's handle. */
  playerSliderHandleColor?: Color;
  /** That handle's outline. */
  playerSliderHandleBorderColor?: Color;
  /** Table rules. */
  tableBorderColor?: Color;
  /** Table cell text. */
  tableBodyFontColor?: Color;
  /** Table header text. */
  tableHeaderFontColor?: Color;
  /** Table header fill. */
  tableHeaderBackgroundColor?: Color;
  /** The outline of a selected cell. */
  tableSelectedBorderColor?: Color;
  /** The fill of a selected cell. */
  tableSelectedBackgroundColor?: Color;
  /** The cell under the pointer. */
  tableHoverBodyBackgroundColor?: Color;
  /** The rest of that cell's row. */
  tableHoverBodyInlineBackgroundColor?: Color;
  /** The header under the pointer. */
  tableHoverHeaderBackgroundColor?: Color;
  /** The headers in line with the pointer. */
  tableHoverHeaderInlineBackgroundColor?: Color;
  /** Annotation lines. */
  annotationLineColor?: Color;
  /** Annotation text. */
  annotationTextColor?: Color;
  /** The box behind annotation text. */
  annotationTextBackgroundColor?: Color;
  /** That box's outline. */
  annotationTextBackgroundBorderColor?: Color;
  /** Annotation areas. */
  annotationAreaColor?: Color;
  /** The dash of annotation lines. */
  annotationLineStyle?: StrokeStyle;
  /** The same, as dash and gap lengths. */
  annotationLineDash?: readonly Pixels[];
  /** The outline width of the box behind annotation text. */
  annotationTextBackgroundBorderWidth?: Pixels;
  /** That box's corner radius. */
  annotationTextBackgroundBorderRadius?: Pixels;
  /** That box's padding. */
  annotationTextBackgroundPadding?: Pixels;
  /** That box's opacity. */
  annotationTextBackgroundOpacity?: Fraction;
  /** The opacity of annotation areas. */
  annotationAreaColorOpacity?: Fraction;
}
