import { fitSankey } from '../../layout/flow-fit.js';
import { LABEL_DISTANCE } from '../../layout/label-plan.js';
import type { MarkItem, SankeyPanel } from '../../model/index.js';
import { lineHeight, textSize } from '../../shared/text.js';
import { type DrawChart, drawPanels } from '../chart.js';
import type { PanelBuilder, Part, Row } from '../drawing.js';
import { seriesMotion } from '../motion.js';
import { fontOf } from '../paint.js';
import { addRegion, idOf } from '../placement.js';

/** VChart lays out copies of the nodes and links, which hold their rows as `datum`. */
interface Laid {
  datum: Row & { color: string; place: number };
  layer: number;
  y0: number;
  y1: number;
  thickness: number;
}

/** The labels that cover no label of a larger node in their column. */
function apart(items: { data: Laid }[], heightOf: (node: Laid) => number): { data: Laid }[] {
  const kept: Laid[] = [];
  const collide = (a: Laid, b: Laid): boolean =>
    a.layer === b.layer && Math.abs(a.y0 + a.y1 - b.y0 - b.y1) < heightOf(a) + heightOf(b);
  return items
    .toSorted((a, b) => b.data.datum.value! - a.data.datum.value!)
    .filter(({ data }) => !kept.some((other) => collide(data, other)) && kept.push(data));
}

const sankey: PanelBuilder<SankeyPanel> = (panel, drawing) => {
  const { nodes, links, ordered, linkOpacity } = panel;
  if (nodes.length === 0) return void addRegion(panel, drawing);
  const { insets, texts, nodeWidth, nodeGap } = fitSankey(panel, drawing.layout.plot, drawing.layout.canvas);
  const rowOf = ({ marks, index, color, size }: MarkItem, place: number): Part => ({
    ...drawing.rowMaker(panel, marks)(index),
    color,
    place,
    value: size,
  });
  const { labels } = nodes[0].marks;
  const labelsAt = (position: 'left' | 'right'): Part[] => {
    if (!labels) return [];
    const { style, halo, background, hideOverlap } = labels;
    const isHere = ({ datum: { place } }: Laid): boolean =>
      texts[place] !== '' && (nodes[place].column === 0) === (position === 'left');
    return [
      {
        visible: true,
        position,
        offset: LABEL_DISTANCE,
        smartInvert: false,
        // VChart would also hide every label that lies outside the region.
        overlap: false,
        dataFilter(items: { data: Laid }[]) {
          const own = items.filter(({ data }) => isHere(data));
          return hideOverlap
            ? apart(own, ({ datum }) => textSize(texts[datum.place], style).height - 2)
            : own;
        },
        formatMethod: (_: unknown, node: Laid | Laid['datum']) =>
          texts[((node.datum ?? node) as Laid['datum']).place].split('\n'),
        style: {
          ...fontOf(style),
          lineHeight: lineHeight(style) - 2,
          stroke: halo?.color ?? false,
          lineWidth: halo?.width ?? 0,
          background,
          ellipsis: false,
        },
      },
    ];
  };
  const fill = ({ datum }: Laid): string => datum.color;
  drawing.addSeries(
    {
      type: 'sankey',
      id: idOf(panel, 'flows'),
      regionId: addRegion(panel, drawing, { padding: insets }),
      categoryField: 'place',
      sourceField: 'source',
      targetField: 'target',
      valueField: 'value',
      nodeWidth,
      nodeGap,
      minNodeHeight: 0,
      // With its columns given, VChart moves no node. Left to itself it finds the same ones, and untangles the links.
      ...(ordered
        ? { setNodeLayer: ({ place }: Laid['datum']) => nodes[place].column, crossNodeAlign: 'start' }
        : { nodeAlign: 'justify', iterations: 32 }),
      ...seriesMotion('sankey', panel, drawing),
      emphasis: { enable: true, trigger: 'hover', effect: 'adjacency' },
      node: { style: { fill, lineWidth: 0 }, state: { blur: { fillOpacity: 0.25 } } },
      link: {
        style: { fill, fillOpacity: linkOpacity, thickness: ({ thickness }: Laid) => Math.max(1, thickness) },
        state: {
          hover: { fillOpacity: Math.min(1, linkOpacity + 0.25) },
          blur: { fillOpacity: linkOpacity / 4 },
        },
      },
      label: [...labelsAt('left'), ...labelsAt('right')],
    },
    [
      {
        nodes: nodes.map(rowOf),
        links: links.map((link, place) => ({
          ...rowOf(link, place),
          source: link.source,
          target: link.target,
        })),
      },
    ],
  );
};

export const draw: DrawChart = drawPanels(sankey);
