import type { Color, Fraction, Pixels } from './values.js';

export interface BrushStyle {
  /** The marks' opacity. */
  opacity?: Fraction;
  /** The marks' outline. */
  stroke?: Color;
  /** The outline's width. */
  lineWidth?: Pixels;
}

/** Selecting marks by dragging over them. */
export interface Brush {
  /** Default false. */
  enable?: boolean;
  /** The shape that a drag draws. Default `rect`. */
  brushType?: 'rect' | 'x' | 'y' | 'polygon';
  /** Whether a new drag replaces the last. Default `single`. */
  brushMode?: 'single' | 'multiple';
  /** Whether a click clears the selection. Default true. */
  removeOnClick?: boolean;
  /** The style of selected marks. */
  inBrushStyle?: BrushStyle;
  /** The style of the other marks. Default: opacity 0.2. */
  outOfBrushStyle?: BrushStyle;
}

/** Zooming along an axis. */
export interface Zoom {
  /** Default true. */
  enable?: boolean;
  /** Where the part that is shown first starts, as a fraction of the axis. Default 0. */
  start?: Fraction;
  /** Where it ends. Default 1. */
  end?: Fraction;
}

export interface DimensionLinkage {
  /** Default true. */
  enable?: boolean;
  /** Lists the other panels' values in the tooltip. Default true. */
  showTooltip?: boolean;
  /** Shows the crosshair's label. Default: as the crosshair says. */
  showLabel?: boolean;
}
