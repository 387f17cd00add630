import type { GraphSeriesOption } from 'echarts';
import { fitGraph, NAME_DISTANCE } from '../../layout/graph-fit.js';
import type { GraphPanel } from '../../model/index.js';
import { type DrawChart, drawPanels } from '../chart.js';
import type { Component, PanelBuilder } from '../drawing.js';
import { flowBox, flowLookup, flowSeries } from '../flows.js';

const graph: PanelBuilder<GraphPanel> = (panel, drawing) => {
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
    ...flowBox(panel, insets, drawing),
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
    flowLookup(panel),
  );
};

export const draw: DrawChart = drawPanels(graph);
