import type { MarkItem, PanelBase, Scene, TextStyle } from '../../../builders/model/index.js';

export interface Vessel extends MarkItem {
  /** It may be over 1, where the circle is full. */
  share: number;
  text: string;
  /** The value and the whole, where the share was worked out from them. */
  note: string;
  /** The liquid, pale enough for the text to be read on it. */
  fill: string;
}

export interface Liquids extends PanelBase, Scene {
  kind: 'liquid';
  vessels: Vessel[];
  /** Absent: the circles stand alone. */
  label?: TextStyle;
  text: TextStyle;
}

declare module '../../../builders/model/panels.js' {
  interface PanelKinds {
    liquid: Liquids;
  }
}
