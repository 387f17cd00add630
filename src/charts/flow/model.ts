import type { Link, MarkItem, PanelBase, Scene } from '../../../builders/model/index.js';

export interface Arrow extends Link {
  /** Empty for none. */
  label: string;
}

export interface FlowDiagram extends PanelBase, Scene {
  kind: 'flowDiagram';
  steps: MarkItem[];
  arrows: Arrow[];
}

declare module '../../../builders/model/panels.js' {
  interface PanelKinds {
    flowDiagram: FlowDiagram;
  }
}
