// Generated from ../list.ts by `npm run generate`.
import type { DrawChart } from '../../../builders/vchart/chart.js';
import { draw as drawCartesian } from '../../../builders/vchart/charts/cartesian.js';
import { draw as drawPie } from '../../../builders/vchart/charts/pie.js';
import { draw as drawPolar } from '../../../builders/vchart/charts/polar.js';
import { draw as drawHeatmap } from '../../../builders/vchart/charts/heatmap.js';
import { draw as drawTable } from '../../../builders/vchart/charts/table.js';
import { draw as drawScene } from '../../../builders/vchart/charts/scene.js';
import { draw as drawSankey } from '../../../builders/vchart/charts/sankey.js';
import { draw as drawGraph } from '../../../builders/vchart/charts/graph.js';
import type { ChartType } from '../../document/types/vseed.js';

export const vchartDrawings: Record<ChartType, DrawChart> = {
  line: drawCartesian,
  area: drawCartesian,
  areaPercent: drawCartesian,
  column: drawCartesian,
  columnParallel: drawCartesian,
  columnPercent: drawCartesian,
  bar: drawCartesian,
  barParallel: drawCartesian,
  barPercent: drawCartesian,
  dualAxis: drawCartesian,
  scatter: drawCartesian,
  pie: drawPie,
  donut: drawPie,
  rose: drawPolar,
  roseParallel: drawPolar,
  radar: drawPolar,
  funnel: drawCartesian,
  heatmap: drawHeatmap,
  table: drawTable,
  pivotTable: drawTable,
  calendar: drawScene,
  treeMap: drawScene,
  sunburst: drawScene,
  circlePacking: drawScene,
  sankey: drawSankey,
  hierarchySankey: drawSankey,
  graph: drawGraph,
  wordCloud: drawScene,
  gauge: drawScene,
  kpi: drawScene,
  sparkline: drawScene,
  map: drawScene,
  venn: drawScene,
  tree: drawScene,
  flow: drawScene,
  fishbone: drawScene,
  bullet: drawScene,
  liquid: drawScene,
  boxPlot: drawCartesian,
  histogram: drawCartesian,
  waterfall: drawCartesian,
  lollipop: drawCartesian,
  dumbbell: drawCartesian,
  rangeArea: drawCartesian,
  streamgraph: drawCartesian,
  violin: drawCartesian,
  strip: drawCartesian,
  rangeBar: drawCartesian,
  controlChart: drawCartesian,
  raceBar: drawCartesian,
  raceColumn: drawCartesian,
  raceLine: drawCartesian,
  raceScatter: drawCartesian,
  racePie: drawPie,
  raceDonut: drawPie,
};
