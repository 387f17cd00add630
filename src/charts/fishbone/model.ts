import type { MarkItem, PanelBase, Scene } from '../../../builders/model/index.js';

export interface Cause extends MarkItem {
  /** 0 for a cause of the group, and more for a cause of the cause before it. */
  depth: number;
}

/** A group of causes. */
export interface Bone extends MarkItem {
  causes: Cause[];
}

export interface Fishbone extends PanelBase, Scene {
  kind: 'fishbone';
  effect: MarkItem;
  bones: Bone[];
}

declare module '../../../builders/model/panels.js' {
  interface PanelKinds {
    fishbone: Fishbone;
  }
}
