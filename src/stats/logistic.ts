import { band, extent, unitScale, type Fit } from './fit.js';

/** A trace of a penalty on the slope, which would grow for ever where x separates the outcomes perfectly. */
const RIDGE = 1e-7;

const sigmoid = (z: number): number => 1 / (1 + Math.exp(-z));

/** Logistic regression by Newton's method. Values of y outside 0..1 are rescaled to their range. */
export function logisticFit(xs: ArrayLike<number>, ys: ArrayLike<number>): Fit | undefined {
  const scale = unitScale(xs);
  const [min, max] = extent(ys);
  if (!scale || min === max) return undefined;
  const [floor, span] = min >= 0 && max <= 1 ? [0, 1] : [min, max - min];
  const us = new Float64Array(xs).map(scale);
  const shares = new Float64Array(ys).map((y) => (y - floor) / span);

  let [intercept, slope] = [0, 0];
  let state = measure(us, shares, intercept, slope);
  for (let round = 0, stride = 1; round < 100; round++) {
    const { weight, centre, spread, residual, tilt } = state;
    const slopeStep = (stride * (tilt - centre * residual)) / spread;
    const interceptStep = (stride * residual) / weight - centre * slopeStep;
    if (!(Math.abs(slopeStep) + Math.abs(interceptStep) > 1e-7)) break;
    const next = measure(us, shares, intercept + interceptStep, slope + slopeStep);
    if (next.loss <= state.loss && next.weight > 0) {
      [intercept, slope, state, stride] = [intercept + interceptStep, slope + slopeStep, next, 1];
    } else stride /= 4;
  }

  const freedom = us.length - 2;
  // Outcomes of 0 and 1 have a known variance; for anything else it is estimated from the residuals.
  const dispersion = shares.every((share) => share === 0 || share === 1) ? 1 : state.pearson / freedom;
  const toY = (z: number): number => floor + span * sigmoid(z);
  return {
    at: (x) => toY(intercept + slope * scale(x)),
    margin(x, level) {
      const variance = dispersion * (1 / state.weight + (scale(x) - state.centre) ** 2 / state.spread);
      const [low, high] = band(intercept + slope * scale(x), variance, level, freedom);
      return [toY(low), toY(high)];
    },
  };
}

/** The loss of a line, with its gradient (`residual`, `tilt`) and curvature (`weight`, `centre`, `spread`). */
function measure(us: Float64Array, shares: Float64Array, intercept: number, slope: number) {
  let [weight, first, second, residual, pearson] = [0, 0, 0, 0, 0];
  let [loss, tilt] = [(RIDGE * slope ** 2) / 2, -RIDGE * slope];
  for (let i = 0; i < us.length; i++) {
    const z = intercept + slope * us[i];
    const odds = Math.exp(-Math.abs(z));
    const variance = odds / (1 + odds) ** 2;
    const error = shares[i] - (z > 0 ? 1 : odds) / (1 + odds);
    loss += Math.max(z, 0) + Math.log1p(odds) - shares[i] * z;
    weight += variance;
    first += variance * us[i];
    second += variance * us[i] ** 2;
    residual += error;
    tilt += error * us[i];
    pearson += error ** 2 / Math.max(variance, 1e-9);
  }
  const centre = first / weight;
  return { loss, weight, centre, spread: second - first * centre + RIDGE, residual, tilt, pearson };
}
