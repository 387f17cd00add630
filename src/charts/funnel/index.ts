import { sideBySide } from '../../reshape/measures.js';
import { partsOfWhole } from '../common/arrangements.js';
import type { ChartDefinition } from '../definition.js';
import { funnelPanels } from './panels.js';

export const funnel: ChartDefinition = {
  name: 'funnel',
  titles: ['Funnel chart', '漏斗图'],
  ...partsOfWhole,
  channels: { value: ['size'] },
  groupMeasures: sideBySide,
  resolve: funnelPanels,
};
