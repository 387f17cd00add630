import { cartesian } from '../cartesian.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { customBars } from '../custom-marks.js';

/** ECharts' own bars float on unseen ones, which allows only one of a series in each category. */
export const draw: DrawChart = drawPanels(cartesian({ bar: { add: customBars } }));
