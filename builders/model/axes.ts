import type { Caption, Stroke, TextStyle } from './style.js';

export interface Crosshair {
  shape: 'line' | 'band';
  color: string;
  label?: { color: string; background: string };
}

/** Each part is absent when it is hidden. */
export interface AxisStyle {
  /** Against the reading order, which is rightwards, upwards for numbers and downwards for categories. */
  inverse: boolean;
  label?: TextStyle & { angle?: number };
  line?: Stroke;
  tick?: { color: string; size: number; inside: boolean };
  /** That of an upright value axis lies flat above it, unless it is `aside`. */
  title?: Caption & { aside?: boolean };
  grid?: Stroke;
  crosshair?: Crosshair;
  animation?: { duration?: number; easing?: string };
}

/** What may be done to category labels that do not fit. */
export interface LabelFitting {
  hide: boolean;
  gap: number;
  /** Undefined leaves it to the layout. */
  rotate: boolean | undefined;
  angles: readonly number[];
  shorten: boolean;
  maxLength?: number;
}

/** Category `i` sits at position `i`. */
export interface BandAxis extends AxisStyle {
  kind: 'band';
  labels: string[];
  /** In a race, a small number for each category, which it keeps from frame to frame. */
  ids?: number[];
  /** Dates or numbers: a reader can infer skipped labels, and a shortened one would mislead. */
  sequential: boolean;
  /** Half a band at each end; without it the first and last categories sit on the edges. */
  padded: boolean;
  fitting: LabelFitting;
  /** Set by the layout: names stand in the plot, so many pixels above the middle of their bars. */
  above?: number;
  /** Set by the layout: names may take more than their usual share of the width. */
  wide?: boolean;
}

export interface Tick {
  at: number;
  text: string;
}

/**
 * Positions are the values themselves, with two exceptions: a custom distribution has already moved them,
 * and times are milliseconds: instants as they are, and calendar dates as if in UTC.
 */
export interface LinearAxis extends AxisStyle {
  kind: 'linear' | 'log' | 'time';
  min: number;
  max: number;
  logBase: number;
  ticks: Tick[];
  /** The ticks for a part of the axis, when a zoom shows only that. A time axis gives no more than `most`. */
  ticksWithin?(min: number, max: number, most?: number): Tick[];
  /** The true value at a position, as text. */
  textAt(position: number): string;
  /** Where categories sit on a continuous axis, and the least distance between two. */
  stops?: { positions: Float64Array; step: number };
}

export type Axis = BandAxis | LinearAxis;

/** Panels that share a scale hold the same axis object. */
export interface Axes {
  x: Axis;
  y: Axis;
  /** On the right. */
  y2?: LinearAxis;
}
