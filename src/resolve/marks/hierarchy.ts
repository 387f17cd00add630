import { groupBy } from '../../../builders/shared/utils.js';
import { reportSummedRates } from '../../data/misreads.js';
import type { ChartContext, VisibleFacet } from '../context.js';
import { type MarkGroup, type Member, membersOf, totalOf } from './items.js';

export interface TreeNode extends MarkGroup {
  size: number;
  depth: number;
  parent?: TreeNode;
  children: TreeNode[];
}

/** Every branch of a facet's hierarchy, each before its children. Siblings go largest first, unless sorted. */
export function growTree(facet: VisibleFacet, context: ChartContext): TreeNode[] {
  const { options, reshaped } = context;
  const { category, color } = reshaped.channels;
  const levels = category.fields;
  const valueOf = ({ key }: Member, depth: number): unknown =>
    category.valuesOf(levels[depth])[category.codeOf(key, levels[depth])];
  // A path ends early where nothing more is named, or where "Other" has taken its place.
  const endsAt = (member: Member, depth: number): boolean =>
    levels.every((_, level) => {
      const value = valueOf(member, level);
      return level < depth || value === null || value === '' || typeof value === 'symbol';
    });

  const nodes: TreeNode[] = [];
  const grow = (members: readonly Member[], depth: number, parent?: TreeNode): TreeNode[] => {
    if (parent && members.length === 1 && endsAt(members[0], depth)) return [];
    // Past the last level, only their colours tell marks apart.
    const field = levels.at(depth);
    const groups = field
      ? [...groupBy(members, ({ key }) => category.codeOf(key, field)).values()]
      : members.map((member) => [member]);
    const siblings = groups.map((own): TreeNode => {
      const name = field ? category.text(own[0].key, field) : color.label(own[0].data.colorKey);
      const title = parent ? `${parent.title} / ${name}` : name;
      return { name, title, members: own, size: totalOf(own), depth, parent, children: [] };
    });
    const isOther = ({ members: [first] }: TreeNode): number =>
      Number(field !== undefined && typeof valueOf(first, depth) === 'symbol');
    if (!options.sort && !options.sortLegend)
      siblings.sort((a, b) => isOther(a) - isOther(b) || b.size - a.size);
    for (const node of siblings) {
      nodes.push(node);
      node.children = grow(node.members, depth + 1, node);
    }
    return siblings;
  };
  grow(membersOf(facet, context), 0);
  if (nodes.some(({ children }) => children.length > 1))
    reportSummedRates(facet.group.measures, 'a parent', { ...context, source: reshaped.source });
  return nodes;
}

export const rootTotal = (nodes: readonly TreeNode[]): number =>
  nodes.reduce((sum, { parent, size }) => (parent ? sum : sum + size), 0);
