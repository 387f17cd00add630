import type { Live } from './addon.js';
import type { MountedChart } from './api.js';

/** The inside of each chart that is not disposed of, for the code that its methods load. */
export const lives = new WeakMap<MountedChart, Live>();
