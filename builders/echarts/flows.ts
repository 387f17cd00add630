import type { GraphPanel, Insets, SankeyPanel } from '../model/index.js';
import type { Drawing, MarkLookup } from './drawing.js';
import { labelOption } from './labels.js';
import { timings } from './motion.js';
import { type Placement, placementOf } from './placement.js';

type Flow = SankeyPanel | GraphPanel;

export function flowBox(panel: Flow, insets: Insets, drawing: Drawing): Placement {
  const box = placementOf(panel, drawing);
  // ECharts throws on a sankey whose box is exactly empty, as it may be in a collapsed panel or element.
  for (const side of ['top', 'right', 'bottom', 'left'] as const) box[side] += insets[side] + 0.001;
  return box;
}

/** What a sankey and a graph share. Nodes are known by their places, as names may repeat. */
export function flowSeries(panel: Flow, texts: readonly string[], drawing: Drawing): object {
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

export const flowLookup =
  (panel: Flow): MarkLookup =>
  (dataIndex, dataType) => {
    const { marks, index } = (dataType === 'edge' ? panel.links : panel.nodes)[dataIndex];
    return { panel, marks, index };
  };
