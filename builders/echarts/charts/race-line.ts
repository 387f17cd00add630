import { cartesian } from '../cartesian.js';
import type { DrawChart } from '../chart.js';
import { lines } from '../lines.js';
import { drawFrames } from '../player.js';

export const draw: DrawChart = drawFrames(cartesian({ line: lines }));
