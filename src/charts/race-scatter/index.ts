import { crossGroupings } from '../../data/grouping.js';
import { movingFrames } from '../../features/races/frames.js';
import { playedDimension, racing } from '../../features/races/index.js';
import { maxCountOf } from '../../features/races/player.js';
import { type SeriesData, sliceSeries } from '../../reshape/series-data.js';
import type { ChartContext } from '../../resolve/context.js';
import type { ChartDefinition } from '../definition.js';
import { scatter } from '../scatter/index.js';
import { scatterPanels } from '../scatter/panels.js';

/** The rows that agree in every dimension but the played one are the same point. */
function identities({ reshaped: { encoding, source } }: ChartContext): Int32Array | undefined {
  if (encoding.player.length === 0) return undefined;
  const naming = encoding.all.filter(({ id }) => id !== encoding.player[0].id);
  return crossGroupings(
    naming.map(({ id }) => source.dimension(id)),
    source.count,
  ).codes;
}

/** The points that a frame has room for: the largest by their size, else the highest. */
function largest(series: SeriesData[], context: ChartContext): SeriesData[] {
  const { reshaped } = context;
  if (maxCountOf(context) === Infinity || series.length === 0) return series;
  const { values } = reshaped.source.measure((reshaped.plan.on('size')[0] ?? series[0].measure).id);
  const rows = series
    .flatMap(({ categories }) => [...categories])
    .filter((row) => !Number.isNaN(values[row]))
    .sort((a, b) => values[b] - values[a])
    .slice(0, maxCountOf(context));
  const places = new Map(rows.map((row) => [row, row]));
  return series.flatMap((data) => sliceSeries(data, places) ?? []);
}

export const raceScatter: ChartDefinition = {
  ...racing(scatter, { framing: movingFrames }),
  name: 'raceScatter',
  titles: ['Scatter race', '动态散点图'],
  // Only a dimension encoded `color` colours points, so it cannot be spared.
  pickPlayed: (dimensions) => playedDimension(dimensions, []),
  resolve: (context) => scatterPanels(context, { select: largest, keys: identities(context) }),
};
