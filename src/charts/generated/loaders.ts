// Generated from ../list.ts by `npm run generate`.
import type { DrawChart } from '../../../builders/echarts/chart.js';
import type { ChartType } from '../../document/types/vseed.js';
import type { AnyDefinition } from '../definition.js';

/** Loads a type's folder and its ECharts drawing side by side. */
type Loader<Type extends ChartType> = () => [
  Promise<Record<Type, AnyDefinition>>,
  Promise<{ draw: DrawChart }>,
];

export const tableTypes: readonly ChartType[] = ['table', 'pivotTable'];

// prettier-ignore
export const loaders: { [Type in ChartType]: Loader<Type> } = {
  line: () => [import('../line/index.js'), import('../../../builders/echarts/charts/line.js')],
  area: () => [import('../area/index.js'), import('../../../builders/echarts/charts/line.js')],
  areaPercent: () => [import('../area/index.js'), import('../../../builders/echarts/charts/line.js')],
  column: () => [import('../bar/index.js'), import('../../../builders/echarts/charts/bar.js')],
  columnParallel: () => [import('../bar/index.js'), import('../../../builders/echarts/charts/bar.js')],
  columnPercent: () => [import('../bar/index.js'), import('../../../builders/echarts/charts/bar.js')],
  bar: () => [import('../bar/index.js'), import('../../../builders/echarts/charts/bar.js')],
  barParallel: () => [import('../bar/index.js'), import('../../../builders/echarts/charts/bar.js')],
  barPercent: () => [import('../bar/index.js'), import('../../../builders/echarts/charts/bar.js')],
  dualAxis: () => [import('../dual-axis/index.js'), import('../../../builders/echarts/charts/dual-axis.js')],
  scatter: () => [import('../scatter/index.js'), import('../../../builders/echarts/charts/scatter.js')],
  pie: () => [import('../pie/index.js'), import('../../../builders/echarts/charts/pie.js')],
  donut: () => [import('../pie/index.js'), import('../../../builders/echarts/charts/pie.js')],
  rose: () => [import('../polar/index.js'), import('../../../builders/echarts/charts/polar.js')],
  roseParallel: () => [import('../polar/index.js'), import('../../../builders/echarts/charts/polar.js')],
  radar: () => [import('../polar/index.js'), import('../../../builders/echarts/charts/polar.js')],
  funnel: () => [import('../funnel/index.js'), import('../../../builders/echarts/charts/bar.js')],
  heatmap: () => [import('../heatmap/index.js'), import('../../../builders/echarts/charts/heatmap.js')],
  table: () => [import('../table/index.js'), import('../../../builders/echarts/charts/table.js')],
  pivotTable: () => [import('../table/index.js'), import('../../../builders/echarts/charts/table.js')],
  calendar: () => [import('../calendar/index.js'), import('../../../builders/echarts/charts/scene.js')],
  treeMap: () => [import('../hierarchy/index.js'), import('../../../builders/echarts/charts/scene.js')],
  sunburst: () => [import('../hierarchy/index.js'), import('../../../builders/echarts/charts/scene.js')],
  circlePacking: () => [import('../hierarchy/index.js'), import('../../../builders/echarts/charts/scene.js')],
  sankey: () => [import('../sankey/index.js'), import('../../../builders/echarts/charts/sankey.js')],
  hierarchySankey: () => [import('../sankey/index.js'), import('../../../builders/echarts/charts/sankey.js')],
  graph: () => [import('../graph/index.js'), import('../../../builders/echarts/charts/graph.js')],
  wordCloud: () => [import('../word-cloud/index.js'), import('../../../builders/echarts/charts/scene.js')],
  gauge: () => [import('../gauge/index.js'), import('../../../builders/echarts/charts/scene.js')],
  kpi: () => [import('../kpi/index.js'), import('../../../builders/echarts/charts/scene.js')],
  sparkline: () => [import('../sparkline/index.js'), import('../../../builders/echarts/charts/scene.js')],
  map: () => [import('../map/with-outlines.js'), import('../../../builders/echarts/charts/scene.js')],
  venn: () => [import('../venn/index.js'), import('../../../builders/echarts/charts/scene.js')],
  tree: () => [import('../tree/index.js'), import('../../../builders/echarts/charts/scene.js')],
  flow: () => [import('../flow/index.js'), import('../../../builders/echarts/charts/scene.js')],
  fishbone: () => [import('../fishbone/index.js'), import('../../../builders/echarts/charts/scene.js')],
  bullet: () => [import('../bullet/index.js'), import('../../../builders/echarts/charts/scene.js')],
  liquid: () => [import('../liquid/index.js'), import('../../../builders/echarts/charts/scene.js')],
  boxPlot: () => [import('../box-plot/index.js'), import('../../../builders/echarts/charts/box.js')],
  histogram: () => [import('../histogram/index.js'), import('../../../builders/echarts/charts/bar.js')],
  waterfall: () => [import('../waterfall/index.js'), import('../../../builders/echarts/charts/bar.js')],
  lollipop: () => [import('../lollipop/index.js'), import('../../../builders/echarts/charts/lollipop.js')],
  dumbbell: () => [import('../dumbbell/index.js'), import('../../../builders/echarts/charts/scatter.js')],
  rangeArea: () => [import('../range-area/index.js'), import('../../../builders/echarts/charts/band.js')],
  streamgraph: () => [import('../streamgraph/index.js'), import('../../../builders/echarts/charts/band.js')],
  violin: () => [import('../violin/index.js'), import('../../../builders/echarts/charts/box.js')],
  strip: () => [import('../strip/index.js'), import('../../../builders/echarts/charts/strip.js')],
  rangeBar: () => [import('../range-bar/index.js'), import('../../../builders/echarts/charts/range-bar.js')],
  controlChart: () => [import('../control-chart/index.js'), import('../../../builders/echarts/charts/line.js')],
  raceBar: () => [import('../race-bar/index.js'), import('../../../builders/echarts/charts/race-bar.js')],
  raceColumn: () => [import('../race-bar/index.js'), import('../../../builders/echarts/charts/race-bar.js')],
  raceLine: () => [import('../race-line/index.js'), import('../../../builders/echarts/charts/race-line.js')],
  raceScatter: () => [import('../race-scatter/index.js'), import('../../../builders/echarts/charts/race-scatter.js')],
  racePie: () => [import('../race-pie/index.js'), import('../../../builders/echarts/charts/race-pie.js')],
  raceDonut: () => [import('../race-pie/index.js'), import('../../../builders/echarts/charts/race-pie.js')],
};
