import { type DimensionPool, firstOf, type MarkChannels } from '../../reshape/encoding.js';
import { linked, linkEnds } from '../common/arrangements.js';
import { panelPerMeasure, selfNaming } from '../common/self-naming.js';
import type { ChartDefinition } from '../definition.js';
import { graphPanels } from './panels.js';

/** Two dimensions give the ends of each link, and any others its colour. */
function byLinks(pool: DimensionPool): MarkChannels {
  const [source, rest] = linkEnds(pool);
  const target = firstOf(pool.on('target'), rest.slice(0, 1));
  const color = (pool.explicit ? pool.on('color') : rest).filter((field) => !target.includes(field));
  return linked([source, target], color, pool.on('detail'));
}

export const graph: ChartDefinition = {
  name: 'graph',
  titles: ['Network graph', '关系图'],
  defaults: { label: { wrap: false, showValue: false } },
  ...selfNaming,
  groupMeasures: panelPerMeasure,
  arrange: byLinks,
  resolve: graphPanels,
};
