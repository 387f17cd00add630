import type { Axis, CartesianPanel, Series, Spot, Varied } from '../model/index.js';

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
