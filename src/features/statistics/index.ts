import type { CurveAnnotation } from '../../../builders/model/index.js';
import { pick } from '../../data/grouping.js';
import type { ChartContext } from '../../resolve/context.js';
import type { Layer } from '../../resolve/marks/layers.js';
import { fitCurves, type FitKind, fitters, type PointSet } from './curves.js';
import { distributionCurves } from './distributions.js';

/** Polynomial fits over the total of each category's columns. */
function columnFits(
  columns: readonly Layer[],
  categoryCount: number,
  stops: Float64Array | undefined,
  context: ChartContext,
): CurveAnnotation[] {
  const totalsOf = (): PointSet[] => {
    const totals = new Float64Array(categoryCount).fill(NaN);
    for (const { data } of columns) {
      data.values.forEach(
        (value, i) =>
          Number.isNaN(value) || (totals[data.categories[i]] = (totals[data.categories[i]] || 0) + value),
      );
    }
    const places = totals.map((_, i) => i);
    return [{ xs: stops ? pick(stops, places) : places, ys: totals, color: context.theme.textPrimary }];
  };
  return fitCurves(['polynomialRegressionLine'], totalsOf, false, context);
}

/** Fitted lines, and a histogram's curves. */
export const statistics = {
  name: 'statistics',
  columnFits,
  pointFits: (pointSets: () => PointSet[], context: ChartContext): CurveAnnotation[] =>
    fitCurves(Object.keys(fitters) as FitKind[], pointSets, context.options.xAxis?.log ?? false, context),
  distributionCurves,
} as const;
