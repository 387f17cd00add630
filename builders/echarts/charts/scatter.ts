import { cartesian } from '../cartesian.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { points } from '../points.js';

export const draw: DrawChart = drawPanels(cartesian({ point: points }));
