import { byTopics, diagram } from '../common/outline.js';
import type { ChartDefinition } from '../definition.js';
import { byParents, withIdsAsNames } from './parents.js';
import { treePanels } from './panels.js';

export const tree: ChartDefinition = {
  name: 'tree',
  titles: ['Tree diagram', '树状图'],
  ...diagram,
  adapt: withIdsAsNames,
  arrange: (pool) => byParents(pool) ?? byTopics(pool),
  resolve: treePanels,
};
