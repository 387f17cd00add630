import type { GraphSeriesOption, SankeySeriesOption } from 'echarts';
import { fitSankey } from '../layout/flow-fit.js';
import { fitGraph, NAME_DISTANCE } from '../layout/graph-fit.js';
import type { GraphPanel, Insets, SankeyPanel } from '../model/index.js';
import type { Component, Drawing, MarkLookup, PanelBuilder } from './drawing.js';
import { labelOption } from './labels.js';
import { timings } from './motion.js';
import { type Placement, placementOf } from './placement.js';

type Flow = SankeyPanel | GraphPanel;

function boxOf(panel: Flow, insets: Insets, drawing: Drawing): Placement {
  const box = placementOf(panel, drawing);
  // ECharts throws on a sankey whose box is exactly empty, as it may be in a collapsed panel or element.
  for (const side of ['top', 'right', 'bottom', 'left'] as const) box[side] += insets[side] + 0.001;
  return box;
}

/** What a sankey and a graph share. Nodes are known by their places, as names may repeat. */
function flowSeries(panel: Flow, texts: readonly string[], drawing: Drawing): object {
  const labels = panel.nodes[0]?.marks.labels;
  return {
    type: panel.kind,
    id: `${panel.kind} ${panel.row}.${panel.column}`,
    ...(drawing.option.animation && timings(drawing.model, panel.nodes.length)),
    draggable: false,
    label: labels ? labelOption(labels, (dataIndex) => texts[dataIndex]) : { show: false },
    labelLayout: { hideOverlap: labels?.hideOverlap ?? true },
    emphasis: {
      focus: 'adjacency',
      label: { show: labels !== undefined },
      lineStyle: { opacity: Math.min(1, panel.linkOpacity + 0.25) },
    },
    blur: { itemStyle: { opacity: 0.25 }, label: { opacity: 0.25 } },
  };
}

const lookup =
  (panel: Flow): MarkLookup =>
  (dataIndex, dataType) => {
    const { marks, index } = (dataType === 'edge' ? panel.links : panel.nodes)[dataIndex];
    return { panel, marks, index };
  };

export const sankey: PanelBuilder<SankeyPanel> = (panel, drawing) => {
  const { nodes, links, ordered, linkOpacity } = panel;
  if (nodes.length === 0) return;
  const { insets, texts, nodeWidth, nodeGap } = fitSankey(panel, drawing.layout.plot, drawing.layout.canvas);
  drawing.addSeries(
    {
      ...flowSeries(panel, texts, drawing),
      ...boxOf(panel, insets, drawing),
      nodeWidth,
      nodeGap,
      layoutIterations: ordered ? 0 : 32,
      lineStyle: { opacity: linkOpacity },
      data: nodes.map(({ size, color, column }, place) => ({
        id: String(place),
        name: String(place),
        value: size,
        depth: column,
        itemStyle: { color },
        label: texts[place] ? { position: column === 0 ? 'left' : 'right' } : { show: false },
      })),
      links: links.map(({ source, target, size, color }) => ({
        source,
        target,
        value: size,
        lineStyle: { color },
      })),
    } as SankeySeriesOption,
    lookup(panel),
  );
};

export const graph: PanelBuilder<GraphPanel> = (panel, drawing) => {
  const { nodes, links, directed, linkOpacity } = panel;
  if (nodes.length === 0) return;
  const { layout, names, model } = drawing;
  const { insets, places, texts, sides, diameter, thickness, arrowSize } = fitGraph(
    panel,
    layout.plot,
    layout.canvas,
  );
  // On unseen axes the nodes fill the plot whatever its proportions, which a graph's own view would distort.
  const gridIndex = drawing.add('grid', {
    ...boxOf(panel, insets, drawing),
    outerBoundsMode: 'none',
  } as Component<'grid'>);
  const axis = { gridIndex, type: 'value', min: 0, max: 1, show: false } as const;
  drawing.addSeries(
    {
      ...flowSeries(panel, texts, drawing),
      coordinateSystem: 'cartesian2d',
      xAxisIndex: drawing.add('xAxis', { ...axis }),
      yAxisIndex: drawing.add('yAxis', { ...axis, inverse: true }),
      // Through these the legend switches nodes off.
      categories: names.map((name) => ({ name })),
      edgeSymbol: ['none', directed ? 'arrow' : 'none'],
      itemStyle: { borderColor: model.surface, borderWidth: 1 },
      // Two links between the same nodes bend apart.
      lineStyle: { opacity: linkOpacity, curveness: 0.1 },
      data: nodes.map(({ marks, index, weight, color }, place) => ({
        id: String(place),
        name: String(place),
        value: [places[place].x, places[place].y, marks.values[index]],
        symbolSize: diameter(weight),
        itemStyle: { color },
        // A label with no room is shown while its node is hovered.
        label: {
          position: sides[place] ?? 'top',
          distance: NAME_DISTANCE,
          ...(!sides[place] && { show: false }),
        },
        ...(marks.colorIndex >= 0 && { category: marks.colorIndex }),
      })),
      links: links.map(({ source, target, size, weight, color }) => ({
        source,
        target,
        value: size,
        symbolSize: arrowSize(weight),
        lineStyle: { color, width: thickness(weight) },
      })),
    } as GraphSeriesOption,
    lookup(panel),
  );
};
