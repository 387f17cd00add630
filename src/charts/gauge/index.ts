import { byLevels } from '../common/arrangements.js';
import { panelPerMeasure, selfNaming } from '../common/self-naming.js';
import type { ChartDefinition } from '../definition.js';
import { gaugePanels } from './panels.js';

export const gauge: ChartDefinition = {
  name: 'gauge',
  titles: ['Gauge', '仪表图'],
  ...selfNaming,
  channels: { value: ['value'], extra: ['min', 'max'] },
  groupMeasures: panelPerMeasure,
  arrange: byLevels,
  domain: undefined,
  resolve: gaugePanels,
};
