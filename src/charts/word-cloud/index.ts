import { byCategory, seriesTooltip } from '../common/arrangements.js';
import { selfNaming } from '../common/self-naming.js';
import type { ChartDefinition } from '../definition.js';
import { wordCloudPanels } from './panels.js';

export const wordCloud: ChartDefinition = {
  name: 'wordCloud',
  titles: ['Word cloud', '词云'],
  ...selfNaming,
  arrange: (pool) => ({ ...byCategory('xAxis', pool), sparse: true }),
  resolve: wordCloudPanels,
  tooltipFields: seriesTooltip,
  effects: ['growth', 'scale'],
};
