// Generated from ../list.ts by `npm run generate`.
import { draw as drawLine } from '../../../builders/echarts/charts/line.js';
import { draw as drawBar } from '../../../builders/echarts/charts/bar.js';
import { draw as drawDualAxis } from '../../../builders/echarts/charts/dual-axis.js';
import { draw as drawScatter } from '../../../builders/echarts/charts/scatter.js';
import { draw as drawPie } from '../../../builders/echarts/charts/pie.js';
import { draw as drawPolar } from '../../../builders/echarts/charts/polar.js';
import { draw as drawHeatmap } from '../../../builders/echarts/charts/heatmap.js';
import { draw as drawTable } from '../../../builders/echarts/charts/table.js';
import { draw as drawScene } from '../../../builders/echarts/charts/scene.js';
import { draw as drawSankey } from '../../../builders/echarts/charts/sankey.js';
import { draw as drawGraph } from '../../../builders/echarts/charts/graph.js';
import { draw as drawBox } from '../../../builders/echarts/charts/box.js';
import { draw as drawLollipop } from '../../../builders/echarts/charts/lollipop.js';
import { draw as drawBand } from '../../../builders/echarts/charts/band.js';
import { draw as drawStrip } from '../../../builders/echarts/charts/strip.js';
import { draw as drawRangeBar } from '../../../builders/echarts/charts/range-bar.js';
import { draw as drawRaceBar } from '../../../builders/echarts/charts/race-bar.js';
import { draw as drawRaceLine } from '../../../builders/echarts/charts/race-line.js';
import { draw as drawRaceScatter } from '../../../builders/echarts/charts/race-scatter.js';
import { draw as drawRacePie } from '../../../builders/echarts/charts/race-pie.js';
import type { ChartModule } from '../../create-builder.js';
import { line as lineChart } from '../line/index.js';
import { area as areaChart, areaPercent as areaPercentChart } from '../area/index.js';
import {
  column as columnChart,
  columnParallel as columnParallelChart,
  columnPercent as columnPercentChart,
  bar as barChart,
  barParallel as barParallelChart,
  barPercent as barPercentChart,
} from '../bar/index.js';
import { dualAxis as dualAxisChart } from '../dual-axis/index.js';
import { scatter as scatterChart } from '../scatter/index.js';
import { pie as pieChart, donut as donutChart } from '../pie/index.js';
import { rose as roseChart, roseParallel as roseParallelChart, radar as radarChart } from '../polar/index.js';
import { funnel as funnelChart } from '../funnel/index.js';
import { heatmap as heatmapChart } from '../heatmap/index.js';
import { table as tableChart, pivotTable as pivotTableChart } from '../table/index.js';
import { calendar as calendarChart } from '../calendar/index.js';
import {
  treeMap as treeMapChart,
  sunburst as sunburstChart,
  circlePacking as circlePackingChart,
} from '../hierarchy/index.js';
import { sankey as sankeyChart, hierarchySankey as hierarchySankeyChart } from '../sankey/index.js';
import { graph as graphChart } from '../graph/index.js';
import { wordCloud as wordCloudChart } from '../word-cloud/index.js';
import { gauge as gaugeChart } from '../gauge/index.js';
import { kpi as kpiChart } from '../kpi/index.js';
import { sparkline as sparklineChart } from '../sparkline/index.js';
import { map as mapChart } from '../map/index.js';
import { venn as vennChart } from '../venn/index.js';
import { tree as treeChart } from '../tree/index.js';
import { flow as flowChart } from '../flow/index.js';
import { fishbone as fishboneChart } from '../fishbone/index.js';
import { bullet as bulletChart } from '../bullet/index.js';
import { liquid as liquidChart } from '../liquid/index.js';
import { boxPlot as boxPlotChart } from '../box-plot/index.js';
import { histogram as histogramChart } from '../histogram/index.js';
import { waterfall as waterfallChart } from '../waterfall/index.js';
import { lollipop as lollipopChart } from '../lollipop/index.js';
import { dumbbell as dumbbellChart } from '../dumbbell/index.js';
import { rangeArea as rangeAreaChart } from '../range-area/index.js';
import { streamgraph as streamgraphChart } from '../streamgraph/index.js';
import { violin as violinChart } from '../violin/index.js';
import { strip as stripChart } from '../strip/index.js';
import { rangeBar as rangeBarChart } from '../range-bar/index.js';
import { controlChart as controlChartChart } from '../control-chart/index.js';
import { raceBar as raceBarChart, raceColumn as raceColumnChart } from '../race-bar/index.js';
import { raceLine as raceLineChart } from '../race-line/index.js';
import { raceScatter as raceScatterChart } from '../race-scatter/index.js';
import { racePie as racePieChart, raceDonut as raceDonutChart } from '../race-pie/index.js';

