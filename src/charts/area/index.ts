import { areaMark } from '../../resolve/marks/line.js';
import { alongAxis } from '../common/along-axis.js';
import type { ChartDefinition } from '../definition.js';

export const area: ChartDefinition = {
  name: 'area',
  titles: ['Area chart', '面积图'],
  ...alongAxis({ mark: areaMark(), stacking: 'stack' }),
};

export const areaPercent: ChartDefinition = {
  name: 'areaPercent',
  titles: ['Percent area chart', '百分比面积图'],
  ...alongAxis({ mark: areaMark(), stacking: 'percent' }),
};
