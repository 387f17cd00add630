import type { CartesianPanel, PointSeries } from '../model/index.js';
import { groupBy } from '../shared/utils.js';
import type { Size } from '../shared/text.js';
import type { BuildContext } from './canvas.js';
import { pixelOf, stepOf } from './geometry.js';

/** Where the dots of a panel go, so that none hides another. */
export interface Swarm {
  /** By the id of a series: how far each dot is moved from the middle of its category. */
  offsets: Map<string, Float64Array>;
  /** What the dots' sizes are multiplied by. */
  scale: number;
  /** Even the smallest dots have too little room. */
  isCrowded: boolean;
}

interface Dot {
  at: number;
  offsets: Float64Array;
  index: number;
}

const LEAST_DOT = 2;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The place nearest to the middle where a dot touches none of its neighbours. */
function freeOffset(at: number, neighbours: readonly Dot[], pitch: number): number {
  const taken = neighbours
    .map(({ at: other, offsets, index }) => {
      const reach = Math.sqrt(Math.max(0, pitch ** 2 - (at - other) ** 2));
      return [offsets[index] - reach, offsets[index] + reach];
    })
    .sort((a, b) => a[0] - b[0]);
  // The stretch that is taken round the middle, if any is.
  let [low, high] = [-Infinity, -Infinity];
  for (const [from, to] of taken) {
    if (from >= high - 1e-6) {
      if (high > 1e-6) break;
      low = from;
    }
    high = Math.max(high, to);
  }
  return low > -1e-6 || high < 1e-6 ? 0 : high <= -low ? high : low;
}

/** Places ascending dots within `reach` of the middle, and says whether all had room. `spills` scatters those that had none. */
function place(dots: readonly Dot[], pitch: number, reach: number, spills: boolean): boolean {
  let neighbours: Dot[] = [];
  let fullAt = -Infinity;
  for (const [order, dot] of dots.entries()) {
    const isFull = dot.at - fullAt < pitch / 8;
    if (!isFull) neighbours = neighbours.filter(({ at }) => dot.at - at < pitch);
    const offset = isFull ? Infinity : freeOffset(dot.at, neighbours, pitch);
    if (Math.abs(offset) <= reach) {
      dot.offsets[dot.index] = offset;
      neighbours.push(dot);
      continue;
    }
    if (!spills) return false;
    if (!isFull) fullAt = dot.at;
    dot.offsets[dot.index] = (((order * GOLDEN) % 1) * 2 - 1) * reach;
  }
  return fullAt === -Infinity;
}

function arrange(panel: CartesianPanel, { width, height }: Size): Swarm {
  const series = panel.series as PointSeries[];
  const plot = { x: 0, y: 0, width, height };
  const offsets = new Map(series.map(({ id, count }) => [id, new Float64Array(count)]));
  const dots = series.flatMap(({ id, ends, categories }) =>
    [...ends.keys()]
      .filter((index) => !Number.isNaN(ends[index]))
      .map((index) => ({
        at: pixelOf(panel.frame.x, 'x', ends[index], plot),
        offsets: offsets.get(id)!,
        index,
        category: categories[index],
      })),
  );
  // The fullest strip is the likeliest to need smaller dots, so it is tried first.
  const strips = [
    ...groupBy(
      dots.sort((a, b) => a.at - b.at),
      ({ category }) => category,
    ).values(),
  ].sort((a, b) => b.length - a.length);
  const full = Math.max(LEAST_DOT, ...series.map(({ point }) => point.base.size));
  const room = stepOf(panel.frame.y, height) * 0.94;
  for (let size = Math.max(LEAST_DOT, Math.min(full, room)); ; size = Math.max(LEAST_DOT, size * 0.88)) {
    const isLast = size === LEAST_DOT;
    const fit = (strip: Dot[]): boolean =>
      place(strip, isLast ? size : size * 1.08, Math.max(0, (room - size) / 2), isLast);
    const fits = isLast ? !strips.map(fit).includes(false) : strips.every(fit);
    if (fits || isLast) return { offsets, scale: size / full, isCrowded: !fits };
  }
}

const last = new WeakMap<CartesianPanel, { key: string; swarm: Swarm }>();

/** The dots as large as lets every strip hold its own. A renderer asks for each dot, so the last answer is kept. */
export function swarmOf(panel: CartesianPanel, plot: Size): Swarm {
  const key = `${plot.width} ${plot.height}`;
  if (last.get(panel)?.key !== key) last.set(panel, { key, swarm: arrange(panel, plot) });
  return last.get(panel)!.swarm;
}

export function reportSwarm(panel: CartesianPanel, plot: Size, { canvas, warn }: BuildContext): void {
  if (canvas.known && swarmOf(panel, plot).isCrowded)
    warn(
      'no-room',
      'dataset',
      'Even the smallest dots have too little room, so some hide others. Draw the chart larger, or draw a "violin".',
    );
}
