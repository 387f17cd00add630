import { byTopics, diagram } from '../common/outline.js';
import type { ChartDefinition } from '../definition.js';
import { fishbonePanels } from './panels.js';

export const fishbone: ChartDefinition = {
  name: 'fishbone',
  titles: ['Fishbone diagram', '鱼骨图'],
  defaults: { label: { wrap: false } },
  ...diagram,
  arrange: byTopics,
  resolve: fishbonePanels,
};
