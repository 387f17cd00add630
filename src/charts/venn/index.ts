import { diagram } from '../common/outline.js';
import type { ChartDefinition } from '../definition.js';
import { vennPanels } from './panels.js';
import { bySets } from './sets.js';

export const venn: ChartDefinition = {
  name: 'venn',
  titles: ['Venn diagram', '韦恩图'],
  ...diagram,
  arrange: bySets,
  domain: 'nonNegative',
  resolve: vennPanels,
  namesMeasure: ({ reshaped, language }) => reshaped.plan.plotted[0].alias === language.words.count,
};
