import type { Band, BarSeries, CartesianPanel, LineSeries, Series } from '../model/index.js';
import type { Rect } from './canvas.js';
import { pixelOf } from './geometry.js';

/** Below this many points to a pixel, thinning saves less than it costs. */
const DENSE = 3;

/**
 * For each dense line or run of bars in a panel, the categories that it can be drawn from, ascending: its lowest and
 * highest end in each column of pixels, and both sides of every gap. Those that lie on each other keep the same ones.
 */
export function thinSeries(
  panel: CartesianPanel,
  plot: Rect,
  mayThin: (series: LineSeries | BarSeries) => boolean,
): Map<Series, Int32Array> {
  const piles = new Map<string, (LineSeries | BarSeries)[]>();
  for (const series of panel.series) {
    if (series.mark !== 'line' && series.mark !== 'bar') continue;
    const name = (series.mark === 'line' ? series.band?.stream : undefined) ?? series.stack ?? series.id;
    (piles.get(name) ?? piles.set(name, []).get(name)!).push(series);
  }
  const [base, length] = panel.horizontal ? (['y', plot.height] as const) : (['x', plot.width] as const);
  // A pointer is on whole pixels, so columns centred on those always have a point for its tooltip.
  const columnOf = (position: number): number => Math.round(pixelOf(panel.frame[base], base, position, plot));
  const thinned = new Map<Series, Int32Array>();
  for (const pile of piles.values()) {
    const longest = pile.reduce((most, { count }) => Math.max(most, count), 0);
    if (longest < DENSE * length || !pile.every(mayThin)) continue;
    const kept: number[] = [];
    for (const series of pile) {
      const { band, bridges } = series.mark === 'line' ? series : { band: undefined, bridges: true };
      keepOutline(series, series.ends, bridges, columnOf, kept);
      for (const edge of band ? [band.lows, band.highs] : [])
        keepOutline(band!, edge, bridges, columnOf, kept);
      // The least and the most of a layer need not be where its stack is lowest and highest.
      if (series.stack) keepOutline(series, series.values, true, () => 0, kept);
    }
    const categories = distinct(kept);
    if (categories.length < longest * 0.75) for (const series of pile) thinned.set(series, categories);
  }
  return thinned;
}

const distinct = (categories: readonly number[]): Int32Array =>
  Int32Array.from(categories)
    .sort()
    .filter((category, i, all) => category !== all[i - 1]);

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
