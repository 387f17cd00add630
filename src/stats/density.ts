import { countBelow, countUpTo, quantile } from './quantiles.js';

/** Bandwidths beyond which a Gaussian kernel adds nothing that can be seen. */
const REACH = 6;

/** A Gaussian kernel density estimate, with Silverman's bandwidth. */
export function kernelDensity(sorted: Float64Array): (x: number) => number {
  if (sorted.length === 0) return () => 0;
  const width = bandwidth(sorted);
  // Samples far closer than a bandwidth act as one, so the cost of a point does not grow with their count.
  const centres: number[] = [];
  const weights: number[] = [];
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    let offsets = 0;
    while (end < sorted.length && sorted[end] - sorted[start] <= width / 50)
      offsets += sorted[end++] - sorted[start];
    centres.push(sorted[start] + offsets / (end - start));
    weights.push(end - start);
  }
  return (x) => {
    let sum = 0;
    const end = countUpTo(centres, x + REACH * width);
    for (let i = countBelow(centres, x - REACH * width); i < end; i++) {
      sum += weights[i] * Math.exp(-0.5 * ((x - centres[i]) / width) ** 2);
    }
    return sum / (sorted.length * width * Math.sqrt(2 * Math.PI));
  };
}

/** The share of the samples at or below `x`. */
export function ecdf(sorted: ArrayLike<number>): (x: number) => number {
  return (x) => countUpTo(sorted, x) / (sorted.length || 1);
}

function bandwidth(sorted: Float64Array): number {
  const { length, 0: least } = sorted;
  const mean = sorted.reduce((sum, value) => sum + (value - least), 0) / length;
  const deviation = Math.sqrt(
    sorted.reduce((sum, value) => sum + (value - least - mean) ** 2, 0) / (length - 1),
  );
  const spread = Math.min(deviation, (quantile(sorted, 0.75) - quantile(sorted, 0.25)) / 1.34);
  return 0.9 * (spread || deviation || Math.abs(least) / 10 || 1) * length ** -0.2;
}
