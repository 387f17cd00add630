import { describe, expect, test } from 'vitest';
import { logisticFit, lowessFit, polynomialFit } from '../../src/stats/regression.js';

// Anscombe, "Graphs in Statistical Analysis", 1973.
const x = [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5];
const quartet = [
  [x, [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68]],
  [x, [9.14, 8.14, 8.74, 8.77, 9.26, 8.1, 6.13, 3.1, 9.13, 7.26, 4.74]],
  [x, [7.46, 6.77, 12.74, 7.11, 7.81, 8.84, 6.08, 5.39, 8.15, 6.42, 5.73]],
  [
    [8, 8, 8, 8, 8, 8, 8, 19, 8, 8, 8],
    [6.58, 5.76, 7.71, 8.84, 8.47, 7.04, 5.25, 12.5, 5.56, 7.91, 6.89],
  ],
];
const range = (length: number) => Array.from({ length }, (_, i) => i);

describe('polynomialFit', () => {
  test.each(quartet)("gives Anscombe's line, whose intercept has a standard error of 1.125", (xs, ys) => {
    const fit = polynomialFit(xs, ys, 1)!;
    expect(fit.at(0)).toBeCloseTo(3, 2);
    expect(fit.at(1) - fit.at(0)).toBeCloseTo(0.5, 2);
    const [low, high] = fit.margin(0, 0.95);
    expect((high - low) / 2 / 2.262).toBeCloseTo(1.125, 2);
  });

  test('recovers a quintic far from zero', () => {
    const curve = (i: number) => (i - 3) * (i - 8) * (i - 11) * (i - 15) * i;
    const xs = range(20).map((i) => 1e12 + i);
    expect(polynomialFit(xs, range(20).map(curve), 5)!.at(1e12 + 4.5)).toBeCloseTo(curve(4.5), 6);
  });

  test('needs more distinct x than its degree', () => {
    expect(polynomialFit([1, 1, 2, 2], [1, 2, 3, 4], 2)).toBeUndefined();
    expect(polynomialFit([0, 2], [0, 4], 1)!.margin(1, 0.95)).toEqual([2, 2]);
  });
});

describe('logisticFit', () => {
  test('reproduces the observed shares of two groups', () => {
    const fit = logisticFit([0, 0, 0, 0, 1, 1, 1, 1, 1], [1, 0, 0, 0, 1, 1, 1, 1, 0])!;
    expect(fit.at(0)).toBeCloseTo(0.25, 5);
    expect(fit.at(1)).toBeCloseTo(0.8, 5);
    // The log odds of 1 in 4 have a variance of 1/1 + 1/3, and t is 2.365 at 7 degrees of freedom.
    const high = fit.margin(0, 0.95)[1];
    expect(Math.log(high / (1 - high))).toBeCloseTo(Math.log(1 / 3) + 2.365 * Math.sqrt(4 / 3), 2);
  });

  test('survives perfect separation, and rescales y', () => {
    const fit = logisticFit([1, 2, 3, 4], [10, 10, 50, 50])!;
    expect(fit.at(1)).toBeCloseTo(10, 3);
    expect(fit.at(2.5)).toBeCloseTo(30, 3);
    expect(fit.at(4)).toBeCloseTo(50, 3);
    expect(fit.margin(2, 0.95).every((y) => y >= 10 && y <= 50)).toBe(true);
  });
});

describe('lowessFit', () => {
  test.each([3, 11, 5000])('leaves a line of %d points straight', (count) => {
    const xs = range(count).map((i) => 1e12 + i);
    const ys = range(count).map((i) => 3 * i + 1);
    for (const i of [0, 1.5, count - 1]) expect(lowessFit(xs, ys)!.at(1e12 + i)).toBeCloseTo(3 * i + 1, 5);
  });

  test("matches R's loess on the stopping distances of cars (Ezekiel, 1930)", () => {
    const speed =
      '4 4 7 7 8 9 10 10 10 11 11 12 12 12 12 13 13 13 13 14 14 14 14 15 15 15 16 16 17 17 17 18 18 18 18 19 19 19 20 20 20 20 20 22 23 24 24 24 24 25';
    const distance =
      '2 10 4 22 16 10 18 26 34 17 28 14 20 24 28 26 34 34 46 26 36 60 80 20 26 54 32 40 32 40 50 42 56 76 84 36 46 68 32 48 52 56 64 66 54 70 92 93 120 85';
    const fit = lowessFit(speed.split(' ').map(Number), distance.split(' ').map(Number))!;
    // R 4.2.2: predict(loess(dist ~ speed, cars, span = 0.5, degree = 1, surface = "direct"), se = TRUE)
    for (const [at, mean, error] of [
      [5, 7.918598, 7.409335],
      [10, 21.389603, 4.006753],
      [15, 40.810606, 3.544419],
      [20, 56.558905, 3.818483],
      [25, 90.728311, 7.037077],
    ]) {
      expect(fit.at(at)).toBeCloseTo(mean, 3);
      // R's t has 44.8 degrees of freedom, by a finer estimate than ours.
      expect((fit.margin(at, 0.95)[1] - mean) / (2.0143 * error)).toBeCloseTo(1, 2);
    }
  });

  test("follows the curve of Anscombe's second set", () => {
    const fit = lowessFit(x, quartet[1][1])!;
    x.forEach((value, i) => expect(Math.abs(fit.at(value) - quartet[1][1][i])).toBeLessThan(0.3));
  });

  test('passes through the means of two distinct x, with a band', () => {
    const fit = lowessFit([1, 1, 2, 2], [1, 3, 5, 7])!;
    expect(fit.at(1)).toBeCloseTo(2, 5);
    expect(fit.margin(2, 0.95)[1]).toBeCloseTo(6 + 4.303, 2);
  });
});

test('no curve fits points at one x', () => {
  for (const fit of [polynomialFit, lowessFit, logisticFit]) {
    expect(fit([2, 2, 2], [0, 1, 0], 1)).toBeUndefined();
    expect(fit([], [], 1)).toBeUndefined();
  }
});
