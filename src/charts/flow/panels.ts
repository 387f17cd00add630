import { groupBy, sum } from '../../../builders/shared/utils.js';
import { plainText } from '../../data/columns.js';
import type { ChartContext, VisibleFacet } from '../../resolve/context.js';
import { type MarkGroup, type Member, resolveItems } from '../../resolve/marks/items.js';
import { hasEnds } from '../../resolve/marks/network.js';
import { crowdingOf, penOf } from '../common/boxes.js';
import { limitDrawn } from '../common/crowding.js';
import { allMembers, cellOf, isUnnamed, sizeOf } from '../common/outline.js';
import { isTally, withoutValues } from '../common/tally.js';
import { flowLayout } from './layout.js';
import type { FlowDiagram } from './model.js';

interface Edge {
  source: number;
  target: number;
  member: Member;
}

/** A box for each name, and an arrow for each mark that has both ends. A row with one end gives a box alone. */
function networkOf(facet: VisibleFacet, context: ChartContext): { steps: MarkGroup[]; edges: Edge[] } {
  const { encoding, channels } = context.reshaped;
  const nodes = new Map<string, { place: number; name: string; ends: Member[][] }>();
  const edges = allMembers(facet, context).flatMap((member) => {
    const [source, target] = encoding.stages.map((fields, end) => {
      const cells = fields.map((field) => cellOf(member, field, context));
      if (cells.every(isUnnamed)) return -1;
      const key = JSON.stringify(cells.map((cell) => (typeof cell === 'symbol' ? 0 : plainText(cell))));
      const name = fields.map((field) => channels.category.text(member.key, field)).join('-');
      const node = nodes.get(key) ?? nodes.set(key, { place: nodes.size, name, ends: [[], []] }).get(key)!;
      node.ends[end].push(member);
      return node.place;
    });
    return source < 0 || target < 0 ? [] : { source, target, member };
  });
  const steps = [...nodes.values()].map(({ name, ends }) => {
    // As in a sankey, a step is as large as what leaves it or what arrives.
    const members =
      (sizeOf(ends[0]) || 0) >= (sizeOf(ends[1]) || 0) && ends[0].length > 0
        ? ends[0]
        : ends[1].length > 0
          ? ends[1]
          : ends[0];
    return { name, members, size: sizeOf(members), colored: ends.flat() };
  });
  return { steps, edges };
}

/** About how many layers the arrows pass through, which is what a layout's time grows with. */
function layersCrossed(count: number, edges: readonly Edge[]): number {
  const leaving = groupBy(edges, ({ source }) => source);
  const heights: number[] = [];
  const heightOf = (node: number): number => {
    if (heights[node] !== undefined) return heights[node];
    heights[node] = -1;
    return (heights[node] = Math.max(
      0,
      ...(leaving.get(node) ?? []).map(({ target }) => heightOf(target) + 1),
    ));
  };
  for (let node = 0; node < count; node++) heightOf(node);
  return sum(edges.map(({ source, target }) => Math.abs(heights[source] - heights[target])));
}

export function flowPanels(context: ChartContext): FlowDiagram[] {
  if (!hasEnds(context)) return [];
  const { reshaped, options, report, facets } = context;
  const remedy = 'Filter the rows, or use the type "graph".';
  limitDrawn(
    'arrows',
    sum(facets.flatMap(({ series }) => series.map(({ values }) => values.length))),
    context,
    remedy,
  );
  const networks = facets.map((facet) => networkOf(facet, context));
  const crossed = sum(networks.map(({ steps, edges }) => layersCrossed(steps.length, edges)));
  limitDrawn('layers that arrows cross', crossed, context, remedy);
  if (options.direction === 'radial')
    report.warn(
      'not-applicable',
      'direction',
      'A flow diagram runs in layers, so it cannot be "radial". Use "topDown" or "leftToRight".',
    );

  const { category } = reshaped.channels;
  const words = category.fields.filter((field) => !reshaped.encoding.stages.flat().includes(field));
  const showsWords = options.label?.enable !== false;
  const pen = penOf(context);
  // The dimensions that are encoded as labels belong on the arrows alone.
  const plain = { ...context, reshaped: { ...reshaped, encoding: { ...reshaped.encoding, label: [] } } };
  const numbering = { ...plain, options: { ...options, label: { ...options.label, showDimension: false } } };
  return facets.map((facet, i) => {
    const { steps, edges } = networks[i];
    const boxes = resolveItems(steps, { role: 'step' }, facet, plain);
    const groups = edges.map(({ source, target, member }) => ({
      name: `${steps[source].name} → ${steps[target].name}`,
      members: [member],
    }));
    const links = resolveItems(
      groups,
      { role: 'arrow', labelPosition: 'outside' },
      facet,
      isTally(context) ? withoutValues(numbering) : numbering,
    );
    const arrows = edges.map(({ source, target, member }, place) => {
      const mark = links.named[place];
      const named = words.filter((field) => showsWords && !isUnnamed(cellOf(member, field, context)));
      const parts = [
        ...named.map((field) => category.text(member.key, field)),
        mark.marks.labels?.textAt(mark.index),
      ];
      return { ...mark, source, target, label: parts.filter(Boolean).join('\n') };
    });
    const isColored = reshaped.encoding.color.length > 0 || pen.isShaded;
    return {
      ...context.grid.place(facet, true),
      kind: 'flowDiagram',
      steps: boxes.named,
      arrows,
      runs: [...boxes.runs, ...links.runs],
      ...flowLayout(boxes.named, arrows, {
        direction: options.direction,
        pen,
        isColored,
        isLarge: crossed > 150,
      }),
      crowding: (items) =>
        crowdingOf([...boxes.named, ...arrows.filter(({ label }) => label)], items(), 'filter the rows'),
    };
  });
}
