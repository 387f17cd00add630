import type { Axis, CartesianPanel, Series, Spot, Varied } from '../model/index.js';

/** The categories in which each stack of a panel has a mark. */
const piles = new WeakMap<CartesianPanel, Map<string, Set<number>>>();

/** Where an area lacks a category that its stack has, it narrows to nothing, or it would leave a hole in the stack. */
export function narrowsAt(
  series: Series,
  panel: CartesianPanel,
): ((category: number) => boolean) | undefined {
  const { stack } = series;
  if (series.mark !== 'line' || !series.area || !stack) return undefined;
  const known = piles.get(panel) ?? piles.set(panel, new Map()).get(panel)!;
  return (category) => {
    if (!known.has(stack))
      known.set(
        stack,
        new Set(panel.series.flatMap((one) => (one.stack === stack ? [...one.categories] : []))),
      );
    return known.get(stack)!.has(category);
  };
}

/** One mark's paint; the series' own for an index that is no mark's. */
export const paintAt = <Style>({ base, at }: Varied<Style>, index: number): Style =>
  at && index >= 0 ? at(index) : base;

/** Where a mark ends, or some other position on its value axis. */
export function spotOf(series: Series, index: number, horizontal: boolean, end = series.ends[index]): Spot {
  const base = series.positions[index];
  const slot = 'slot' in series ? series.slot : undefined;
  return horizontal ? { x: end, y: base, slot } : { x: base, y: end, slot, secondary: series.secondary };
}

export const valueAxisOf = ({ frame, horizontal }: CartesianPanel, secondary: boolean): Axis =>
  horizontal ? frame.x : (secondary && frame.y2) || frame.y;

/** The nearest position that the axis has. */
export const heldOn = (axis: Axis, at: number): number =>
  axis.kind === 'band' ? at : Math.max(axis.min, Math.min(axis.max, at));
