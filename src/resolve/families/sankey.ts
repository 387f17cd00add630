import type { Panel } from '../../../builders/model/index.js';
import { memoize } from '../../data/source.js';
import { type Gathering, groupBy, nameMarks, totalOf } from '../named-marks.js';
import type { Scene, VisiblePane } from '../scene.js';
import {
  hasEnds,
  linkGatherings,
  linkOpacity,
  type Network,
  networkOf,
  nodeGatherings,
  type Tie,
} from './network.js';
import { growTree, rootTotal } from './tree.js';

interface Flow {
  nodes: Gathering[];
  columns: number[];
  links: Gathering[];
  ties: readonly Pick<Tie, 'source' | 'target'>[];
  ordered: boolean;
  total?: number;
}

function flowPanel(flow: Flow, pane: VisiblePane, scene: Scene): Panel {
  const { columns, ties, ordered, total } = flow;
  const nodes = nameMarks(flow.nodes, { role: 'node', labelPosition: 'outside', total }, pane, scene);
  const links = nameMarks(flow.links, { role: 'link', total }, pane, scene);
  return {
    ...scene.grid.place(pane, true),
    kind: 'sankey',
    runs: [...nodes.runs, ...links.runs],
    nodes: nodes.named.map((node, i) => ({ ...node, column: columns[i] })),
    links: links.named.map((link, i) => ({ ...link, source: ties[i].source, target: ties[i].target })),
    columns: columns.reduce((most, column) => Math.max(most, column), 0) + 1,
    ordered,
    linkOpacity: linkOpacity(scene),
  };
}

export function sankeyPanels(scene: Scene): Panel[] {
  if (!hasEnds(scene)) return [];
  return scene.panes.map((pane) => {
    const network = withoutCycles(networkOf(pane, scene));
    const { ties } = network;
    const starts = new Set(ties.map(({ source }) => source));
    const { depths } = rank(network);
    const last = depths.reduce((most, depth) => Math.max(most, depth), 0);
    const flow = {
      nodes: nodeGatherings(network, (into, out) => Math.max(totalOf(into), totalOf(out))),
      columns: depths.map((depth, node) => (starts.has(node) ? depth : last)),
      links: linkGatherings(network),
      ties,
      ordered: scene.options.sort !== undefined,
      total: ties.reduce((sum, { source, members }) => (depths[source] ? sum : sum + totalOf(members)), 0),
    };
    return flowPanel(flow, pane, scene);
  });
}

/** A hierarchy, read from left to right. Several roots flow out of their total. */
export function hierarchySankeyPanels(scene: Scene): Panel[] {
  return scene.panes.map((pane) => {
    const twigs = growTree(pane, scene);
    const total = rootTotal(twigs);
    const roots = twigs.filter(({ parent }) => !parent);
    if (roots.length > 1 || roots[0]?.children.length === 0) {
      const members = roots.flatMap((root) => root.members);
      const trunk = { name: scene.language.words.total, members, size: total, depth: -1, children: roots };
      for (const root of roots) root.parent = trunk;
      twigs.unshift(trunk);
    }
    const places = new Map(twigs.map((twig, place) => [twig, place]));
    const links = twigs.slice(1);
    const flow = {
      nodes: twigs,
      columns: twigs.map(({ depth }) => depth - twigs[0].depth),
      links,
      ties: links.map((twig) => ({ source: places.get(twig.parent!)!, target: places.get(twig)! })),
      ordered: true,
      total,
    };
    return flowPanel(flow, pane, scene);
  });
}

/** How many nodes are weighed to break one cycle, as there may be a cycle for every two. */
const MOST_CANDIDATES = 200;

/**
 * Visits each node after those that lead to it, and gives the length of the longest way there. Where a cycle
 * leaves no such node, the one that sends most and receives least goes next, and links to it run backwards.
 */
function rank({ names, ties }: Network): { depths: number[]; backwards: Set<Tie> } {
  const [depths, waiting, surplus] = [0, 1, 2].map(() => names.map(() => 0));
  const backwards = new Set(ties.filter(({ source, target }) => source === target));
  const leaving = groupBy(
    ties.filter((tie) => !backwards.has(tie)),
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
    for (const tie of leaving.get(node) ?? []) {
      const { target } = tie;
      if (!left.has(target)) backwards.add(tie);
      else {
        depths[target] = Math.max(depths[target], depths[node] + 1);
        surplus[target] += totalOf(tie.members);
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
  const isTable = backwards.size * 4 > network.ties.length;
  const names: string[] = [];
  const [first, second] = [0, 1].map(() => memoize((node: number) => names.push(network.names[node]) - 1));
  const ties = network.ties.map((tie) => ({
    ...tie,
    source: first(tie.source),
    target: (isTable || backwards.has(tie) ? second : first)(tie.target),
  }));
  return { names, ties };
}
