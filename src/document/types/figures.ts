import type { HeatmapCell } from './marks.js';
import type { Color, Fraction } from './values.js';

export interface FlowOptions {
  /** The opacity of the links in a sankey or a graph. Default 0.4. */
  linkOpacity?: Fraction;
}

export interface GraphOptions extends FlowOptions {
  /** Puts an arrow on each link of a graph. */
  directed?: boolean;
}

export interface WordCloudOptions {
  /**
   * How many of the largest words a cloud draws. Default 200.
   * @minimum 1
   * @maximum 1000
   */
  maxWords?: number;
}

export interface CalendarOptions {
  /** The top row of a calendar. Default `monday`. */
  weekStart?: 'monday' | 'sunday' | 'saturday';
  /** The style of the days. */
  cell?: HeatmapCell;
}

export interface GaugeBand {
  /** The value where it ends. It starts where the band below it ends. */
  to: number;
  /** Its colour, which a dial whose value lies in it takes too. */
  color: Color;
}

export interface GaugeScale {
  /** The start of each dial. Default: a measure encoded `min`, else 0 or a round number below the least value. */
  min?: number;
  /** The end of each dial. Default: a measure encoded `max`, else 100% or a round number above the greatest value. */
  max?: number;
  /** A value to mark on each dial. */
  target?: number;
  /** Coloured ranges along the rim. */
  bands?: readonly GaugeBand[];
}

export interface GaugeOptions {
  /** The scale of a gauge's dials. */
  gauge?: GaugeScale;
}
