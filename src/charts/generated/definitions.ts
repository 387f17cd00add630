// Generated from ../list.ts by `npm run generate`.
import type { ChartType } from '../../document/types/vseed.js';
import type { AnyDefinition } from '../definition.js';
import { line } from '../line/index.js';
import { area, areaPercent } from '../area/index.js';
import { column, columnParallel, columnPercent, bar, barParallel, barPercent } from '../bar/index.js';
import { dualAxis } from '../dual-axis/index.js';
import { scatter } from '../scatter/index.js';
import { pie, donut } from '../pie/index.js';
import { rose, roseParallel, radar } from '../polar/index.js';
import { funnel } from '../funnel/index.js';
import { heatmap } from '../heatmap/index.js';
import { table, pivotTable } from '../table/index.js';
import { calendar } from '../calendar/index.js';
import { treeMap, sunburst, circlePacking } from '../hierarchy/index.js';
import { sankey, hierarchySankey } from '../sankey/index.js';
import { graph } from '../graph/index.js';
import { wordCloud } from '../word-cloud/index.js';
import { gauge } from '../gauge/index.js';
import { kpi } from '../kpi/index.js';
import { sparkline } from '../sparkline/index.js';
import { map } from '../map/index.js';
import { venn } from '../venn/index.js';
import { tree } from '../tree/index.js';
import { flow } from '../flow/index.js';
import { fishbone } from '../fishbone/index.js';
import { bullet } from '../bullet/index.js';
import { liquid } from '../liquid/index.js';
import { boxPlot } from '../box-plot/index.js';
import { histogram } from '../histogram/index.js';
import { waterfall } from '../waterfall/index.js';
import { lollipop } from '../lollipop/index.js';
import { dumbbell } from '../dumbbell/index.js';
import { rangeArea } from '../range-area/index.js';
import { streamgraph } from '../streamgraph/index.js';
import { violin } from '../violin/index.js';
import { strip } from '../strip/index.js';
import { rangeBar } from '../range-bar/index.js';
import { controlChart } from '../control-chart/index.js';
import { raceBar, raceColumn } from '../race-bar/index.js';
import { raceLine } from '../race-line/index.js';
import { raceScatter } from '../race-scatter/index.js';
import { racePie, raceDonut } from '../race-pie/index.js';

export const definitions: Record<ChartType, AnyDefinition> = {
  line,
  area,
  areaPercent,
  column,
  columnParallel,
  columnPercent,
  bar,
  barParallel,
  barPercent,
  dualAxis,
  scatter,
  pie,
  donut,
  rose,
  roseParallel,
  radar,
  funnel,
  heatmap,
  table,
  pivotTable,
  calendar,
  treeMap,
  sunburst,
  circlePacking,
  sankey,
  hierarchySankey,
  graph,
  wordCloud,
  gauge,
  kpi,
  sparkline,
  map,
  venn,
  tree,
  flow,
  fishbone,
  bullet,
  liquid,
  boxPlot,
  histogram,
  waterfall,
  lollipop,
  dumbbell,
  rangeArea,
  streamgraph,
  violin,
  strip,
  rangeBar,
  controlChart,
  raceBar,
  raceColumn,
  raceLine,
  raceScatter,
  racePie,
  raceDonut,
};
