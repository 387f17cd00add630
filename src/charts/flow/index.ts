import { isMeasureName } from '../../data/fields.js';
import { type DimensionPool, firstOf, type MarkChannels } from '../../reshape/encoding.js';
import { linked, linkEnds } from '../common/arrangements.js';
import { diagram } from '../common/outline.js';
import type { ChartDefinition } from '../definition.js';
import { flowPanels } from './panels.js';

/** Two dimensions give the ends of each arrow, and a third its label. Arrows with different labels stay apart. */
function byArrows(pool: DimensionPool): MarkChannels {
  const { on } = pool;
  const [source, rest] = linkEnds(pool);
  const target = firstOf(on('target'), rest.slice(0, 1));
  const spare = rest.filter(
    (field) => !target.includes(field) && !field.encoding && !isMeasureName(field.id),
  );
  const channels = linked([source, target], on('color'), []);
  return { ...channels, category: [...channels.category, ...firstOf(on('label'), spare.slice(0, 1))] };
}

export const flow: ChartDefinition = {
  name: 'flow',
  titles: ['Flow diagram', '流程图'],
  ...diagram,
  arrange: byArrows,
  resolve: flowPanels,
};
