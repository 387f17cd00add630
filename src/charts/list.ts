import type { ChartType } from '../document/types/vseed.js';

/** Where a chart type's parts are. */
export interface ChartEntry {
  /** In `src/charts`. Its `index.ts` and its `catalog.ts` each export a value with the type's name. */
  folder: string;
  /** The file that draws it, in `builders/echarts/charts` and in `builders/vchart/charts`. */
  echarts: string;
  vchart: string;
  /** `mount` shows it as an HTML table, and loads no ECharts. */
  isTable?: boolean;
  /** Takes the place of `index.ts` for `mount`, where that leaves something to be loaded later. */
  whole?: string;
}

/** The one list of chart types. `npm run generate` writes `generated/` and the manual's gallery from it. */
export const chartList: Record<ChartType, ChartEntry> = {
  line: { folder: 'line', echarts: 'line', vchart: 'cartesian' },
  area: { folder: 'area', echarts: 'line', vchart: 'cartesian' },
  areaPercent: { folder: 'area', echarts: 'line', vchart: 'cartesian' },
  column: { folder: 'bar', echarts: 'bar', vchart: 'cartesian' },
  columnParallel: { folder: 'bar', echarts: 'bar', vchart: 'cartesian' },
  columnPercent: { folder: 'bar', echarts: 'bar', vchart: 'cartesian' },
  bar: { folder: 'bar', echarts: 'bar', vchart: 'cartesian' },
  barParallel: { folder: 'bar', echarts: 'bar', vchart: 'cartesian' },
  barPercent: { folder: 'bar', echarts: 'bar', vchart: 'cartesian' },
  dualAxis: { folder: 'dual-axis', echarts: 'dual-axis', vchart: 'cartesian' },
  scatter: { folder: 'scatter', echarts: 'scatter', vchart: 'cartesian' },
  pie: { folder: 'pie', echarts: 'pie', vchart: 'pie' },
  donut: { folder: 'pie', echarts: 'pie', vchart: 'pie' },
  rose: { folder: 'polar', echarts: 'polar', vchart: 'polar' },
  roseParallel: { folder: 'polar', echarts: 'polar', vchart: 'polar' },
  radar: { folder: 'polar', echarts: 'polar', vchart: 'polar' },
  funnel: { folder: 'funnel', echarts: 'bar', vchart: 'cartesian' },
  heatmap: { folder: 'heatmap', echarts: 'heatmap', vchart: 'heatmap' },
  table: { folder: 'table', echarts: 'table', vchart: 'table', isTable: true },
  pivotTable: { folder: 'table', echarts: 'table', vchart: 'table', isTable: true },
  calendar: { folder: 'calendar', echarts: 'scene', vchart: 'scene' },
  treeMap: { folder: 'hierarchy', echarts: 'scene', vchart: 'scene' },
  sunburst: { folder: 'hierarchy', echarts: 'scene', vchart: 'scene' },
  circlePacking: { folder: 'hierarchy', echarts: 'scene', vchart: 'scene' },
  sankey: { folder: 'sankey', echarts: 'sankey', vchart: 'sankey' },
  hierarchySankey: { folder: 'sankey', echarts: 'sankey', vchart: 'sankey' },
  graph: { folder: 'graph', echarts: 'graph', vchart: 'graph' },
  wordCloud: { folder: 'word-cloud', echarts: 'scene', vchart: 'scene' },
  gauge: { folder: 'gauge', echarts: 'scene', vchart: 'scene' },
  kpi: { folder: 'kpi', echarts: 'scene', vchart: 'scene' },
  sparkline: { folder: 'sparkline', echarts: 'scene', vchart: 'scene' },
  map: { folder: 'map', echarts: 'scene', vchart: 'scene', whole: 'with-outlines' },
  venn: { folder: 'venn', echarts: 'scene', vchart: 'scene' },
  tree: { folder: 'tree', echarts: 'scene', vchart: 'scene' },
  flow: { folder: 'flow', echarts: 'scene', vchart: 'scene' },
  fishbone: { folder: 'fishbone', echarts: 'scene', vchart: 'scene' },
  bullet: { folder: 'bullet', echarts: 'scene', vchart: 'scene' },
  liquid: { folder: 'liquid', echarts: 'scene', vchart: 'scene' },
  boxPlot: { folder: 'box-plot', echarts: 'box', vchart: 'cartesian' },
  histogram: { folder: 'histogram', echarts: 'bar', vchart: 'cartesian' },
  waterfall: { folder: 'waterfall', echarts: 'bar', vchart: 'cartesian' },
  lollipop: { folder: 'lollipop', echarts: 'lollipop', vchart: 'cartesian' },
  dumbbell: { folder: 'dumbbell', echarts: 'scatter', vchart: 'cartesian' },
  rangeArea: { folder: 'range-area', echarts: 'band', vchart: 'cartesian' },
  streamgraph: { folder: 'streamgraph', echarts: 'band', vchart: 'cartesian' },
  violin: { folder: 'violin', echarts: 'box', vchart: 'cartesian' },
  strip: { folder: 'strip', echarts: 'strip', vchart: 'cartesian' },
  rangeBar: { folder: 'range-bar', echarts: 'range-bar', vchart: 'cartesian' },
  controlChart: { folder: 'control-chart', echarts: 'line', vchart: 'cartesian' },
  raceBar: { folder: 'race-bar', echarts: 'race-bar', vchart: 'cartesian' },
  raceColumn: { folder: 'race-bar', echarts: 'race-bar', vchart: 'cartesian' },
  raceLine: { folder: 'race-line', echarts: 'race-line', vchart: 'cartesian' },
  raceScatter: { folder: 'race-scatter', echarts: 'race-scatter', vchart: 'cartesian' },
  racePie: { folder: 'race-pie', echarts: 'race-pie', vchart: 'pie' },
  raceDonut: { folder: 'race-pie', echarts: 'race-pie', vchart: 'pie' },
};
