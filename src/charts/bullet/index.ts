import { besideTargets } from '../common/goals.js';
import { eachByItself } from '../common/named-series.js';
import type { ChartDefinition } from '../definition.js';
import { bulletPanels } from './panels.js';

/** A bar against its target and its bands. With no bands it is a progress bar. */
export const bullet: ChartDefinition = {
  name: 'bullet',
  titles: ['Bullet chart', '子弹图'],
  channels: { value: ['value'], extra: ['target', 'max'] },
  groupMeasures: besideTargets(),
  ...eachByItself,
  resolve: bulletPanels,
};
