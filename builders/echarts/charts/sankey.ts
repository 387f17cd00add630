import type { SankeySeriesOption } from 'echarts';
import { fitSankey } from '../../layout/flow-fit.js';
import type { SankeyPanel } from '../../model/index.js';
import { type DrawChart, drawPanels } from '../chart.js';
import type { PanelBuilder } from '../drawing.js';
import { flowBox, flowLookup, flowSeries } from '../flows.js';

const sankey: PanelBuilder<SankeyPanel> = (panel, drawing) => {
  const { nodes, links, ordered, linkOpacity } = panel;
  if (nodes.length === 0) return;
  const { insets, texts, nodeWidth, nodeGap } = fitSankey(panel, drawing.layout.plot, drawing.layout.canvas);
  drawing.addSeries(
    {
      ...flowSeries(panel, texts, drawing),
      ...flowBox(panel, insets, drawing),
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
    flowLookup(panel),
  );
};

export const draw: DrawChart = drawPanels(sankey);
