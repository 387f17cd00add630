import type { Point } from '../../../builders/layout/geometry.js';
import type { MarkItem, PanelBase, Scene } from '../../../builders/model/index.js';

export interface Ellipse extends Point {
  /** Its half axes, and the turn of the first in radians. */
  a: number;
  b: number;
  turn: number;
}

export interface VennSet {
  /** Its name and its total. Empty for none. */
  label: string;
  color: string;
  ellipse: Ellipse;
}

/** What lies in some sets and in no other. */
export interface Zone extends MarkItem {
  /** A bit for each of those sets. */
  mask: number;
}

export interface Venn extends PanelBase, Scene {
  kind: 'venn';
  sets: VennSet[];
  zones: Zone[];
}

declare module '../../../builders/model/panels.js' {
  interface PanelKinds {
    venn: Venn;
  }
}
