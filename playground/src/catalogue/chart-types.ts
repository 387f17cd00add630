import type { ChartType } from 'chartfold';
import { type Channels, layouts, racing } from './channels.js';

export const families = [
  'Comparison',
  'Time',
  'Parts of a whole',
  'Distribution',
  'Flows and words',
  'Tables',
  'Races',
] as const;
export type Family = (typeof families)[number];

export interface Entry {
  name: string;
  family: Family;
  channels: Channels;
}

const of =
  (family: Family) =>
  (name: string, channels: Channels = layouts.columns): Entry => ({ name, family, channels });
const [comparison, time, parts, distribution, flows, tables, races] = families.map(of);

/** How the playground presents each chart type, in the order that it lists them. */
export const catalogue: Record<ChartType, Entry> = {
  column: comparison('Column'),
  columnParallel: comparison('Grouped column'),
  columnPercent: comparison('Percent column'),
  lollipop: comparison('Lollipop'),
  waterfall: comparison('Waterfall'),
  bar: comparison('Bar', layouts.bars),
  barParallel: comparison('Grouped bar', layouts.bars),
  barPercent: comparison('Percent bar', layouts.bars),
  dumbbell: comparison('Dumbbell', layouts.bars),
  radar: comparison('Radar', layouts.polar),
  line: time('Line'),
  area: time('Area'),
  areaPercent: time('Percent area'),
  streamgraph: time('Streamgraph'),
  rangeArea: time('Range area'),
  dualAxis: time('Dual axis', layouts.dual),
  calendar: time('Calendar', layouts.days),
  pie: parts('Pie', layouts.slices),
  donut: parts('Donut', layouts.slices),
  rose: parts('Rose', layouts.polar),
  roseParallel: parts('Grouped rose', layouts.polar),
  funnel: parts('Funnel', layouts.stages),
  treeMap: parts('Treemap', layouts.tree),
  sunburst: parts('Sunburst', layouts.tree),
  circlePacking: parts('Circle packing', layouts.tree),
  gauge: parts('Gauge', layouts.gauge),
  scatter: distribution('Scatter', layouts.points),
  histogram: distribution('Histogram', layouts.bins),
  boxPlot: distribution('Box plot', layouts.boxes),
  violin: distribution('Violin', layouts.boxes),
  heatmap: distribution('Heatmap', layouts.cells),
  sankey: flows('Sankey', layouts.flows),
  hierarchySankey: flows('Hierarchy sankey', layouts.tree),
  graph: flows('Network', layouts.links),
  wordCloud: flows('Word cloud', layouts.words),
  table: tables('Table', layouts.list),
  pivotTable: tables('Pivot table', layouts.pivot),
  raceBar: races('Bar race', racing(layouts.bars)),
  raceColumn: races('Column race', racing(layouts.columns)),
  raceLine: races('Line race'),
  raceScatter: races('Scatter race', racing(layouts.points)),
  racePie: races('Pie race', racing(layouts.slices)),
  raceDonut: races('Donut race', racing(layouts.slices)),
};

export const typesIn = (family: Family): ChartType[] =>
  (Object.keys(catalogue) as ChartType[]).filter((type) => catalogue[type].family === family);
