import { sideBySide } from '../../reshape/measures.js';
import { ROUND_EFFECTS } from '../../resolve/behavior/motion.js';
import { partsOfWhole } from '../common/arrangements.js';
import type { ChartDefinition } from '../definition.js';
import { piePanels } from './panels.js';

export const pie: ChartDefinition = {
  name: 'pie',
  titles: ['Pie chart', '饼图'],
  defaults: { label: { showDimension: true, showValuePercent: true } },
  ...partsOfWhole,
  channels: { value: ['angle'] },
  groupMeasures: sideBySide,
  resolve: piePanels,
  effects: ROUND_EFFECTS,
};

export const donut: ChartDefinition = {
  ...pie,
  name: 'donut',
  titles: ['Donut chart', '环形图'],
  resolve: (context) => piePanels(context, 0.65),
};
