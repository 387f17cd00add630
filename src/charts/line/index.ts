import { lineMark } from '../../resolve/marks/line.js';
import { alongAxis } from '../common/along-axis.js';
import type { ChartDefinition } from '../definition.js';

export const line: ChartDefinition = {
  name: 'line',
  titles: ['Line chart', '折线图'],
  ...alongAxis({ mark: lineMark(), stacking: 'none' }),
};
