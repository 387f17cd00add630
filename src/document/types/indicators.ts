import type { Color, Scalar } from './values.js';

/** What a value is judged by. A measure's own keys beat the document's. */
export interface GoalOptions {
  /** The value to reach, or the id of the column that holds it. Default: a measure that is encoded `target`, or is named as one. */
  target?: number | string;
  /** Whether a rise, and a value over its target, are coloured as good. Default true. */
  higherIsBetter?: boolean;
}

export interface KpiOptions extends GoalOptions {
  /** The last date that the rows cover, which tells whether a `kpi`'s latest period is complete. Default: judged from the rows' own dates. */
  asOf?: Scalar;
}

export interface Sparkline {
  /** Default `line`. Areas and bars start at zero. */
  type?: 'line' | 'area' | 'bar';
}

export interface SparklineOptions {
  /** The marks of a sparkline, and of a `kpi`'s trend. */
  sparkline?: Sparkline;
}

export interface BulletBand {
  /** The value where it ends. It starts where the band below it ends. */
  to: number;
  /** Default: a grey, darker for worse bands. */
  color?: Color;
  /** Its name, such as "Poor". */
  label?: string;
}

export interface BulletOptions extends GoalOptions {
  /** The ranges behind a `bullet`'s bars, or only the values where they end. With none, it is a progress bar. */
  bands?: readonly (number | BulletBand)[];
}

export interface ControlLimits {
  /** The points on the x axis from which the mean and the limits are worked out afresh. */
  restartAt?: Scalar | readonly Scalar[];
  /** The Nelson rules that mark signals. Default: all eight. */
  rules?: readonly (1 | 2 | 3 | 4 | 5 | 6 | 7 | 8)[];
}

export interface ControlChartOptions {
  /** The limits and signals of a control chart. */
  controlChart?: ControlLimits;
}

export interface CellSparkline {
  /** A `pair` shows the first and the last value. Default: `pair` where every list has two numbers, else `line`. */
  type?: Sparkline['type'] | 'pair';
  /** The dimension that it runs along, where the cells hold no lists. Default: that of time, else the last. */
  over?: string;
}
