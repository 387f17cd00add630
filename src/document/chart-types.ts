import type { MeasureChannel } from './types/fields.js';
import type { Options } from './types/options.js';
import type { ChartType } from './types/vseed.js';

/** Which resolver makes the panels. */
export type Family =
  | 'cartesian'
  | 'scatter'
  | 'histogram'
  | 'funnel'
  | 'pie'
  | 'polar'
  | 'heatmap'
  | 'tiles'
  | 'rings'
  | 'circles'
  | 'sankey'
  | 'branches'
  | 'graph'
  | 'cloud'
  | 'calendar'
  | 'gauge'
  | 'table';

/** Which rule gives the dimensions their channels. */
export type Arrangement =
  'categories' | 'parts' | 'points' | 'cells' | 'bins' | 'levels' | 'flows' | 'links' | 'days';

export type Mark = 'bar' | 'line' | 'area' | 'point' | 'box';

/** `group` puts series side by side, and `none` lets them overlap. */
export type Stacking = 'stack' | 'percent' | 'group' | 'none';

/** What makes another kind of chart of plain marks along an axis. */
export type Form = 'steps' | 'stems' | 'links' | 'band' | 'stream' | 'density';

/** From frame to frame, bars change `ranks`, lines make `growth`, and points and slices make `moves`. */
export type Race = 'ranks' | 'growth' | 'moves';

export interface ChartTypeSpec {
  /** In English and in Chinese, for the description. */
  names: readonly [string, string];
  family: Family;
  arrangement: Arrangement;
  /** The dimension channel that gives the categories. */
  category: 'xAxis' | 'yAxis' | 'angle' | 'color';
  /** The measure channels that are plotted, the default first. */
  values: readonly MeasureChannel[];
  /** Measure channels that describe a mark, beside `color`, `label` and `tooltip`. */
  traits?: readonly MeasureChannel[];
  mark: Mark;
  stacking: Stacking;
  form?: Form;
  /** Values run along x, and measure groups stand side by side. */
  horizontal?: boolean;
  /** Each measure picks its axis and its own `chartType`. */
  mixed?: boolean;
  /** Rows that fall on one mark are samples, not repeats. */
  samples?: boolean;
  /** A negative value has no shape here. */
  positive?: boolean;
  /** Marks carry their own names and have no axes, so a legend is only for what those names do not say. */
  named?: boolean;
  /** Measures cannot share a panel, unless they are the parts of its whole. */
  apart?: boolean;
  /** With no measure, rows are counted. */
  counts?: boolean;
  /** The default hole of a pie, as a share of its radius. */
  hole?: number;
  /** One dimension is played, frame by frame. */
  race?: Race;
  /** A table that nests its dimensions as headers, and combines the rows of each cell. */
  pivot?: boolean;
  /** Beneath the theme's options and the document's. */
  defaults?: Options;
}

const columns = {
  family: 'cartesian',
  arrangement: 'categories',
  category: 'xAxis',
  values: ['yAxis'],
  mark: 'bar',
} as const;
const bars = { ...columns, category: 'yAxis', values: ['xAxis'], horizontal: true } as const;
const polar = { ...columns, family: 'polar', category: 'angle', values: ['radius'] } as const;
const parts = {
  arrangement: 'parts',
  category: 'color',
  mark: 'bar',
  stacking: 'none',
  positive: true,
} as const;
const pie = { ...parts, family: 'pie', values: ['angle'] } as const;
const table = {
  ...columns,
  family: 'table',
  arrangement: 'cells',
  values: ['column'],
  stacking: 'none',
} as const;
const named = { ...parts, values: ['size'], named: true, apart: true, counts: true } as const;
const tree = { ...named, arrangement: 'levels' } as const;
const oneLine = { label: { wrap: false } };
const sliceLabels = { label: { showDimension: true, showValuePercent: true } };
const offZero = { zero: false };
const namedAxis = { title: { visible: true } };
const points = {
  ...columns,
  family: 'scatter',
  arrangement: 'points',
  values: ['yAxis', 'xAxis'],
  traits: ['size'],
  mark: 'point',
  stacking: 'none',
  defaults: { label: { showValue: false }, xAxis: offZero, yAxis: offZero },
} as const;
const boxes = {
  ...columns,
  values: ['value'],
  traits: ['min', 'q1', 'median', 'q3', 'max', 'outliers'],
  mark: 'box',
  stacking: 'group',
  samples: true,
} as const;
const topTen = { player: { maxCount: 10 } };
const ranks = { stacking: 'stack', race: 'ranks' } as const;
const racingPie = { ...pie, race: 'moves', defaults: { ...sliceLabels, ...topTen } } as const;

