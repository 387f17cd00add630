import { draw as drawScene } from '../builders/echarts/charts/scene.js';
import {
  raceBar,
  raceColumn,
  raceDonut,
  raceLine,
  racePie,
  raceScatter,
} from './charts/generated/echarts.js';
import { map as mapWithOutlines } from './charts/map/with-outlines.js';
import type { ChartModule } from './create-builder.js';

export * from './charts/generated/echarts.js';
export { createBuilder } from './create-builder.js';
export { annotations } from './features/annotations/index.js';
export { customDistribution } from './features/custom-distribution.js';
export { filterCode } from './features/filter-code.js';
export { serializable } from './features/serializable.js';
export { statistics } from './features/statistics/index.js';
export { queries } from './query/index.js';

/** Unlike the full `Builder`'s, it holds its outlines, so that nothing has to be awaited. */
export const map: ChartModule = { name: 'map', chart: mapWithOutlines, draw: drawScene };

/** Every type that is played frame by frame. Each of them also works alone. */
export const races: readonly ChartModule[] = [raceBar, raceColumn, raceLine, raceScatter, racePie, raceDonut];
