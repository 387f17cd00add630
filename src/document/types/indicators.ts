import type { Scalar } from './values.js';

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
