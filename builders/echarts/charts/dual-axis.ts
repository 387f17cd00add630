import { bars } from '../bars.js';
import { cartesian } from '../cartesian.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { lines } from '../lines.js';
import { points } from '../points.js';

export const draw: DrawChart = drawPanels(cartesian({ bar: bars, line: lines, point: points }));
