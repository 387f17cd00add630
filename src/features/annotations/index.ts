import type { Annotation } from '../../../builders/model/index.js';
import type { Plot } from '../../resolve/cartesian/plot.js';
import type { ChartContext } from '../../resolve/context.js';
import { areaAnnotations } from './areas.js';
import { differenceAnnotations } from './differences.js';
import { pointAnnotations } from './points.js';
import { ruleAnnotations, ruleValues } from './rules.js';
import { totalAnnotations } from './totals.js';

const resolvers = [
  areaAnnotations,
  ruleAnnotations,
  differenceAnnotations,
  pointAnnotations,
  totalAnnotations,
];

/** Lines, areas, notes on points, differences and stack totals. */
export const annotations = {
  name: 'annotations',
  /** The values that an axis has to reach for its lines to be seen. */
  valuesOn: ruleValues,
  resolve: (plot: Plot, context: ChartContext): Annotation[] =>
    resolvers.flatMap<Annotation>((resolve) => resolve(plot, context)),
} as const;
