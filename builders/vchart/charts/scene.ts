import type { ScenePanel } from '../../model/index.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { addScene } from '../scene.js';

export const draw: DrawChart = drawPanels<ScenePanel>((panel, drawing) => addScene(panel, panel, drawing));
