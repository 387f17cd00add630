import type { NumberFormatting } from './formats.js';
import type { Color, FontWeight, Milliseconds, Pixels } from './values.js';

export interface AxisLabel {
  /** Default true. */
  visible?: boolean;
  /** The text's colour. */
  labelColor?: Color;
  /** The text's size. */
  labelFontSize?: Pixels;
  /** The text's weight. */
  labelFontWeight?: FontWeight;
  /** Degrees clockwise. */
  labelAngle?: number;
}

export interface AxisLine {
  /** Default: true on a category axis, false on a value axis. */
  visible?: boolean;
  /** The line's colour. */
  lineColor?: Color;
  /** The line's width. */
  lineWidth?: Pixels;
}

export interface AxisTick {
  /** Default false. */
  visible?: boolean;
  /** Points the ticks into the plot. */
  tickInside?: boolean;
  /** The ticks' colour. */
  tickColor?: Color;
  /** The ticks' length. */
  tickSize?: Pixels;
}

export interface AxisTitle {
  /** Default: true with a `titleText`, and where nothing else names the axis. */
  visible?: boolean;
  /** Default: the names of the axis's fields. */
  titleText?: string;
  /** Of an upright value axis: flat above it, or turned along its side. Default `top`. */
  titlePosition?: 'top' | 'side';
  /** The text's colour. */
  titleColor?: Color;
  /** The text's size. */
  titleFontSize?: Pixels;
  /** The text's weight. */
  titleFontWeight?: FontWeight;
}

export interface AxisGrid {
  /** Default: true on the first value axis. */
  visible?: boolean;
  /** The lines' colour. */
  gridColor?: Color;
  /** The lines' width. */
  gridWidth?: Pixels;
  /** Dash and gap lengths. Default: solid. */
  gridLineDash?: readonly Pixels[];
}

export interface AxisAnimation {
  /** How long ticks take to move when the data changes. */
  duration?: Milliseconds;
  /** An easing name such as `cubicOut`. */
  easing?: string;
}

export interface BaseAxis {
  /** Default true. */
  visible?: boolean;
  /** Reverses the direction. */
  inverse?: boolean;
  /** Whether a value axis includes zero. Default: true; false on scatter and box plots; on lines, true where the data would still fill half of the axis. */
  zero?: boolean;
  /** The tick labels. */
  label?: AxisLabel;
  /** The line along the axis. */
  line?: AxisLine;
  /** The tick marks. */
  tick?: AxisTick;
  /** The axis's name. */
  title?: AxisTitle;
  /** The lines across the plot. */
  grid?: AxisGrid;
  /** How the axis moves when the data changes. */
  animation?: AxisAnimation;
}

export interface BandAxis extends BaseAxis {
  /**
   * `time` spaces dates truly, `linear` numbers, and `band` spaces anything evenly, in data order.
   * Default: by the values. Lines and areas are spaced truly, and so are many columns of dates.
   */
  type?: 'band' | 'time' | 'linear';
  /** The start of an axis of time or numbers. A date is written as the data's are, or as ISO text. */
  min?: number | boolean | string;
  /** Its end. */
  max?: number | boolean | string;
  /** Hides labels that would collide. Default true. */
  labelAutoHide?: boolean;
  /** The least space between two labels. Default 4. */
  labelAutoHideGap?: Pixels;
  /** Rotates labels that do not fit. Default: only when a few long names would otherwise be hidden. */
  labelAutoRotate?: boolean;
  /** The angles to try, in order. Default [0, -45, -90]. */
  labelAutoRotateAngleRange?: readonly number[];
  /** Shortens long labels; the tooltip has them whole. Default true. */
  labelAutoLimit?: boolean;
  /** The widest that a label may be. Default: what the room allows. */
  labelAutoLimitLength?: Pixels;
}

export interface AxisInterval {
  /** The interval, as [low, high]. */
  domain: readonly number[];
  /** Its share of the axis. */
  ratio: number;
}

export interface LinearAxis extends BaseAxis, NumberFormatting {
  /** The low end, or true for the least value. It beats `nice` and `zero`. */
  min?: number | boolean | string;
  /** The high end, or true for the greatest value. It beats `nice` and `zero`. */
  max?: number | boolean | string;
  /** Rounds the ends out to a tick. Default true. */
  nice?: boolean;
  /** A logarithmic scale. Values that are not positive are left out, with a warning. */
  log?: boolean;
  /**
   * The base of `log`. Default 10.
   * @minimum 1.1
   */
  logBase?: number;
  /** Gives each interval a set share of the axis; the gaps share the rest by length. */
  customDistribution?: readonly AxisInterval[];
}

/** A category axis or a value axis, as the chart type has it. */
export interface Axis extends BandAxis, LinearAxis {}

interface Crosshair {
  /** Default true. */
  visible?: boolean;
  /** Shows the hovered category on the axis. Default true. */
  labelVisible?: boolean;
  /** That label's text colour. */
  labelColor?: Color;
  /** That label's fill. */
  labelBackgroundColor?: Color;
}

export interface CrosshairLine extends Crosshair {
  /** The line's colour. */
  lineColor?: Color;
}

export interface CrosshairRect extends Crosshair {
  /** The band's colour. */
  rectColor?: Color;
}
