import { pick } from '../../data/grouping.js';
import type { AreaStyle } from '../../document/types/marks.js';
import type { ChartContext } from '../context.js';
import type { Layer } from '../marks/layers.js';
import { styledOf } from '../marks/series.js';
import { matchWhole } from '../style/entries.js';
import type { Plot } from './plot.js';

export function positionsOf(categories: Int32Array, { x: { axis } }: Plot): ArrayLike<number> {
  return axis.kind === 'band' ? categories : pick(axis.stops!.positions, categories);
}

export const areaEntry = (layer: Layer, context: ChartContext): AreaStyle =>
  matchWhole(context.options.areaStyle, styledOf(layer, context), context.selections);
