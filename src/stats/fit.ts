import { criticalT } from './student.js';

/** A curve fitted to points. */
export interface Fit {
  at(x: number): number;
  /** The confidence band of the mean at `x`, for a level such as 0.95. */
  margin(x: number, level: number): [low: number, high: number];
}

export function extent(values: ArrayLike<number>): [min: number, max: number] {
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] < min) min = values[i];
    if (values[i] > max) max = values[i];
  }
  return [min, max];
}

/** Maps the range of `xs` onto -1..1, where sums of powers keep their digits. Undefined when there is no range. */
export function unitScale(xs: ArrayLike<number>): ((x: number) => number) | undefined {
  const [min, max] = extent(xs);
  return max > min ? (x) => ((x - min) / (max - min)) * 2 - 1 : undefined;
}

/** The band around an estimate. With no freedom left, the curve passes through every point and has none. */
export function band(estimate: number, variance: number, level: number, freedom: number): [number, number] {
  const half = freedom > 0 && variance > 0 ? criticalT(level, freedom) * Math.sqrt(variance) : 0;
  return [estimate - half, estimate + half];
}
