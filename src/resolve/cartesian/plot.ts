import type { Annotation, CurveAnnotation, Series } from '../../../builders/model/index.js';
import { useFeature } from '../../features/features.js';
import type { ChartContext, VisibleFacet } from '../context.js';
import type { Layer } from '../marks/layers.js';
import type { Scale } from '../scales/scale.js';

/** A panel, as annotations see it. */
export interface Plot {
  facet: VisibleFacet;
  x: Scale;
  y: Scale;
  horizontal: boolean;
  /** Marks lie anywhere along both axes, and not in categories. */
  scattered?: boolean;
  /** `layers[i]` became `series[i]`. */
  layers: readonly Layer[];
  series: readonly Series[];
}

export const resolveAnnotations = (plot: Plot, context: ChartContext): Annotation[] =>
  useFeature('annotations', context)?.resolve(plot, context) ?? [];

/** The values that annotations name on an axis, which it widens to include. */
export const annotatedValues = (axis: 'x' | 'y', context: ChartContext): unknown[] =>
  context.features.annotations?.valuesOn(axis, context) ?? [];

type Position = (value: number) => number;

export function placeCurve(curve: CurveAnnotation, x: Position, y: Position): CurveAnnotation {
  const { xs, ys, band } = curve;
  return {
    ...curve,
    xs: xs.map(x),
    ys: ys.map(y),
    band: band && { ...band, lows: band.lows.map(y), highs: band.highs.map(y) },
  };
}
