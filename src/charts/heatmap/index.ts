import { isMeasureName } from '../../data/fields.js';
import { type DimensionPool, firstOf, type MarkChannels, shaping } from '../../reshape/encoding.js';
import { inSequence } from '../../reshape/sequence.js';
import { isLeftOpen } from '../common/spacing.js';
import type { ChartDefinition } from '../definition.js';
import { heatmapPanels } from './panels.js';

/** The first dimension gives the columns of cells, and the rest their rows. */
function byCells({ listed, on, name, multi }: DimensionPool): MarkChannels {
  const free = shaping(listed).filter(({ encoding }) => encoding !== 'yAxis');
  const x = firstOf(on('xAxis'), on('angle'), free.slice(0, 1), listed.slice(0, 1), name);
  const y = firstOf(
    on('yAxis'),
    free.filter((field) => !x.includes(field)),
  );
  const named = x.some(({ id }) => isMeasureName(id));
  return { category: x, color: [], detail: firstOf([...y, ...(multi && !named ? name : [])], name) };
}

export const heatmap: ChartDefinition = {
  name: 'heatmap',
  titles: ['Heatmap', '热力图'],
  channels: { value: ['color'] },
  arrange: byCells,
  sorts: ({ sort, sortLegend }) => ({ category: sort, detail: sortLegend }),
  naturalOrder: (channel, selection) =>
    isLeftOpen(selection.options.xAxis, selection.options.sort) ? inSequence(channel, selection) : undefined,
  detailOrder: (channel, selection) =>
    isLeftOpen(selection.options.yAxis, selection.options.sortLegend)
      ? inSequence(channel, selection)
      : undefined,
  color: { ramp: 'full' },
  resolve: heatmapPanels,
  drawsEmpty: true,
  zooms: true,
};
