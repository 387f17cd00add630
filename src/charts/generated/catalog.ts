// Generated from ../list.ts by `npm run generate`.
import type { ChartType } from '../../document/types/vseed.js';
import type { CatalogEntry } from '../common/catalog-entry.js';
import { line } from '../line/catalog.js';
import { area, areaPercent } from '../area/catalog.js';
import { column, columnParallel, columnPercent, bar, barParallel, barPercent } from '../bar/catalog.js';
import { dualAxis } from '../dual-axis/catalog.js';
import { scatter } from '../scatter/catalog.js';
import { pie, donut } from '../pie/catalog.js';
import { rose, roseParallel, radar } from '../polar/catalog.js';
import { funnel } from '../funnel/catalog.js';
import { heatmap } from '../heatmap/catalog.js';
import { table, pivotTable } from '../table/catalog.js';
import { calendar } from '../calendar/catalog.js';
import { treeMap, sunburst, circlePacking } from '../hierarchy/catalog.js';
import { sankey, hierarchySankey } from '../sankey/catalog.js';
import { graph } from '../graph/catalog.js';
import { wordCloud } from '../word-cloud/catalog.js';
import { gauge } from '../gauge/catalog.js';
import { kpi } from '../kpi/catalog.js';
import { sparkline } from '../sparkline/catalog.js';
import { map } from '../map/catalog.js';
import { venn } from '../venn/catalog.js';
import { tree } from '../tree/catalog.js';
import { flow } from '../flow/catalog.js';
import { fishbone } from '../fishbone/catalog.js';
import { bullet } from '../bullet/catalog.js';
import { liquid } from '../liquid/catalog.js';
import { boxPlot } from '../box-plot/catalog.js';
import { histogram } from '../histogram/catalog.js';
import { waterfall } from '../waterfall/catalog.js';
import { lollipop } from '../lollipop/catalog.js';
import { dumbbell } from '../dumbbell/catalog.js';
import { rangeArea } from '../range-area/catalog.js';
import { streamgraph } from '../streamgraph/catalog.js';
import { violin } from '../violin/catalog.js';
import { strip } from '../strip/catalog.js';
import { rangeBar } from '../range-bar/catalog.js';
import { controlChart } from '../control-chart/catalog.js';
import { raceBar, raceColumn } from '../race-bar/catalog.js';
import { raceLine } from '../race-line/catalog.js';
import { raceScatter } from '../race-scatter/catalog.js';
import { racePie, raceDonut } from '../race-pie/catalog.js';

export const catalog: Record<ChartType, CatalogEntry> = {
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
