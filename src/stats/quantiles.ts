/** The five numbers of a box plot. `min` and `max` are the ends of the whiskers. */
export interface Summary {
  min: number;
  q1: number;
  median: number;
  q3: number;
  max: number;
  outliers: number[];
}

/** Interpolates linearly between observations. NaN when there are none. */
export function quantile(sorted: ArrayLike<number>, p: number): number {
  const position = (sorted.length - 1) * Math.min(1, Math.max(0, p));
  // A position such as 100 × 0.07 must land on its observation, not a hair past it.
  const index = Math.floor(position + 1e-9);
  const share = position - index;
  return share < 1e-9 ? (sorted[index] ?? NaN) : sorted[index] + (sorted[index + 1] - sorted[index]) * share;
}

/** `whiskers` sets the fences: a multiple of the interquartile range, or a pair of quantiles. */
export function summarize(sorted: Float64Array, whiskers: number | readonly [number, number]): Summary {
  const [q1, median, q3] = [0.25, 0.5, 0.75].map((p) => quantile(sorted, p));
  const fences =
    typeof whiskers === 'number'
      ? [q1 - whiskers * (q3 - q1), q3 + whiskers * (q3 - q1)]
      : whiskers.map((p) => quantile(sorted, p));
  // An observation on a fence is inside it, whichever way the arithmetic rounded.
  const slack = (q3 - q1) * 1e-12;
  const start = countBelow(sorted, Math.min(q1, ...fences) - slack);
  const end = countUpTo(sorted, Math.max(q3, ...fences) + slack);
  return {
    min: Math.min(q1, sorted[start]),
    q1,
    median,
    q3,
    max: Math.max(q3, sorted[end - 1]),
    outliers: [...sorted.subarray(0, start), ...sorted.subarray(end)],
  };
}

export function countBelow(sorted: ArrayLike<number>, value: number): number {
  return bisect(sorted, value, false);
}

export function countUpTo(sorted: ArrayLike<number>, value: number): number {
  return bisect(sorted, value, true);
}

function bisect(sorted: ArrayLike<number>, value: number, inclusive: boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value || (inclusive && sorted[middle] === value)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export type BoxValues = ReturnType<typeof summarize>;
