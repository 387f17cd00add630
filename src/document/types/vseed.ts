import type { Dataset } from './dataset.js';
import type { DiagramOptions, FishboneOptions, MapOptions, VennOptions } from './diagrams.js';
import type { Dimension, Measure } from './fields.js';
import type {
  CalendarOptions,
  FlowOptions,
  GaugeOptions,
  GraphOptions,
  WordCloudOptions,
} from './figures.js';
import type {
  BulletOptions,
  ControlChartOptions,
  GoalOptions,
  KpiOptions,
  SparklineOptions,
} from './indicators.js';
import type {
  AxesOptions,
  BarOptions,
  BoxPlotOptions,
  ChartOptions,
  CommonOptions,
  DualAxisOptions,
  FunnelOptions,
  HeatmapOptions,
  HistogramOptions,
  LineOptions,
  Options,
  PieOptions,
  ScatterOptions,
  WaterfallOptions,
} from './options.js';
import type { RaceOptions } from './player.js';
import type { PivotTableOptions, TableOptions } from './tables.js';

type Lines = ChartOptions & AxesOptions & LineOptions;
type Dots = ChartOptions & AxesOptions & Omit<LineOptions, 'areaStyle'>;
type Bars = ChartOptions & AxesOptions & BarOptions;

/** The options that each chart type reads, beside the common ones. */
interface OptionsByType {
  line: Lines;
  area: Lines;
  areaPercent: Lines;
  column: Bars;
  columnParallel: Bars;
  columnPercent: Bars;
  bar: Bars;
  barParallel: Bars;
  barPercent: Bars;
  dualAxis: Lines & Bars & DualAxisOptions;
  scatter: ChartOptions & AxesOptions & ScatterOptions;
  pie: ChartOptions & PieOptions;
  donut: ChartOptions & PieOptions;
  rose: ChartOptions & Pick<PieOptions, 'pieStyle'>;
  roseParallel: ChartOptions & Pick<PieOptions, 'pieStyle'>;
  radar: ChartOptions & LineOptions;
  funnel: ChartOptions & FunnelOptions;
  heatmap: ChartOptions & HeatmapOptions;
  table: TableOptions;
  pivotTable: PivotTableOptions;
  calendar: ChartOptions & CalendarOptions;
  treeMap: ChartOptions;
  sunburst: ChartOptions;
  circlePacking: ChartOptions;
  sankey: ChartOptions & FlowOptions;
  hierarchySankey: ChartOptions & FlowOptions;
  graph: ChartOptions & GraphOptions;
  wordCloud: ChartOptions & WordCloudOptions;
  gauge: ChartOptions & GaugeOptions;
  kpi: ChartOptions & KpiOptions & SparklineOptions;
  sparkline: ChartOptions & SparklineOptions & Pick<AxesOptions, 'independentScales'>;
  map: ChartOptions & MapOptions;
  venn: ChartOptions & VennOptions;
  tree: ChartOptions & DiagramOptions;
  flow: ChartOptions & DiagramOptions;
  fishbone: ChartOptions & FishboneOptions;
  bullet: ChartOptions & BulletOptions & Pick<AxesOptions, 'xAxis'>;
  liquid: ChartOptions & Pick<GoalOptions, 'target'>;
  boxPlot: ChartOptions & AxesOptions & BoxPlotOptions;
  histogram: ChartOptions & AxesOptions & HistogramOptions;
  waterfall: Bars & Pick<LineOptions, 'lineStyle'> & WaterfallOptions;
  lollipop: Dots & Pick<BarOptions, 'barMaxWidth' | 'barGapInGroup'>;
  dumbbell: Dots;
  rangeArea: Lines;
  streamgraph: ChartOptions & AxesOptions & Omit<LineOptions, 'pointStyle'>;
  violin: ChartOptions & AxesOptions & BoxPlotOptions;
  strip: ChartOptions & AxesOptions & Pick<LineOptions, 'pointStyle'>;
  rangeBar: Bars;
  controlChart: Dots & ControlChartOptions;
  raceBar: Bars & RaceOptions;
  raceColumn: Bars & RaceOptions;
  raceLine: Lines & RaceOptions;
  raceScatter: ChartOptions & AxesOptions & ScatterOptions & RaceOptions;
  racePie: ChartOptions & PieOptions & RaceOptions;
  raceDonut: ChartOptions & PieOptions & RaceOptions;
}

/** The name of a chart type. */
export type ChartType = keyof OptionsByType;

interface Data<Type> {
  /** The kind of chart. Every type takes the same fields, so often only this has to change. */
  chartType: Type;
  /** Flat rows, or `{ columns, rows }`. */
  dataset: Dataset;
  /** The fields to group by. Default: every column of text or dates. */
  dimensions?: readonly Dimension[];
  /** The fields to plot. Default: every column of numbers. */
  measures?: readonly Measure[];
}

/** A chart, declared: its type, its rows, the fields to show, and options. */
export type VSeed = { [Type in ChartType]: Data<Type> & CommonOptions & OptionsByType[Type] }[ChartType];

/** A document of any chart type, with any options. */
export interface AnyVSeed extends Data<ChartType>, Options {}
