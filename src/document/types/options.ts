import type {
  AnnotationArea,
  AnnotationDefaults,
  AnnotationDifferenceLine,
  AnnotationHorizontalLine,
  AnnotationPoint,
  AnnotationVerticalLine,
  DistributionLine,
  LinearRegressionLine,
  PolynomialRegressionLine,
  RegressionDefaults,
  RegressionLine,
} from './annotations.js';
import type { Axis, CrosshairLine, CrosshairRect, LinearAxis } from './axes.js';
import type { Page, Sort, TopN } from './data-options.js';
import type { DiagramOptions, FishboneOptions, MapOptions, VennOptions } from './diagrams.js';
import type { CalendarOptions, GaugeOptions, GraphOptions, WordCloudOptions } from './figures.js';
import type { ColorOptions, Label, Legend, PivotGrid, Sides, Tooltip } from './guides.js';
import type { BulletOptions, ControlChartOptions, KpiOptions, SparklineOptions } from './indicators.js';
import type { Brush, DimensionLinkage, Zoom } from './interaction.js';
import type {
  AreaStyle,
  BarStyle,
  BoxPlotStyle,
  CenterText,
  FunnelTransform,
  HeatmapCell,
  LineStyle,
  PieStyle,
  PointStyle,
  WaterfallTotal,
} from './marks.js';
import type { Animation } from './motion.js';
import type { RaceOptions } from './player.js';
import type { QueryOptions } from './query.js';
import type { PivotTableOptions } from './tables.js';
import type { Color, Corners, FontFamily, Fraction, LengthText, Pixels } from './values.js';

/**
 * A number of panels.
 * @minimum 1
 */
export type PanelCount = number;

/** Options of every chart type, tables too. */
export interface CommonOptions extends QueryOptions {
  /** The headline. */
  title?: string;
  /** A line under the headline. */
  subtitle?: string;
  /** A note under the chart, such as where the data is from. */
  source?: string;
  /** `light` (the default), `dark`, `editorial`, `highContrast`, `print` or a registered name. */
  theme?: string;
  /** A BCP 47 tag for numbers and built-in words. Default `en-US`. */
  locale?: string;
  /** An IANA zone in which instants are shown. Default: the runtime's. */
  timeZone?: string;
  /** Default: the theme's. */
  backgroundColor?: Color;
  /** Default: the theme's. */
  fontFamily?: FontFamily;
  /** Draws only the rows where a field has one value. */
  page?: Page;
  /** Lets a click select a mark or a cell in a mounted chart. Default: only while the chart is linked. */
  selectable?: boolean;
  /** Gives a mounted chart buttons that save it as PNG or CSV, and that show its data as a table. */
  toolbar?: boolean;
}

/** Options of every type that has marks. */
export interface ChartOptions {
  /** The colours of marks. */
  color?: ColorOptions;
  /** The text on marks. */
  label?: Label;
  /** The key to the colours. */
  legend?: Legend;
  /** What hovering shows. */
  tooltip?: Tooltip;
  /** The order of categories. Default: data order. */
  sort?: Sort;
  /** The order of series, or of a heatmap's rows. Default: data order. */
  sortLegend?: Sort;
  /** Keeps the largest categories or slices, and gathers the rest. */
  topN?: TopN;
  /** Space round the plot. */
  regionPadding?: Pixels | Sides;
  /** The style of a grid of panels. */
  pivotGrid?: PivotGrid;
  /** How many columns the panels of one `row` or `column` dimension wrap into; false never wraps. Default: they wrap when they would be too small. */
  panelColumns?: PanelCount | false;
  /** How the chart moves. */
  animation?: Animation;
  /** Lets a drag select marks in a mounted chart. */
  brush?: Brush;
}

export interface AxesOptions {
  /** Gives each panel a value axis that fits its own data. Default false. */
  independentScales?: boolean;
  /** The horizontal axis. */
  xAxis?: Axis;
  /** The vertical axis. */
  yAxis?: Axis;
  /** The line that follows the pointer on lines, areas and scatter plots. */
  crosshairLine?: CrosshairLine;
  /** The band that follows the pointer on bars and boxes. */
  crosshairRect?: CrosshairRect;
  /** Hovering a category highlights it in every panel. */
  dimensionLinkage?: DimensionLinkage;
  /** Gives a mounted chart a slider that picks a part of its categories, or of its x axis. */
  zoom?: boolean | Zoom;
  /** Notes on marks. */
  annotationPoint?: AnnotationPoint | readonly AnnotationPoint[];
  /** Lines at positions along x. */
  annotationVerticalLine?: AnnotationVerticalLine | readonly AnnotationVerticalLine[];
  /** Lines at positions along y. */
  annotationHorizontalLine?: AnnotationHorizontalLine | readonly AnnotationHorizontalLine[];
  /** Shaded spans. */
  annotationArea?: AnnotationArea | readonly AnnotationArea[];
  /** Arrows that state the change between two marks. */
  annotationDifferenceLine?: AnnotationDifferenceLine | readonly AnnotationDifferenceLine[];
  /** Defaults for annotations. */
  annotation?: AnnotationDefaults;
  /** Defaults for fitted lines. */
  regressionLine?: RegressionDefaults;
}

