import type { DimensionField } from '../../data/fields.js';
import { type DimensionPool, firstOf, type MarkChannels } from '../../reshape/encoding.js';
import { inSequence } from '../../reshape/sequence.js';
import { seriesTooltip } from '../common/arrangements.js';
import { freeIn } from '../common/series-in-time.js';
import type { ChartDefinition } from '../definition.js';
import { adapt } from './ends.js';
import { rangePanels } from './panels.js';

const MOST_COLORS = 12;

/** The first dimension names the bars, and the next one with few values colours them. The rest are for the tooltip. */
function byRanges(pool: DimensionPool): MarkChannels {
  const { source, measures, explicit, on, onOrLike, name } = pool;
  const free = freeIn(pool).filter(({ encoding }) => !encoding);
  const category = firstOf(onOrLike('yAxis'), free.slice(0, 1), on('color'), name);
  const isFew = (field: DimensionField): boolean =>
    !category.includes(field) && source.dimension(field.id).values.length <= MOST_COLORS;
  return {
    category,
    color: firstOf(explicit ? on('color') : free.filter(isFew).slice(0, 1), name),
    detail: on('detail'),
    sparse: true,
    rows: measures.some(({ encoding, aggregate }) => aggregate && /^x[01]$/.test(encoding!))
      ? 'repeats'
      : 'samples',
  };
}

/** A bar from a start to an end. With dates, it is a Gantt chart. */
export const rangeBar: ChartDefinition = {
  name: 'rangeBar',
  titles: ['Range bar chart', '区间条形图'],
  defaults: { xAxis: { zero: false }, cornerRadius: 3, barMaxWidth: 28 },
  adapt,
  channels: { value: ['x1'], extra: ['x0'] },
  arrange: byRanges,
  naturalOrder: (channel, selection) => (selection.options.sort ? undefined : inSequence(channel, selection)),
  resolve: rangePanels,
  tooltipFields: seriesTooltip,
  hidesLegend: ({ reshaped, options }) =>
    reshaped.channels.color.real.length === 0 && !options.legend?.enable,
  namesMeasure: () => true,
  zooms: true,
};
