import { sideBySide } from '../../reshape/measures.js';
import { partsOfWhole } from '../common/arrangements.js';
import type { Setting } from '../../resolve/context.js';
import type { ChartDefinition } from '../definition.js';
import { funnelPanels } from './panels.js';

/** The axis names each stage, so colours tell stages apart only where the document asks for them. */
const isUniform = ({ options: { color }, reshaped }: Setting): boolean =>
  !(color?.colorScheme ?? color?.colorMapping ?? color?.domain) &&
  !reshaped.encoding.color.some(({ encoding }) => encoding === 'color');

export const funnel: ChartDefinition = {
  name: 'funnel',
  titles: ['Funnel chart', '漏斗图'],
  ...partsOfWhole,
  channels: { value: ['size'] },
  groupMeasures: sideBySide,
  color: { isUniform },
  resolve: funnelPanels,
  hidesLegend: (context) => isUniform(context) && !context.colors.ramp && !context.options.legend?.enable,
};
