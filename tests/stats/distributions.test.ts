import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { binEdges, binOf } from '../../src/stats/bins.js';
import { ecdf, kernelDensity } from '../../src/stats/density.js';
import { quantile, summarize } from '../../src/stats/quantiles.js';
import { criticalT } from '../../src/stats/student.js';

const sorted = (...values: number[]) => Float64Array.from(values).sort();

describe('quantiles', () => {
  test('interpolate linearly', () => {
    expect([0, 0.25, 0.5, 1].map((p) => quantile([1, 2, 3, 4], p))).toEqual([1, 1.75, 2.5, 4]);
    expect(quantile([7], 0.3)).toBe(7);
    expect(quantile([], 0.5)).toBeNaN();
  });

  test('whiskers end on observations', () => {
    const box = summarize(sorted(1, 2, 3, 4, 5, 6, 7, 8, 100), 1.5);
    expect(box).toEqual({ min: 1, q1: 3, median: 5, q3: 7, max: 8, outliers: [100] });
    const hundred = sorted(...Array(101).keys());
    expect(summarize(hundred, [0.07, 0.975])).toMatchObject({ min: 7, max: 97 });
  });

  test('whiskers never end inside the box', () => {
    expect(summarize(sorted(1, 1, 1, 100), 1.5)).toMatchObject({ q3: 25.75, max: 25.75, outliers: [100] });
    expect(summarize(sorted(1, 2, 3, 4, 5), [0.4, 0.6])).toMatchObject({ min: 2, max: 4, outliers: [1, 5] });
  });
});

describe('bins', () => {
  test.each([
    [0.3, 0.7, { binStep: 0.1, binCount: 2 }, [0.3, 0.4, 0.5, 0.6, 0.7]],
    [-7, 12, { binStep: 10 }, [-10, 0, 10, 20]],
    [-0.1, 0.2, { binCount: 3 }, [-0.1, 0, 0.1, 0.2]],
    [3, 97, {}, [0, 20, 40, 60, 80, 100]],
    [5, 5, {}, [5, 6]],
    [0, 0, { binCount: 2 }, [0, 0.5, 1]],
    [0, 1e9, { binStep: 1 }, undefined],
    [0, 1, { binCount: 10_001 }, undefined],
  ])('%d to %d with %j', (min, max, options, edges) => {
    expect(binEdges(min, max, 10, options)).toEqual(edges);
  });

  test('edges rise and cover the range', () => {
    const value = fc.integer({ min: -1e9, max: 1e9 }).map((n) => n / 1000);
    const count = fc.option(fc.integer({ min: 1, max: 50 }), { nil: undefined });
    const property = fc.property(value, value, count, (a, b, binCount) => {
      const edges = binEdges(Math.min(a, b), Math.max(a, b), 500, { binCount })!;
      expect(edges[0]).toBeLessThanOrEqual(Math.min(a, b));
      expect(edges.at(-1)).toBeGreaterThanOrEqual(Math.max(a, b));
      expect(edges.every((edge, i) => i === 0 || edge > edges[i - 1])).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('a bin holds its left edge, and the last holds both', () => {
    expect([0, 9.9, 10, 20].map((value) => binOf([0, 10, 20], value))).toEqual([0, 0, 1, 1]);
  });
});

describe('densities', () => {
  test('the kernel estimate follows its definition', () => {
    const samples = [1, 2, 3, 4, 5];
    const width = 0.9 * (2 / 1.34) * 5 ** -0.2;
    const kernels = samples.map((sample) => Math.exp(-0.5 * ((2.5 - sample) / width) ** 2));
    const expected = kernels.reduce((a, b) => a + b) / (5 * width * Math.sqrt(2 * Math.PI));
    expect(kernelDensity(sorted(...samples))(2.5)).toBeCloseTo(expected, 10);
  });

  test.each([[[4]], [[4, 4, 4]], [[0, 0]], [[1, 1, 1, 1, 1, 9]]])('%j has an area of 1', (samples) => {
    const density = kernelDensity(sorted(...samples));
    let area = 0;
    for (let x = -30; x < 30; x += 0.01) area += density(x) * 0.01;
    expect(area).toBeCloseTo(1, 4);
  });

  test('the cumulative share counts ties', () => {
    expect([0, 2, 2.5, 3].map(ecdf([1, 2, 2, 3]))).toEqual([0, 0.75, 0.75, 1]);
  });
});

test.each([
  [0.95, 1, 12.706],
  [0.95, 2, 4.303],
  [0.95, 9, 2.262],
  [0.99, 30, 2.75],
  [0.9, 120, 1.658],
  [0.95, 1e6, 1.96],
])('t at %d with %d degrees of freedom is %d, as in the tables', (level, freedom, t) => {
  expect(criticalT(level, freedom)).toBeCloseTo(t, 3);
});
