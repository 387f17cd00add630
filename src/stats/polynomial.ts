import { band, unitScale, type Fit } from './fit.js';

/** One of the polynomials that are orthogonal over the data, and the recurrence that gives the next. */
interface Term {
  coefficient: number;
  norm: number;
  shift: number;
  carry: number;
}

/**
 * Least squares, by Forsythe's orthogonal polynomials: there is no matrix to invert, so high degrees stay exact.
 * Undefined unless there are more distinct x than `degree`.
 */
export function polynomialFit(xs: ArrayLike<number>, ys: ArrayLike<number>, degree: number): Fit | undefined {
  const count = xs.length;
  const scale = unitScale(xs);
  if (!scale || !(degree >= 0) || !hasDistinct(xs, Math.floor(degree) + 1)) return undefined;

  const us = new Float64Array(xs).map(scale);
  const residuals = new Float64Array(ys);
  let [previous, current] = [new Float64Array(count), new Float64Array(count).fill(1)];
  const terms: Term[] = [];
  for (let k = 0; k <= degree; k++) {
    let [norm, moment, projection] = [0, 0, 0];
    for (let i = 0; i < count; i++) {
      norm += current[i] ** 2;
      moment += us[i] * current[i] ** 2;
      projection += residuals[i] * current[i];
    }
    if (!(norm > 0)) return undefined;
    const term = {
      coefficient: projection / norm,
      norm,
      shift: moment / norm,
      carry: k && norm / terms[k - 1].norm,
    };
    terms.push(term);
    for (let i = 0; i < count; i++) {
      residuals[i] -= term.coefficient * current[i];
      previous[i] = (us[i] - term.shift) * current[i] - term.carry * previous[i];
    }
    [previous, current] = [current, previous];
  }

  const freedom = count - terms.length;
  const variance = residuals.reduce((sum, residual) => sum + residual ** 2, 0) / freedom;
  return {
    at: (x) => evaluate(terms, scale(x)).estimate,
    margin(x, level) {
      const { estimate, leverage } = evaluate(terms, scale(x));
      return band(estimate, variance * leverage, level, freedom);
    },
  };
}

function evaluate(terms: Term[], u: number): { estimate: number; leverage: number } {
  let [estimate, leverage, previous, current] = [0, 0, 0, 1];
  for (const { coefficient, norm, shift, carry } of terms) {
    estimate += coefficient * current;
    leverage += current ** 2 / norm;
    [previous, current] = [current, (u - shift) * current - carry * previous];
  }
  return { estimate, leverage };
}

function hasDistinct(values: ArrayLike<number>, count: number): boolean {
  const seen = new Set<number>();
  for (let i = 0; i < values.length && seen.size < count; i++) seen.add(values[i]);
  return seen.size >= count;
}
