import { readNumber } from '../../data/numbers.js';
import type { LinearAxis } from '../../document/types/axes.js';
import type { ChartContext } from '../context.js';
import type { Layer } from '../marks/layers.js';
import { Extent } from '../scales/extent.js';
import { annotatedValues } from './plot.js';

export function layersExtent(layers: readonly Layer[]): Extent {
  const extent = new Extent();
  for (const { ends, starts, floating, boxes, band, reach = [] } of layers) {
    extent.addAll(ends).addAll(reach);
    if (band) extent.addAll(band.lows).addAll(band.highs);
    if (floating) extent.addAll(starts!);
    for (const box of boxes ?? [])
      if (box) extent.addAll([box.min, box.q1, box.q3, box.max]).addAll(box.outliers);
  }
  return extent;
}

/** Widens an extent to some values and to the annotation lines on its axis, as far as the axis can show them. */
export function widen(
  extent: Extent,
  values: readonly number[],
  axis: 'x' | 'y' | undefined,
  { log }: LinearAxis,
  context: ChartContext,
): Extent {
  const all = [...values, ...(axis ? annotatedValues(axis, context).map(readNumber) : [])];
  return extent.addAll(all.filter((value) => Number.isFinite(value) && (!log || value > 0)));
}

/** Panels are smaller than a whole chart, and have room for fewer ticks. */
export function tickSteps(axis: 'x' | 'y', { grid: { facets } }: ChartContext): number {
  // Panels that wrap are neither very wide nor very tall.
  if (facets.wrap && facets.columns * facets.rows > 4) return 4;
  const count = axis === 'x' ? facets.columns : facets.rows;
  return count === 1 ? 6 : count === 2 ? 4 : count <= 4 ? 3 : 2;
}
