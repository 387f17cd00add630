import type { CurveAnnotation } from '../../builders/model/index.js';
import { inkOn } from '../../builders/shared/color.js';
import { listOf, pathOf } from '../document/conform.js';
import { mergeBeneath } from '../document/merge.js';
import type {
  LinearRegressionLine,
  PolynomialRegressionLine,
  RegressionDefaults,
} from '../document/types/annotations.js';
import { type Fit, logisticFit, lowessFit, polynomialFit } from '../stats/regression.js';
import { Extent } from './scales/extent.js';
import type { Scene } from './scene.js';

type CurveKind = keyof RegressionDefaults;
export type CurveOptions = LinearRegressionLine & PolynomialRegressionLine;

/** The entries of one kind that are switched on, over the theme's defaults. */
export function curveEntries(kind: CurveKind, { options }: Scene): CurveOptions[] {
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
  { look }: Scene,
): CurveAnnotation {
  const { color = seriesColor, text, shadowBlur, shadowColor, shadowOffsetX, shadowOffsetY } = entry;
  const hasShadow = (shadowBlur ?? shadowColor ?? shadowOffsetX ?? shadowOffsetY) !== undefined;
  const ink = inkOn(look.surfaceColor, color) === color ? color : look.textPrimary;
  return {
    kind: 'curve',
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

const fitters = {
  linearRegressionLine: (xs, ys) => polynomialFit(xs, ys, 1),
  polynomialRegressionLine: (xs, ys, { degree = 2 }) => polynomialFit(xs, ys, Math.round(degree)),
  lowessRegressionLine: (xs, ys) => lowessFit(xs, ys),
  logisticRegressionLine: (xs, ys) => logisticFit(xs, ys),
} satisfies Partial<Record<CurveKind, (xs: number[], ys: number[], entry: CurveOptions) => Fit | undefined>>;

export type FitKind = keyof typeof fitters;

export const FIT_KINDS = Object.keys(fitters) as FitKind[];

export interface Cloud {
  xs: ArrayLike<number>;
  ys: ArrayLike<number>;
  color: string;
}

/** Each requested fit, through each cloud of points. */
export function fitCurves(
  kinds: readonly FitKind[],
  clouds: () => Cloud[],
  isLogX: boolean,
  scene: Scene,
): CurveAnnotation[] {
  const requests = kinds.flatMap((kind) => curveEntries(kind, scene).map((entry) => ({ kind, entry })));
  const points = requests.length > 0 ? clouds().map(completePairs) : [];
  return requests.flatMap(({ kind, entry }) => {
    const curves = points.flatMap(({ xs, ys, color }) => {
      const fit = fitters[kind](xs, ys, entry);
      if (!fit) {
        scene.report.warn(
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
        scene,
      );
      return {
        ...curve,
        band: entry.confidenceIntervalVisible ? bandOf(fit, curve, entry, scene) : undefined,
      };
    });
    return curves.map((curve, i) => (i === 0 ? curve : { ...curve, note: undefined }));
  });
}

function bandOf(
  fit: Fit,
  { xs, stroke }: CurveAnnotation,
  entry: CurveOptions,
  { report }: Scene,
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

function completePairs(cloud: Cloud): { xs: number[]; ys: number[]; color: string } {
  const [xs, ys]: number[][] = [[], []];
  for (let i = 0; i < cloud.xs.length; i++) {
    if (Number.isNaN(cloud.xs[i] + cloud.ys[i])) continue;
    xs.push(cloud.xs[i]);
    ys.push(cloud.ys[i]);
  }
  return { xs, ys, color: cloud.color };
}
