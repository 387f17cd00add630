import type { MarkItem, Panel } from '../../../builders/model/index.js';
import { quote } from '../../diagnostics.js';
import { settle } from './forces.js';
import { resolveItems, totalOf } from '../../resolve/marks/items.js';
import type { ChartContext } from '../../resolve/context.js';
import { hasEnds, linkGroups, linkOpacity, networkOf, nodeGroups } from '../../resolve/marks/network.js';

/** Panels share one scale, so that a node or a link of the same size has the same weight in each. */
function weigh(marks: (MarkItem & { weight: number })[]): void {
  const most = marks.reduce((greatest, { size }) => Math.max(greatest, size), 0);
  for (const mark of marks) mark.weight = mark.size / most;
}

export function graphPanels(context: ChartContext): Panel[] {
  if (!hasEnds(context)) return [];
  const { directed = false } = context.options;
  const panels = context.facets.map((facet) => {
    const whole = networkOf(facet, context);
    const { names } = whole;
    const loop = whole.edges.find(({ source, target }) => source === target);
    if (loop) {
      const message = `${quote(names[loop.source])} is linked to itself. Such a link adds to its node's size, and has no line.`;
      context.report.warn('self-link', 'dimensions', message);
    }
    const edges = whole.edges.filter(({ source, target }) => source !== target);
    const nodes = resolveItems(
      nodeGroups(whole, (into, out) => totalOf(into) + totalOf(out)),
      { role: 'node', labelPosition: 'outside' },
      facet,
      context,
    );
    const joint = directed ? '→' : '–';
    const links = resolveItems(linkGroups({ names, edges }, joint), { role: 'link' }, facet, context);
    const [xs, ys] = settle(names.length, edges);
    return {
      ...context.grid.place(facet, true),
      kind: 'graph' as const,
      runs: [...nodes.runs, ...links.runs],
      nodes: nodes.named.map((node, i) => ({ ...node, x: xs[i], y: ys[i], weight: 0 })),
      links: links.named.map((link, i) => ({
        ...link,
        source: edges[i].source,
        target: edges[i].target,
        weight: 0,
      })),
      directed,
      linkOpacity: linkOpacity(context),
    };
  });
  for (const group of context.reshaped.plan.groups) {
    const own = panels.filter((_, i) => context.facets[i].group === group);
    weigh(own.flatMap(({ nodes }) => nodes));
    weigh(own.flatMap(({ links }) => links));
  }
  return panels;
}
