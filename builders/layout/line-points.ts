import type { CartesianPanel, LineSeries } from '../model/index.js';
import { paintAt } from '../shared/series.js';
import type { Size } from '../shared/text.js';
import { fractionOf, stepOf } from './geometry.js';

/** Points closer than this many pixels would bead the line. */
const LEAST_SPACING = 14;

/** Whether a line is drawn in one stroke, with no gap. */
export const isUnbroken = ({ count, ends, categories, bridges }: LineSeries): boolean =>
  count > 1 && (bridges || categories[count - 1] - categories[0] === count - 1) && !ends.includes(NaN);

/** Which points of a line are drawn: all while they are far apart, and always one that no line reaches. */
export function shownPoints(
  { point, count, ends, categories, positions, bridges, area, stack }: LineSeries,
  panel: CartesianPanel,
  plot: Size,
): { baseShown: boolean; isShown(index: number): boolean } {
  const { x } = panel.frame;
  const reach = count > 1 ? Math.abs(fractionOf(x, positions[count - 1]) - fractionOf(x, positions[0])) : 1;
  const spacing = x.kind === 'band' ? stepOf(x, plot.width) : (reach * plot.width) / Math.max(count - 1, 1);
  // Dates that are far apart on average may still come in runs.
  const areBunched = (): boolean =>
    Array.from(positions, (at) => fractionOf(x, at) * plot.width).filter(
      (pixel, i, all) => Math.abs(pixel - all[i - 1]) < LEAST_SPACING / 2,
    ).length >
    count / 4;
  const baseShown =
    point.base.visible ??
    (spacing >= LEAST_SPACING &&
      panel.series.length <= 12 &&
      !areBunched() &&
      !(area && (stack || spacing < 2 * LEAST_SPACING)));
  const joins = (index: number, other: number): boolean =>
    !Number.isNaN(ends[other] ?? NaN) && (bridges || Math.abs(categories[index] - categories[other]) === 1);
  // A layer of a stack narrows to its neighbours, so it has a shape with no point.
  const isLayer = area && stack && !ends.includes(NaN) && panel.series.some((one) => one.count > 1);
  const isLone = (index: number): boolean => !isLayer && !joins(index, index - 1) && !joins(index, index + 1);
  return {
    baseShown,
    isShown: (index) => paintAt(point, index).visible ?? (baseShown || isLone(index)),
  };
}
