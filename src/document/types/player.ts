import type { Color, FontFamily, Milliseconds, Pixels } from './values.js';

/** @minimum 1 */
type Count = number;

export interface Player {
  /**
   * The most bars, slices or points in a frame, or the window of a racing line. False shows all.
   * Default: 10 bars or slices; all points.
   */
  maxCount?: Count | false;
  /** How long each frame takes. Default 1000. */
  interval?: Milliseconds;
  /** Starts as soon as the chart is drawn. Default true. */
  autoPlay?: boolean;
  /** Starts again after the last frame. Default false. */
  loop?: boolean;
  /** The side that the controls are on. Default `bottom`. */
  position?: 'top' | 'bottom' | 'left' | 'right';
  /** The font of the frame's name. Default: the chart's. */
  fontFamily?: FontFamily;
  /** The size of the frame's name. Default 36, or less on a small chart. */
  fontSize?: Pixels;
  /** The part of the slider that is still to play. */
  railColor?: Color;
  /** The part that has been played. Default: the accent colour. */
  trackColor?: Color;
  /** The handle's fill. */
  sliderHandleColor?: Color;
  /** The handle's outline. Default: the accent colour. */
  sliderHandleBorderColor?: Color;
  /** The play button. Default: the accent colour. */
  startButtonColor?: Color;
  /** The pause button. Default: the accent colour. */
  pauseButtonColor?: Color;
  /** The button for the frame before. Default: the accent colour. */
  backwardButtonColor?: Color;
  /** The button for the next frame. Default: the accent colour. */
  forwardButtonColor?: Color;
}

export interface RaceOptions {
  /** How a race plays, and the style of its controls. */
  player?: Player;
}
