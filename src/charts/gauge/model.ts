import type { MarkItem, PanelBase, Scene, TextStyle } from '../../../builders/model/index.js';

/** Places on a dial run from 0 to 1. */
export interface Dial extends MarkItem {
  /** Where its arc starts, which is at zero if the dial has one, and ends. */
  from: number;
  to: number;
  /** The values at the two ends. */
  ends: readonly [string, string];
  target?: { at: number; text: string };
  bands: { from: number; to: number; color: string }[];
}

export interface Gauge extends PanelBase, Scene {
  kind: 'gauge';
  dials: Dial[];
  text: TextStyle;
  trackColor: string;
  targetColor: string;
}

declare module '../../../builders/model/panels.js' {
  interface PanelKinds {
    gauge: Gauge;
  }
}
