import type { MarkItem, PanelBase, Scene } from '../../../builders/model/index.js';

export interface WordCloud extends PanelBase, Scene {
  kind: 'cloud';
  /** Largest first. */
  words: MarkItem[];
}

declare module '../../../builders/model/panels.js' {
  interface PanelKinds {
    cloud: WordCloud;
  }
}
