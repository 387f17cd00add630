import type { DrawChart } from '../chart.js';
import { drawFrames } from '../player.js';
import { pie } from './pie.js';

export const draw: DrawChart = drawFrames(pie);