export interface BarOptions {
  /** The style of bars; later entries win. */
  barStyle?: BarStyle | readonly BarStyle[];
  /** The corner radius of each bar, mirrored for negative values. One number rounds all four corners. */
  cornerRadius?: Corners;
  /** True applies `cornerRadius` to each stack's outline only. A radius does the same with that radius. */
  stackCornerRadius?: boolean | Corners;
  /** The thickest that a bar may be: pixels, or a percentage of its category. */
  barMaxWidth?: Pixels | LengthText;
  /** The gap between bars side by side: pixels, or a percentage of a bar. */
  barGapInGroup?: Pixels | LengthText;
  /** A fitted curve: through a scatter plot, or over the tops of columns. */
  polynomialRegressionLine?: PolynomialRegressionLine | readonly PolynomialRegressionLine[];
}

export interface LineOptions {
  /** The style of points; later entries win. */
  pointStyle?: PointStyle | readonly PointStyle[];
  /** The style of lines; later entries win. */
  lineStyle?: LineStyle | readonly LineStyle[];
  /** The style of areas; later entries win. */
  areaStyle?: AreaStyle | readonly AreaStyle[];
}

export interface DualAxisOptions {
  /** The left axis, or one for each measure panel. */
  primaryYAxis?: LinearAxis | readonly LinearAxis[];
  /** The right axis, or one for each measure panel. */
  secondaryYAxis?: LinearAxis | readonly LinearAxis[];
  /** Gives both axes the same scale; a list sets it for each measure panel. */
  alignTicks?: boolean | readonly boolean[];
}

export interface ScatterOptions
  extends Pick<LineOptions, 'pointStyle'>, Pick<BarOptions, 'polynomialRegressionLine'> {
  /** The points' diameter, or [least, greatest] for a `size` measure. It beats `sizeRange`. */
  size?: Pixels | readonly Pixels[];
  /** [least, greatest] diameter for a `size` measure. Default: areas in proportion to the values, from zero. */
  sizeRange?: Pixels | readonly Pixels[];
  /** A least-squares line for each colour. */
  linearRegressionLine?: LinearRegressionLine | readonly LinearRegressionLine[];
  /** A locally weighted curve for each colour. */
  lowessRegressionLine?: RegressionLine | readonly RegressionLine[];
  /** A logistic curve for each colour. */
  logisticRegressionLine?: RegressionLine | readonly RegressionLine[];
}

export interface PieOptions {
  /** The hole, as a fraction of the available radius. Default 0; on a donut, 65% of `outerRadius`. */
  innerRadius?: Fraction;
  /** The rim, as a fraction of the available radius. Default 0.8. */
  outerRadius?: Fraction;
  /** Degrees clockwise from three o'clock. Default −90, the top. */
  startAngle?: number;
  /** Default: `startAngle` + 360. */
  endAngle?: number;
  /** The style of slices. */
  pieStyle?: PieStyle;
  /** Text in a donut's hole. */
  centerText?: CenterText;
}

export interface BoxPlotOptions {
  /** A multiple of the interquartile range (default 1.5), or [low, high] quantiles. */
  whiskers?: number | readonly Fraction[];
  /** The style of boxes; later entries win. */
  boxPlotStyle?: BoxPlotStyle | readonly BoxPlotStyle[];
  /** The style of outliers; later entries win. */
  outlierStyle?: PointStyle | readonly PointStyle[];
  /** The widest that a box may be: pixels, or a percentage of its category. */
  boxMaxWidth?: Pixels | LengthText;
  /** The gap between boxes side by side: pixels, or a percentage of a box. */
  boxGapInGroup?: Pixels | LengthText;
}

export interface HistogramOptions extends Pick<
  BarOptions,
  'barStyle' | 'cornerRadius' | 'stackCornerRadius'
> {
  /**
   * The number of bins. Default: chosen from the data, with round edges.
   * @minimum 1
   */
  binCount?: number;
  /** The width of a bin. It beats `binCount`. */
  binStep?: number;
  /** What a bar's height is. Default `count`. */
  binValueType?: 'count' | 'percentage';
  /** A kernel density curve, scaled to the bars. */
  kdeRegressionLine?: DistributionLine | readonly DistributionLine[];
  /** The cumulative share of samples, from 0 at the bottom of the plot to 1 at its top. */
  ecdfRegressionLine?: DistributionLine | readonly DistributionLine[];
}

export interface HeatmapOptions extends Pick<AxesOptions, 'xAxis' | 'yAxis' | 'zoom'> {
  /** The style of a heatmap's cells. */
  cell?: HeatmapCell;
}

export interface WaterfallOptions {
  /** Marks the bars that are totals rather than steps. */
  waterfallTotal?: WaterfallTotal;
}

export interface FunnelOptions {
  /** The style of a funnel's conversion bands. */
  transform?: FunnelTransform;
}

/** Every option of every type. A document may carry any of them, because users switch types. */
export interface Options
  extends
    CommonOptions,
    ChartOptions,
    AxesOptions,
    BarOptions,
    LineOptions,
    DualAxisOptions,
    ScatterOptions,
    PieOptions,
    BoxPlotOptions,
    HistogramOptions,
    HeatmapOptions,
    RaceOptions,
    PivotTableOptions,
    GraphOptions,
    WordCloudOptions,
    CalendarOptions,
    GaugeOptions,
    KpiOptions,
    BulletOptions,
    ControlChartOptions,
    SparklineOptions,
    MapOptions,
    VennOptions,
    DiagramOptions,
    FishboneOptions,
    WaterfallOptions,
    FunnelOptions {}
