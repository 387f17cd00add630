import { byParent, type GroupRequest, type MeasureGroup, splitAxes } from '../../reshape/measures.js';
import type { ChartDefinition } from '../definition.js';
import { datesAcross } from './dates.js';
import { scatterPanels } from './panels.js';

/** One panel for each pair of an x and a y measure. Groups that hold a pair each are stacked instead of crossed. */
function pairUp({ measures, fields, source, plot }: GroupRequest): MeasureGroup[] {
  const dates = datesAcross(fields.dimensions, measures, source);
  if (dates)
    return measures.map((y, row) => ({ measures: [plot(y)], name: '', row, column: 0, across: y, dates }));
  const families = byParent(measures);
  const groups: MeasureGroup[] = [];
  for (const family of families.every(({ length }) => length > 1) ? families : [families.flat()]) {
    const [xs, ys] = splitAxes(family, 'xAxis', 'yAxis').map((axis) =>
      axis.length > 0 ? axis : family.slice(0, 1),
    );
    const top = (groups.at(-1)?.row ?? -1) + 1;
    ys.forEach((y, row) =>
      xs.forEach((across, column) =>
        groups.push({ measures: [plot(y)], name: '', row: top + row, column, across }),
      ),
    );
  }
  return groups;
}

export const scatter: ChartDefinition = {
  name: 'scatter',
  titles: ['Scatter plot', '散点图'],
  defaults: { label: { showValue: false }, xAxis: { zero: false }, yAxis: { zero: false } },
  channels: { value: ['yAxis', 'xAxis'], extra: ['size'] },
  groupMeasures: pairUp,
  arrange: ({ on }) => ({ category: [], color: on('color'), detail: [], rows: 'points' }),
  resolve: scatterPanels,
  tooltipFields: ({ all }) => ({ title: all.slice(0, 1), series: [] }),
  effects: ['growth', 'scale'],
  zooms: true,
};
