import { definitions } from './charts/generated/definitions.js';
import { annotations } from './features/annotations/index.js';
import { customDistribution } from './features/custom-distribution.js';
import { filterCode } from './features/filter-code.js';
import { statistics } from './features/statistics/index.js';
import type { Kit } from './kit.js';
import { queries } from './query/index.js';

/** Every chart type and every feature. */
export const fullKit: Kit = {
  charts: definitions,
  features: { annotations, statistics, customDistribution, filterCode, queries },
};
