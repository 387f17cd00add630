import type { MarkItem, PanelBase, Scene, TextStyle } from '../../../builders/model/index.js';
import type { Change } from '../common/change.js';
import type { Spark } from '../sparkline/spark.js';

export interface Figure extends MarkItem {
  /** NaN where its rows hold no number. */
  value: number;
  text: string;
  /** The latest period, with a note where it is not complete. */
  period?: { text: string; isComplete: boolean };
  /** `against` names what it is compared with, as in "vs Nov 2030". */
  change?: Change & { against: string };
  /** `share` is of the target, where both are above zero. */
  target?: { value: number; text: string; isMet: boolean; share?: number; color: string };
  trend?: Spark;
}

export interface Figures extends PanelBase, Scene {
  kind: 'kpi';
  figures: Figure[];
  /** Of the figures and their names, and of the notes under them. */
  strong: TextStyle;
  quiet: TextStyle;
  ruleColor: string;
}

declare module '../../../builders/model/panels.js' {
  interface PanelKinds {
    kpi: Figures;
  }
}
