import type { MeasureField } from '../../data/fields.js';
import { quote, type Report } from '../../diagnostics.js';
import { firstOf } from '../../reshape/encoding.js';
import { groupByParent } from '../../reshape/measures.js';
import type { ChartDefinition } from '../definition.js';
import { histogramPanels } from './panels.js';

function onlyOne(measures: MeasureField[], report: Report): MeasureField[] {
  const kept = measures.find(({ encoding }) => encoding === 'value') ?? measures[0];
  for (const { id, path } of measures.filter((measure) => measure !== kept)) {
    report.warn(
      'not-applicable',
      path,
      `Only ${quote(kept.id)} is binned. To see ${quote(id)} too, give it a "parentId" of its own.`,
    );
  }
  return [kept];
}

const titled = { title: { visible: true } };

export const histogram: ChartDefinition = {
  name: 'histogram',
  titles: ['Histogram', '直方图'],
  defaults: { xAxis: titled, yAxis: titled },
  channels: { value: ['value'], extra: ['x0', 'x1'] },
  groupMeasures: (request) => groupByParent(request, { keep: onlyOne }),
  arrange: ({ on, name }) => ({
    category: [],
    color: firstOf(on('color'), name),
    detail: [],
    rows: 'samples',
  }),
  color: { ramp: 'none' },
  resolve: histogramPanels,
  // The axis names the measure.
  hidesLegend: ({ reshaped, options }) =>
    reshaped.channels.color.real.length === 0 && !options.legend?.enable,
  zooms: true,
};
