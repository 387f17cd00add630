import type { Panel } from '../../../builders/model/index.js';
import { groupBy, memoize } from '../../../builders/shared/utils.js';
import { naturalRanks } from '../../data/compare.js';
import type { ChartContext, VisibleFacet } from '../../resolve/context.js';
import { growTree, rootTotal } from '../../resolve/marks/hierarchy.js';
import { type MarkGroup, resolveItems, totalOf } from '../../resolve/marks/items.js';
import {
  type Edge,
  hasEnds,
  linkGroups,
  linkOpacity,
  type Network,
  networkOf,
  nodeGroups,
} from '../../resolve/marks/network.js';

interface Flow {
  nodes: MarkGroup[];
  columns: number[];
  links: MarkGroup[];
  edges: readonly Pick<Edge, 'source' | 'target'>[];
  ordered: boolean;
  total?: number;
}

function flowPanel(flow: Flow, facet: VisibleFacet, context: ChartContext): Panel {
  const { columns, edges, ordered, total } = flow;
  const nodes = resolveItems(flow.nodes, { role: 'node', labelPosition: 'outside', total }, facet, context);
  const links = resolveItems(flow.links, { role: 'link', total }, facet, context);
  return {
    ...context.grid.place(facet, true),
    kind: 'sankey',
    isOneSeries: true,
    runs: [...nodes.runs, ...links.runs],
    nodes: nodes.named.map((node, i) => ({ ...node, column: columns[i] })),
    links: links.named.map((link, i) => ({ ...link, source: edges[i].source, target: edges[i].target })),
    columns: columns.reduce((most, column) => Math.max(most, column), 0) + 1,
    ordered,
    linkOpacity: linkOpacity(context),
  };
}

export function sankeyPanels(context: ChartContext): Panel[] {
  if (!hasEnds(context)) return [];
  return context.facets.map((facet) => {
    const network = sorted(withoutCycles(networkOf(facet, context)), context);
    const { edges } = network;
    const starts = new Set(edges.map(({ source }) => source));
    const { depths } = rank(network);
    const last = depths.reduce((most, depth) => Math.max(most, depth), 0);
    const flow = {
      nodes: nodeGroups(network, (into, out) => Math.max(totalOf(into), totalOf(out))),
      columns: depths.map((depth, node) => (starts.has(node) ? depth : last)),
      links: linkGroups(network),
      edges,
      ordered: context.options.sort !== undefined,
      total: edges.reduce((sum, { source, members }) => (depths[source] ? sum : sum + totalOf(members)), 0),
    };
    return flowPanel(flow, facet, context);
  });
}

/** Links come in the order of their sources, so the nodes of later columns need a sort of their own. */
function sorted(network: Network, { options: { sort }, reshaped, fields, language }: ChartContext): Network {
  if (!sort) return network;
  const { names, edges } = network;
  const { customOrder = [], orderBy, order } = sort;
  const listed = customOrder.map(String);
  let scores: ArrayLike<number>;
  if (listed.length > 0)
    scores = names.map((name) => (listed.includes(name) ? listed.indexOf(name) : listed.length));
  else if (fields.measures.some(({ id }) => id === orderBy))
    scores = nodeGroups(network, (into, out) => Math.max(totalOf(into), totalOf(out))).map(
      ({ size }) => size!,
    );
  else if (
    orderBy
      ? reshaped.encoding.stages
          .slice(1)
          .flat()
          .some(({ id }) => id === orderBy)
      : order
  )
    scores = naturalRanks(names, language.locale);
  else return network;
  const direction = order === 'desc' && listed.length === 0 ? -1 : 1;
  const nodes = [...names.keys()].sort((a, b) => (scores[a] - scores[b]) * direction);
  const places = new Map(nodes.map((node, place) => [node, place]));
  return {
    names: nodes.map((node) => names[node]),
    edges: edges
      .map((edge) => ({
        ...edge,
        source: places.get(edge.source)!,
        target: places.get(edge.target)!,
      }))
      .sort((a, b) => a.source - b.source || a.target - b.target),
  };
}

/** A hierarchy, read from left to right. Several roots flow out of their total. */
export function hierarchySankeyPanels(context: ChartContext): Panel[] {
  return context.facets.map((facet) => {
    const nodes = growTree(facet, context);
    const total = rootTotal(nodes);
    const roots = nodes.filter(({ parent }) => !parent);
    if (roots.length > 1 || roots[0]?.children.length === 0) {
      const members = roots.flatMap((root) => root.members);
      const trunk = { name: context.language.words.total, members, size: total, depth: -1, children: roots };
      for (const root of roots) root.parent = trunk;
      nodes.unshift(trunk);
    }
    const places = new Map(nodes.map((node, place) => [node, place]));
    const links = nodes.slice(1);
    const flow = {
      nodes: nodes,
      columns: nodes.map(({ depth }) => depth - nodes[0].depth),
      links,
      edges: links.map((node) => ({ source: places.get(node.parent!)!, target: places.get(node)! })),
      ordered: true,
      total,
    };
    return flowPanel(flow, facet, context);
  });
}

/** How many nodes are weighed to break one cycle, as there may be a cycle for every two. */
const MOST_CANDIDATES = 200;

/**
 * Visits each node after those that lead to it, and gives the length of the longest way there. Where a cycle
 * leaves no such node, the one that sends most and receives least goes next, and links to it run backwards.
 */
function rank({ names, edges }: Network): { depths: number[]; backwards: Set<Edge> } {
  const [depths, waiting, surplus] = [0, 1, 2].map(() => names.map(() => 0));
  const backwards = new Set(edges.filter(({ source, target }) => source === target));
  const leaving = groupBy(
    edges.filter((edge) => !backwards.has(edge)),
    ({ source }) => source,
  );
  for (const { source, target, members } of [...leaving.values()].flat()) {
    waiting[target]++;
    surplus[source] += totalOf(members);
    surplus[target] -= totalOf(members);
  }
  const left = new Set(names.keys());
  const ready = [...left].filter((node) => waiting[node] === 0);
  const greatestSender = (): number => {
    const candidates: number[] = [];
    for (const node of left) if (candidates.push(node) === MOST_CANDIDATES) break;
    return candidates.reduce((a, b) => (surplus[b] > surplus[a] ? b : a));
  };
  while (left.size > 0) {
    const node = ready.pop() ?? greatestSender();
    left.delete(node);
    for (const edge of leaving.get(node) ?? []) {
      const { target } = edge;
      if (!left.has(target)) backwards.add(edge);
      else {
        depths[target] = Math.max(depths[target], depths[node] + 1);
        surplus[target] += totalOf(edge.members);
        if (--waiting[target] === 0) ready.push(target);
      }
    }
  }
  return { depths, backwards };
}

/**
 * A link that runs backwards ends on a second node of its target's name. Where many do, as in a table of
 * origins and destinations, all links do, which leaves two columns.
 */
function withoutCycles(network: Network): Network {
  const { backwards } = rank(network);
  const isTable = backwards.size * 4 > network.edges.length;
  const names: string[] = [];
  const [first, second] = [0, 1].map(() => memoize((node: number) => names.push(network.names[node]) - 1));
  const edges = network.edges.map((edge) => ({
    ...edge,
    source: first(edge.source),
    target: (isTable || backwards.has(edge) ? second : first)(edge.target),
  }));
  return { names, edges };
}
