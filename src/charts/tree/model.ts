import type { MarkItem, PanelBase, Scene } from '../../../builders/model/index.js';

export interface TreeNode extends MarkItem {
  children: TreeNode[];
}

export interface TreeDiagram extends PanelBase, Scene {
  kind: 'treeDiagram';
  roots: TreeNode[];
}

declare module '../../../builders/model/panels.js' {
  interface PanelKinds {
    treeDiagram: TreeDiagram;
  }
}
