import { besideTargets } from '../common/goals.js';
import { eachByItself } from '../common/named-series.js';
import type { ChartDefinition } from '../definition.js';
import { liquidPanels } from './panels.js';

/** A share, as a circle that is filled so far. */
export const liquid: ChartDefinition = {
  name: 'liquid',
  titles: ['Liquid chart', '水波图'],
  channels: { value: ['value'], extra: ['target', 'max'] },
  groupMeasures: besideTargets(),
  ...eachByItself,
  domain: 'nonNegative',
  resolve: liquidPanels,
};
