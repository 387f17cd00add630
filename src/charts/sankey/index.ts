import { isMeasureName } from '../../data/fields.js';
import { type DimensionPool, firstOf, type MarkChannels } from '../../reshape/encoding.js';
import { sideBySide } from '../../reshape/measures.js';
import { byLevels, linked, linkEnds } from '../common/arrangements.js';
import { selfNaming } from '../common/self-naming.js';
import type { ChartDefinition } from '../definition.js';
import { hierarchySankeyPanels, sankeyPanels } from './panels.js';

/** Links run from a source to a target, or through each level of a hierarchy. */
function byFlows(pool: DimensionPool): MarkChannels {
  const { on, name, multi } = pool;
  const [source, rest] = linkEnds(pool);
  const isChain = on('hierarchy').length > 1 && on('source').length + on('target').length === 0;
  const ends = isChain ? on('hierarchy').map((field) => [field]) : [source, firstOf(on('target'), rest)];
  if (multi && !ends.flat().some(({ id }) => isMeasureName(id))) ends.push([...ends.pop()!, ...name]);
  return linked(ends, firstOf(on('color'), ends[0]), on('detail'));
}

const defaults = { label: { wrap: false } };

export const sankey: ChartDefinition = {
  name: 'sankey',
  titles: ['Sankey diagram', '桑基图'],
  defaults,
  ...selfNaming,
  groupMeasures: sideBySide,
  arrange: byFlows,
  resolve: sankeyPanels,
};

export const hierarchySankey: ChartDefinition = {
  name: 'hierarchySankey',
  titles: ['Hierarchy sankey diagram', '层级桑基图'],
  defaults,
  ...selfNaming,
  arrange: byLevels,
  resolve: hierarchySankeyPanels,
};
