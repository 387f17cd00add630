import type { Band, CartesianPanel, LineSeries, Series } from '../model/index.js';
import type { Rect } from './canvas.js';
import { pixelOf } from './geometry.js';

/** Below this many points to a pixel, thinning saves less than it costs. */
const DENSE = 3;

/**
 * For each dense line of a panel, the categories that it can be drawn from, ascending: its lowest and highest
 * point in each column of pixels, and both sides of every gap. Lines that lie on each other keep the same ones.
 */
export function thinLines(
  panel: CartesianPanel,
  plot: Rect,
  mayThin: (line: LineSeries) => boolean,
): Map<Series, Int32Array> {
  const piles = new Map<string, LineSeries[]>();
  for (const series of panel.series) {
    if (series.mark !== 'line') continue;
    const name = series.band?.stream ?? series.stack ?? series.id;
    (piles.get(name) ?? piles.set(name, []).get(name)!).push(series);
  }
  // A pointer is on whole pixels, so columns centred on those always have a point for its tooltip.
  const columnOf = (position: number): number => Math.round(pixelOf(panel.frame.x, 'x', position, plot));
  const thinned = new Map<Series, Int32Array>();
  for (const lines of piles.values()) {
    const longest = lines.reduce((most, { count }) => Math.max(most, count), 0);
    if (longest < DENSE * plot.width || !lines.every(mayThin)) continue;
    const kept: number[] = [];
    for (const line of lines) {
      const { band, bridges } = line;
      keepOutline(line, line.ends, bridges, columnOf, kept);
      for (const edge of band ? [band.lows, band.highs] : [])
        keepOutline(band!, edge, bridges, columnOf, kept);
    }
    const categories = Int32Array.from(kept)
      .sort()
      .filter((category, i, all) => category !== all[i - 1]);
    if (categories.length < longest * 0.75) for (const line of lines) thinned.set(line, categories);
  }
  return thinned;
}

function keepOutline(
  { categories, positions }: Pick<Band, 'categories' | 'positions'>,
  values: Float64Array,
  bridges: boolean,
  columnOf: (position: number) => number,
  kept: number[],
): void {
  const joinsLast = (i: number): boolean =>
    i > 0 &&
    i < values.length &&
    !Number.isNaN(values[i - 1] + values[i]) &&
    (bridges || categories[i] === categories[i - 1] + 1);
  for (let first = 0, next = 1; first < values.length; first = next++) {
    if (Number.isNaN(values[first])) continue;
    const column = columnOf(positions[first]);
    let low = first;
    let high = first;
    for (; joinsLast(next) && columnOf(positions[next]) === column; next++) {
      if (values[next] < values[low]) low = next;
      if (values[next] >= values[high]) high = next;
    }
    kept.push(categories[low], categories[high]);
    // A line that crosses empty columns has to leave and arrive at its true points.
    const isNear = (other: number): boolean => Math.abs(columnOf(positions[other]) - column) <= 1;
    if (!joinsLast(first) || !isNear(first - 1)) kept.push(categories[first]);
    if (!joinsLast(next) || !isNear(next)) kept.push(categories[next - 1]);
    if (!joinsLast(next) && next < values.length)
      kept.push(bridges ? categories[next] : categories[next - 1] + 1);
  }
}
