import { bars } from '../bars.js';
import { cartesian } from '../cartesian.js';
import type { DrawChart } from '../chart.js';
import { drawFrames } from '../player.js';

export const draw: DrawChart = drawFrames(cartesian({ bar: bars }));
