import { layOutGraph } from '../../layout/graph-scene.js';
import type { GraphPanel, Scene } from '../../model/index.js';
import { type DrawChart, drawPanels } from '../chart.js';
import type { PanelBuilder } from '../drawing.js';
import { addScene } from '../scene.js';

/** VChart has no series for a network, so it is drawn as a scene. */
const graph: PanelBuilder<GraphPanel> = (panel, drawing) => {
  const layOut: Scene['layOut'] = ({ plot, surface }) =>
    panel.nodes.length > 0 ? layOutGraph(panel, plot, drawing.context.canvas, surface) : [];
  addScene(panel, { runs: panel.runs, layOut }, drawing);
};

export const draw: DrawChart = drawPanels(graph);
