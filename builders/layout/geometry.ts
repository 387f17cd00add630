import type { Axis, CartesianPanel, Spot } from '../model/index.js';
import type { Rect } from './canvas.js';
import type { Size } from '../shared/text.js';

/** How far along an axis a position is, from 0 to 1, before any inversion. */
export function fractionOf(axis: Axis, at: number): number {
  if (axis.kind === 'band')
    return axis.padded ? (at + 0.5) / axis.labels.length : at / (axis.labels.length - 1);
  if (axis.kind !== 'log') return (at - axis.min) / (axis.max - axis.min);
  return at > 0 ? (Math.log(at) - Math.log(axis.min)) / (Math.log(axis.max) - Math.log(axis.min)) : 0;
}

/** Whether positions grow towards the left of an x axis, or towards the top of a y axis. */
export const runsBack = (axis: Axis, name: 'x' | 'y'): boolean =>
  (name === 'y' && axis.kind !== 'band') !== axis.inverse;

export function pixelOf(axis: Axis, name: 'x' | 'y', at: number, plot: Rect): number {
  const fraction = runsBack(axis, name) ? 1 - fractionOf(axis, at) : fractionOf(axis, at);
  return name === 'x' ? plot.x + fraction * plot.width : plot.y + fraction * plot.height;
}

/** The pixels from one category to the next; the whole length where there are none. */
export function stepOf(axis: Axis, length: number): number {
  if (axis.kind === 'band') return length / Math.max(1, axis.labels.length - Number(!axis.padded));
  return axis.stops ? (length * axis.stops.step) / (axis.max - axis.min) : length;
}

export interface BarMetrics {
  /** The pixels from one category to the next. */
  step: number;
  thickness: number;
  /** The gap between two bars of a category, as a share of a bar. */
  gapShare: number;
}

export function barMetrics({ frame, horizontal, slots }: CartesianPanel, plot: Size): BarMetrics {
  const step = horizontal ? stepOf(frame.y, plot.height) : stepOf(frame.x, plot.width);
  const { gap, maxWidth, categoryGap } = slots;
  const [count, room] = [Math.max(slots.count, 1), step * (1 - categoryGap)];
  const most = 'share' in maxWidth ? maxWidth.share * step : maxWidth.pixels;
  const natural =
    'share' in gap ? room / (count + (count - 1) * gap.share) : (room - (count - 1) * gap.pixels) / count;
  const thickness = Math.max(Math.min(natural, most), Math.min(1, room / count));
  return { step, thickness, gapShare: 'share' in gap ? gap.share : gap.pixels / thickness };
}

export interface Point {
  x: number;
  y: number;
}

/** Turns a panel's positions into pixels. */
export function projector(panel: CartesianPanel, plot: Rect): (spot: Spot) => Point {
  const { frame, horizontal, slots } = panel;
  const { thickness, gapShare } = barMetrics(panel, plot);
  return ({ x, y, secondary, slot }) => {
    const offset = slot === undefined ? 0 : (slot - (slots.count - 1) / 2) * thickness * (1 + gapShare);
    return {
      x: pixelOf(frame.x, 'x', x, plot) + (horizontal ? 0 : offset),
      y: pixelOf((secondary && frame.y2) || frame.y, 'y', y, plot) + (horizontal ? offset : 0),
    };
  };
}

export type Direction = 'top' | 'right' | 'bottom' | 'left';

/** The way that a mark of the given sign grows on the screen. */
export function growthOf(
  { frame, horizontal }: CartesianPanel,
  negative: boolean,
  secondary = false,
): Direction {
  const isTurned = negative !== (horizontal ? frame.x : (secondary && frame.y2) || frame.y).inverse;
  return horizontal ? (isTurned ? 'left' : 'right') : isTurned ? 'bottom' : 'top';
}

/** A box of some size, set beside a point. */
export function boxBeside({ x, y }: Point, { width, height }: Size, side: Direction, distance: number): Rect {
  return {
    x: side === 'left' ? x - distance - width : side === 'right' ? x + distance : x - width / 2,
    y: side === 'top' ? y - distance - height : side === 'bottom' ? y + distance : y - height / 2,
    width,
    height,
  };
}
