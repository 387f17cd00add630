import { bars } from '../bars.js';
import { cartesian } from '../cartesian.js';
import { type DrawChart, drawPanels } from '../chart.js';

export const draw: DrawChart = drawPanels(cartesian({ bar: bars }));
