import type { CurveAnnotation } from '../../../builders/model/index.js';
import { inkOn } from '../../../builders/shared/color.js';
import { listOf } from '../../../builders/shared/utils.js';
import { pathOf } from '../../document/conform.js';
import { mergeBeneath } from '../../document/merge.js';
import type {
  LinearRegressionLine,
  PolynomialRegressionLine,
  RegressionDefaults,
} from '../../document/types/annotations.js';
import type { ChartContext } from '../../resolve/context.js';
import { Extent } from '../../resolve/scales/extent.js';
import { type Fit, logisticFit, lowessFit, polynomialFit } from '../../stats/regression.js';
import { curvePainter } from './shapes.js';

type CurveKind = keyof RegressionDefaults;
export type CurveOptions = LinearRegressionLine & PolynomialRegressionLine;

/** The entries of one kind that are switched on, over the theme's defaults. */
export function curveEntries(kind: CurveKind, { options }: ChartContext): CurveOptions[] {
  const entries = listOf<CurveOptions>(options[kind]).map((entry) =>
    mergeBeneath<CurveOptions>(options.regressionLine?.[kind], entry),
  );
  return entries.filter(({ enable }) => enable !== false);
}

const SAMPLES = 80;

/** Evenly spaced on the axis, which on a log axis is by ratio. */
export function sampleAlong(min: number, max: number, isLog = false): number[] {
  return Array.from({ length: SAMPLES + 1 }, (_, i) =>
    isLog ? min * (max / min) ** (i / SAMPLES) : min + ((max - min) * i) / SAMPLES,
  );
}

/** A curve through values; `placeCurve` moves it to positions once the scales are known. */
export function curveOf(
  entry: CurveOptions,
  xs: number[],
  ys: number[],
  seriesColor: string,
  { theme }: ChartContext,
): CurveAnnotation {
  const { color = seriesColor, text, shadowBlur, shadowColor, shadowOffsetX, shadowOffsetY } = entry;
  const hasShadow = (shadowBlur ?? shadowColor ?? shadowOffsetX ?? shadowOffsetY) !== undefined;
  const ink = inkOn(theme.surfaceColor, color) === color ? color : theme.textPrimary;
  return {
    kind: 'curve',
    painter: curvePainter,
    path: pathOf(entry),
    xs,
    ys,
    stroke: { color, width: entry.lineWidth ?? 2, dash: entry.lineDash ?? [] },
    shadow: hasShadow
      ? { color: shadowColor ?? color, blur: shadowBlur ?? 4, x: shadowOffsetX ?? 0, y: shadowOffsetY ?? 0 }
      : undefined,
    note: text
      ? {
          text,
          style: {
            color: entry.textColor ?? ink,
            fontSize: entry.textFontSize ?? 12,
            fontWeight: entry.textFontWeight ?? 400,
          },
        }
      : undefined,
  };
}

export const fitters = {
  linearRegressionLine: (xs, ys) => polynomialFit(xs, ys, 1),
  polynomialRegressionLine: (xs, ys, { degree = 2 }) => polynomialFit(xs, ys, Math.round(degree)),
  lowessRegressionLine: (xs, ys) => lowessFit(xs, ys),
  logisticRegressionLine: (xs, ys) => logisticFit(xs, ys),
} satisfies Partial<Record<CurveKind, (xs: number[], ys: number[], entry: CurveOptions) => Fit | undefined>>;

export type FitKind = keyof typeof fitters;

export interface PointSet {
  xs: ArrayLike<number>;
  ys: ArrayLike<number>;
  color: string;
}

/** Each requested fit, through each set of points. */
export function fitCurves(
  kinds: readonly FitKind[],
  pointSets: () => PointSet[],
  isLogX: boolean,
  context: ChartContext,
): CurveAnnotation[] {
  const requests = kinds.flatMap((kind) => curveEntries(kind, context).map((entry) => ({ kind, entry })));
  const points = requests.length > 0 ? pointSets().map(completePairs) : [];
  return requests.flatMap(({ kind, entry }) => {
    const curves = points.flatMap(({ xs, ys, color }) => {
      const fit = fitters[kind](xs, ys, entry);
      if (!fit) {
        context.report.warn(
          'too-few-points',
          pathOf(entry),
          `A series of ${xs.length} points cannot carry this fit, so it has none. It needs more distinct x values.`,
        );
        return [];
      }
      const { min, max } = new Extent().addAll(xs);
      const along = sampleAlong(min, max, isLogX);
      const curve = curveOf(
        entry,
        along,
        along.map((x) => fit.at(x)),
        color,
        context,
      );
      return {
        ...curve,
        band: entry.confidenceIntervalVisible ? bandOf(fit, curve, entry, context) : undefined,
      };
    });
    return curves.map((curve, i) => (i === 0 ? curve : { ...curve, note: undefined }));
  });
}

function bandOf(
  fit: Fit,
  { xs, stroke }: CurveAnnotation,
  entry: CurveOptions,
  { report }: ChartContext,
): CurveAnnotation['band'] {
  const margins = xs.map((x) => fit.margin(x, entry.confidenceLevel ?? 0.95));
  if (!margins.flat().every(Number.isFinite)) {
    report.warn(
      'too-few-points',
      pathOf(entry, 'confidenceIntervalVisible'),
      'There are too few points to say how sure the fit is, so it has no band.',
    );
    return undefined;
  }
  return {
    color: entry.confidenceIntervalColor ?? stroke.color,
    opacity: entry.confidenceIntervalOpacity ?? 0.2,
    lows: margins.map(([low]) => low),
    highs: margins.map(([, high]) => high),
  };
}

function completePairs(pointSet: PointSet): { xs: number[]; ys: number[]; color: string } {
  const [xs, ys]: number[][] = [[], []];
  for (let i = 0; i < pointSet.xs.length; i++) {
    if (Number.isNaN(pointSet.xs[i] + pointSet.ys[i])) continue;
    xs.push(pointSet.xs[i]);
    ys.push(pointSet.ys[i]);
  }
  return { xs, ys, color: pointSet.color };
}
