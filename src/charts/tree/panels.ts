import { reportSummedRates } from '../../data/misreads.js';
import type { ChartContext } from '../../resolve/context.js';
import { resolveItems } from '../../resolve/marks/items.js';
import { crowdingOf, penOf } from '../common/boxes.js';
import { allMembers, limitNames, topicsByLevel } from '../common/outline.js';
import { isTally, withoutValues } from '../common/tally.js';
import { treeLayout } from './layout.js';
import type { TreeDiagram, TreeNode } from './model.js';
import { topicsByParent } from './parents.js';

export function treePanels(context: ChartContext): TreeDiagram[] {
  const { reshaped, options } = context;
  limitNames(context);
  const hasParents = reshaped.encoding.stages.length > 1;
  const [pen, labelling] = [penOf(context), isTally(context) ? withoutValues(context) : context];
  return context.facets.map((facet) => {
    const topics = (hasParents ? topicsByParent : topicsByLevel)(allMembers(facet, context), context);
    if (!hasParents && topics.some(({ members }) => members.length > 1))
      reportSummedRates(facet.group.measures, 'a parent', { ...context, source: reshaped.source });
    const { named, runs } = resolveItems(
      topics,
      { role: 'topic', labelPosition: 'inside' },
      facet,
      labelling,
    );
    const nodes = named.map((mark): TreeNode => ({ ...mark, children: [] }));
    const roots: TreeNode[] = [];
    topics.forEach(({ parent }, i) => (nodes[parent]?.children ?? roots).push(nodes[i]));
    return {
      ...context.grid.place(facet, true),
      kind: 'treeDiagram',
      roots,
      runs,
      ...treeLayout(roots, options.direction, pen),
      crowding: (items) => crowdingOf(nodes, items(), 'use fewer levels'),
      hasGround: true,
    };
  });
}
