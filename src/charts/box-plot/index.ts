import type { AxisChart } from '../../resolve/cartesian/panels.js';
import { alongAxis } from '../common/along-axis.js';
import { byCategory } from '../common/arrangements.js';
import type { ChartDefinition } from '../definition.js';
import { boxMark } from './boxes.js';

/** The hooks of a type that draws a box for the samples of each category. */
export function boxesAlongAxis(variant?: Partial<AxisChart>): Omit<ChartDefinition, 'name' | 'titles'> {
  return {
    ...alongAxis({
      mark: boxMark,
      stacking: 'group',
      titlesValueAxis: ({ reshaped }) => reshaped.channels.color.real.length > 0,
      ...variant,
    }),
    channels: { value: ['value'], extra: ['min', 'q1', 'median', 'q3', 'max', 'outliers'] },
    arrange: (pool) => ({ ...byCategory('xAxis', pool), rows: 'samples' }),
  };
}

export const boxPlot: ChartDefinition = {
  name: 'boxPlot',
  titles: ['Box plot', '箱线图'],
  defaults: { yAxis: { zero: false } },
  ...boxesAlongAxis(),
};
