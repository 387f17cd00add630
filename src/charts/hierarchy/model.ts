import type { MarkItem, PanelBase, Scene } from '../../../builders/model/index.js';

export interface Branch extends MarkItem {
  children: Branch[];
}

export interface Tree extends PanelBase, Scene {
  kind: 'tree';
  /** Which of the three types it is, in the words of the released model. */
  form: 'tiles' | 'rings' | 'circles';
  roots: Branch[];
}

declare module '../../../builders/model/panels.js' {
  interface PanelKinds {
    tree: Tree;
  }
}
