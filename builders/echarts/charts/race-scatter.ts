import { cartesian } from '../cartesian.js';
import type { DrawChart } from '../chart.js';
import { drawFrames } from '../player.js';
import { points } from '../points.js';

export const draw: DrawChart = drawFrames(cartesian({ point: points }));
