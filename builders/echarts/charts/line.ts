import { cartesian } from '../cartesian.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { lines } from '../lines.js';

export const draw: DrawChart = drawPanels(cartesian({ line: lines }));
