import type { Marks } from './marks.js';
import type { AreaPaint, BarPaint, BoxPaint, Caption, LinePaint, PointPaint, Varied } from './style.js';

/** Marks along a base axis (categories, time or x) that reach some way along a value axis. */
export interface Placed extends Marks {
  /** Each mark's category, ascending. Categories with no rows are left out. */
  categories: Int32Array;
  /** Each mark's position on the base axis. */
  positions: ArrayLike<number>;
  /** Where each mark ends on the value axis, after stacking. NaN draws nothing. */
  ends: Float64Array;
  /** Where each mark starts. Absent: at zero. */
  starts?: Float64Array;
  /** `ends` less `starts`: what to give a renderer that does the stacking. */
  lengths: Float64Array;
  /** Series with the same name pile up, each sign by itself. */
  stack?: string;
  /** `starts` is not the top of another series: the marks hang in the air. */
  floating?: boolean;
  /** Where each label goes along the value axis: 1 past the mark, -1 before it, 0 above it. Absent: above. */
  facing?: Int8Array;
  /** On the right-hand axis. */
  secondary: boolean;
}

export interface BarSeries extends Placed {
  mark: 'bar';
  /** Its place among the bars side by side in a category. */
  slot: number;
  bar: Varied<BarPaint>;
  /** Each bar's own edges on a continuous base axis, as in a histogram. */
  edges?: { lows: ArrayLike<number>; highs: ArrayLike<number> };
}

/** A fill between two edges on the value axis. NaN breaks it. */
export interface Band extends Pick<Placed, 'categories' | 'positions'> {
  lows: Float64Array;
  highs: Float64Array;
  paint: AreaPaint;
  /** Bands with the same name lie one on the next, in series order, and have every category. */
  stream?: string;
}

export interface LineSeries extends Placed {
  mark: 'line';
  line: LinePaint;
  area?: AreaPaint;
  band?: Band;
  point: Varied<PointPaint>;
  /** Whether the line runs on across categories where it has no row. A missing value always breaks it. */
  bridges: boolean;
  /** Set by the layout: its name or its last value, at its right end. */
  endLabel?: Caption;
  /** Other colours above and below a position on the value axis. */
  split?: { at: number; above: string; below: string };
}

export interface PointSeries extends Placed {
  mark: 'point';
  point: Varied<PointPaint>;
  /** Each point's diameter, when a measure sets it. */
  sizes?: Float64Array;
  /** In a race, what each point is known by from frame to frame. */
  keys?: string[];
  /** The points of a category move aside, and shrink, so that none hides another. */
  swarms?: boolean;
  /** A line from zero to each point. Points that have one stand side by side, like bars. */
  stem?: Varied<LinePaint>;
  slot?: number;
}

/** Positions on the value axis. */
export interface Box {
  min: number;
  q1: number;
  median: number;
  q3: number;
  max: number;
  outliers: { at: number; paint: PointPaint }[];
  /** A violin's side, from the least sample to the greatest. Widths are shares of the widest. */
  outline?: { at: number; width: number }[];
}

/** `values` and `ends` hold the medians. */
export interface BoxSeries extends Placed {
  mark: 'box';
  slot: number;
  boxes: (Box | undefined)[];
  box: Varied<BoxPaint>;
}

export type Series = BarSeries | LineSeries | PointSeries | BoxSeries;