// prettier-ignore
export const chartTypeSpecs: Record<ChartType, ChartTypeSpec> = {
  line: { ...columns, names: ['Line chart', '折线图'], mark: 'line', stacking: 'none' },
  area: { ...columns, names: ['Area chart', '面积图'], mark: 'area', stacking: 'stack' },
  areaPercent: { ...columns, names: ['Percent area chart', '百分比面积图'], mark: 'area', stacking: 'percent' },
  column: { ...columns, names: ['Column chart', '柱状图'], stacking: 'stack' },
  columnParallel: { ...columns, names: ['Grouped column chart', '并列柱状图'], stacking: 'group' },
  columnPercent: { ...columns, names: ['Percent column chart', '百分比柱状图'], stacking: 'percent' },
  bar: { ...bars, names: ['Bar chart', '条形图'], stacking: 'stack' },
  barParallel: { ...bars, names: ['Grouped bar chart', '并列条形图'], stacking: 'group' },
  barPercent: { ...bars, names: ['Percent bar chart', '百分比条形图'], stacking: 'percent' },
  dualAxis: {
    ...columns, names: ['Dual-axis chart', '双轴图'], values: ['primaryYAxis', 'secondaryYAxis'],
    stacking: 'stack', mixed: true,
  },
  scatter: { ...points, names: ['Scatter plot', '散点图'] },
  pie: { ...pie, names: ['Pie chart', '饼图'], defaults: sliceLabels },
  donut: { ...pie, names: ['Donut chart', '环形图'], hole: 0.65, defaults: sliceLabels },
  rose: { ...polar, names: ['Rose chart', '玫瑰图'], stacking: 'stack', positive: true },
  roseParallel: { ...polar, names: ['Grouped rose chart', '并列玫瑰图'], stacking: 'group', positive: true },
  radar: { ...polar, names: ['Radar chart', '雷达图'], mark: 'area', stacking: 'none' },
  funnel: { ...parts, names: ['Funnel chart', '漏斗图'], family: 'funnel', values: ['size'], horizontal: true },
  heatmap: {
    ...columns, names: ['Heatmap', '热力图'], family: 'heatmap', arrangement: 'cells', values: ['color'], stacking: 'none',
  },
  table: { ...table, names: ['Table', '表格'] },
  pivotTable: { ...table, names: ['Pivot table', '透视表'], pivot: true },
  calendar: {
    ...named, names: ['Calendar', '日历图'], family: 'calendar', arrangement: 'days', values: ['color'], positive: false,
    defaults: { label: { showDimension: false } },
  },
  treeMap: { ...tree, names: ['Treemap', '矩形树图'], family: 'tiles' },
  sunburst: { ...tree, names: ['Sunburst chart', '旭日图'], family: 'rings' },
  circlePacking: { ...tree, names: ['Circle packing', '圆形打包图'], family: 'circles' },
  sankey: { ...named, names: ['Sankey diagram', '桑基图'], family: 'sankey', arrangement: 'flows', apart: false, defaults: oneLine },
  hierarchySankey: { ...tree, names: ['Hierarchy sankey diagram', '层级桑基图'], family: 'branches', defaults: oneLine },
  graph: {
    ...named, names: ['Network graph', '关系图'], family: 'graph', arrangement: 'links',
    defaults: { label: { wrap: false, showValue: false } },
  },
  wordCloud: { ...named, names: ['Word cloud', '词云'], family: 'cloud', arrangement: 'categories', category: 'xAxis', mark: 'point' },
  gauge: {
    ...tree, names: ['Gauge', '仪表图'], family: 'gauge', values: ['value'], traits: ['min', 'max'], positive: false,
  },
  boxPlot: { ...boxes, names: ['Box plot', '箱线图'], defaults: { yAxis: offZero } },
  histogram: {
    ...columns, names: ['Histogram', '直方图'], family: 'histogram', arrangement: 'bins', values: ['value'],
    traits: ['x0', 'x1'], stacking: 'stack', samples: true, defaults: { xAxis: namedAxis, yAxis: namedAxis },
  },
  waterfall: { ...columns, names: ['Waterfall chart', '瀑布图'], stacking: 'group', form: 'steps', defaults: { cornerRadius: 2 } },
  lollipop: { ...columns, names: ['Lollipop chart', '棒棒糖图'], mark: 'point', stacking: 'group', form: 'stems' },
  dumbbell: {
    ...bars, names: ['Dumbbell chart', '哑铃图'], mark: 'point', stacking: 'none', form: 'links',
    defaults: { xAxis: offZero, yAxis: { line: { visible: false } } },
  },
  rangeArea: {
    ...columns, names: ['Range area chart', '区间面积图'], mark: 'line', stacking: 'none', form: 'band', defaults: { yAxis: offZero },
  },
  streamgraph: {
    ...columns, names: ['Streamgraph', '河流图'], mark: 'area', stacking: 'none', form: 'stream', positive: true,
    defaults: {
      lineStyle: { lineSmooth: true }, xAxis: { line: { visible: false }, grid: { visible: true } },
      yAxis: { nice: false, label: { visible: false }, grid: { visible: false } },
    },
  },
  violin: { ...boxes, names: ['Violin plot', '小提琴图'], form: 'density', defaults: { yAxis: offZero, boxMaxWidth: 140 } },
  raceBar: { ...bars, ...ranks, names: ['Bar race', '动态条形图'], defaults: { ...topTen, xAxis: { nice: false } } },
  raceColumn: { ...columns, ...ranks, names: ['Column race', '动态柱状图'], defaults: { ...topTen, yAxis: { nice: false } } },
  raceLine: { ...columns, names: ['Line race', '动态折线图'], mark: 'line', stacking: 'none', race: 'growth' },
  raceScatter: { ...points, names: ['Scatter race', '动态散点图'], race: 'moves' },
  racePie: { ...racingPie, names: ['Pie race', '动态饼图'] },
  raceDonut: { ...racingPie, names: ['Donut race', '动态环形图'], hole: 0.65 },
};

/** The name of every chart type. */
export const chartTypes: readonly ChartType[] = Object.freeze(Object.keys(chartTypeSpecs) as ChartType[]);
