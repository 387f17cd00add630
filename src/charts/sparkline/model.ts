import type { MarkItem, PanelBase, Scene, TextStyle } from '../../../builders/model/index.js';
import type { Change } from '../common/change.js';
import type { Spark } from './spark.js';

/** One series. */
export interface SparkRow {
  name: string;
  /** Its last value. */
  text: string;
  /** From its first value to its last. */
  change?: Change;
  spark: Spark;
  /** The values that can be hovered, with their positions. The last is the series' last. */
  points: { mark: MarkItem; position: number }[];
}

export interface Sparklines extends PanelBase, Scene {
  kind: 'sparkline';
  lines: SparkRow[];
  /** Absent: the lines stand alone. */
  labels?: { name: TextStyle; value: TextStyle };
  /** The first and the last step, which say what time the lines cover. */
  ends: readonly [string, string];
}

declare module '../../../builders/model/panels.js' {
  interface PanelKinds {
    sparkline: Sparklines;
  }
}