export const line: ChartModule = { name: 'line', chart: lineChart, draw: drawLine };
export const area: ChartModule = { name: 'area', chart: areaChart, draw: drawLine };
export const areaPercent: ChartModule = { name: 'areaPercent', chart: areaPercentChart, draw: drawLine };
export const column: ChartModule = { name: 'column', chart: columnChart, draw: drawBar };
export const columnParallel: ChartModule = {
  name: 'columnParallel',
  chart: columnParallelChart,
  draw: drawBar,
};
export const columnPercent: ChartModule = { name: 'columnPercent', chart: columnPercentChart, draw: drawBar };
export const bar: ChartModule = { name: 'bar', chart: barChart, draw: drawBar };
export const barParallel: ChartModule = { name: 'barParallel', chart: barParallelChart, draw: drawBar };
export const barPercent: ChartModule = { name: 'barPercent', chart: barPercentChart, draw: drawBar };
export const dualAxis: ChartModule = { name: 'dualAxis', chart: dualAxisChart, draw: drawDualAxis };
export const scatter: ChartModule = { name: 'scatter', chart: scatterChart, draw: drawScatter };
export const pie: ChartModule = { name: 'pie', chart: pieChart, draw: drawPie };
export const donut: ChartModule = { name: 'donut', chart: donutChart, draw: drawPie };
export const rose: ChartModule = { name: 'rose', chart: roseChart, draw: drawPolar };
export const roseParallel: ChartModule = { name: 'roseParallel', chart: roseParallelChart, draw: drawPolar };
export const radar: ChartModule = { name: 'radar', chart: radarChart, draw: drawPolar };
export const funnel: ChartModule = { name: 'funnel', chart: funnelChart, draw: drawBar };
export const heatmap: ChartModule = { name: 'heatmap', chart: heatmapChart, draw: drawHeatmap };
export const table: ChartModule = { name: 'table', chart: tableChart, draw: drawTable };
export const pivotTable: ChartModule = { name: 'pivotTable', chart: pivotTableChart, draw: drawTable };
export const calendar: ChartModule = { name: 'calendar', chart: calendarChart, draw: drawScene };
export const treeMap: ChartModule = { name: 'treeMap', chart: treeMapChart, draw: drawScene };
export const sunburst: ChartModule = { name: 'sunburst', chart: sunburstChart, draw: drawScene };
export const circlePacking: ChartModule = {
  name: 'circlePacking',
  chart: circlePackingChart,
  draw: drawScene,
};
export const sankey: ChartModule = { name: 'sankey', chart: sankeyChart, draw: drawSankey };
export const hierarchySankey: ChartModule = {
  name: 'hierarchySankey',
  chart: hierarchySankeyChart,
  draw: drawSankey,
};
export const graph: ChartModule = { name: 'graph', chart: graphChart, draw: drawGraph };
export const wordCloud: ChartModule = { name: 'wordCloud', chart: wordCloudChart, draw: drawScene };
export const gauge: ChartModule = { name: 'gauge', chart: gaugeChart, draw: drawScene };
export const kpi: ChartModule = { name: 'kpi', chart: kpiChart, draw: drawScene };
export const sparkline: ChartModule = { name: 'sparkline', chart: sparklineChart, draw: drawScene };
export const map: ChartModule = { name: 'map', chart: mapChart, draw: drawScene };
export const venn: ChartModule = { name: 'venn', chart: vennChart, draw: drawScene };
export const tree: ChartModule = { name: 'tree', chart: treeChart, draw: drawScene };
export const flow: ChartModule = { name: 'flow', chart: flowChart, draw: drawScene };
export const fishbone: ChartModule = { name: 'fishbone', chart: fishboneChart, draw: drawScene };
export const bullet: ChartModule = { name: 'bullet', chart: bulletChart, draw: drawScene };
export const liquid: ChartModule = { name: 'liquid', chart: liquidChart, draw: drawScene };
export const boxPlot: ChartModule = { name: 'boxPlot', chart: boxPlotChart, draw: drawBox };
export const histogram: ChartModule = { name: 'histogram', chart: histogramChart, draw: drawBar };
export const waterfall: ChartModule = { name: 'waterfall', chart: waterfallChart, draw: drawBar };
export const lollipop: ChartModule = { name: 'lollipop', chart: lollipopChart, draw: drawLollipop };
export const dumbbell: ChartModule = { name: 'dumbbell', chart: dumbbellChart, draw: drawScatter };
export const rangeArea: ChartModule = { name: 'rangeArea', chart: rangeAreaChart, draw: drawBand };
export const streamgraph: ChartModule = { name: 'streamgraph', chart: streamgraphChart, draw: drawBand };
export const violin: ChartModule = { name: 'violin', chart: violinChart, draw: drawBox };
export const strip: ChartModule = { name: 'strip', chart: stripChart, draw: drawStrip };
export const rangeBar: ChartModule = { name: 'rangeBar', chart: rangeBarChart, draw: drawRangeBar };
export const controlChart: ChartModule = { name: 'controlChart', chart: controlChartChart, draw: drawLine };
export const raceBar: ChartModule = { name: 'raceBar', chart: raceBarChart, draw: drawRaceBar };
export const raceColumn: ChartModule = { name: 'raceColumn', chart: raceColumnChart, draw: drawRaceBar };
export const raceLine: ChartModule = { name: 'raceLine', chart: raceLineChart, draw: drawRaceLine };
export const raceScatter: ChartModule = {
  name: 'raceScatter',
  chart: raceScatterChart,
  draw: drawRaceScatter,
};
export const racePie: ChartModule = { name: 'racePie', chart: racePieChart, draw: drawRacePie };
export const raceDonut: ChartModule = { name: 'raceDonut', chart: raceDonutChart, draw: drawRacePie };
