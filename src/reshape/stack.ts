import type { Strand } from './strand.js';

export interface Stacked {
  starts: Float64Array;
  ends: Float64Array;
  /** Each mark's share of its stack, when stacked to 100%. */
  shares?: Float64Array;
}

export interface Stack {
  /** One for each strand. */
  layers: Stacked[];
  /** The sum of each category's values, in the measures' own units; negative values have sums of their own. */
  total(category: number, negative: boolean): number;
  /** Whether any category holds more than one mark. */
  piled: boolean;
}

/** Each category has two piles, one for each sign. */
export const pileOf = (category: number, value: number): number => category * 2 + (value < 0 ? 1 : 0);

/**
 * Piles strands up, positive and negative values each by themselves. As percentages, each sign's marks
 * fill 0 to ±1, and a zero total has no shares.
 */
export function stackStrands(strands: readonly Strand[], categoryCount: number, percent: boolean): Stack {
  const totals = new Float64Array(categoryCount * 2);
  for (const { categories, values } of strands) {
    for (let i = 0; i < values.length; i++)
      if (values[i]) totals[pileOf(categories[i], values[i])] += values[i];
  }

  const heights = new Float64Array(categoryCount * 2);
  let piled = false;
  const layers = strands.map(({ categories, values }): Stacked => {
    const count = values.length;
    const layer = { starts: new Float64Array(count), ends: new Float64Array(count) };
    const shares = percent ? new Float64Array(count) : undefined;
    for (let i = 0; i < count; i++) {
      const pile = pileOf(categories[i], values[i]);
      const scale = percent ? Math.abs(totals[pile]) : 1;
      const start = heights[pile];
      if (values[i]) {
        heights[pile] += values[i];
        piled ||= start !== 0;
      }
      layer.starts[i] = start / scale;
      layer.ends[i] = (start + values[i]) / scale;
      if (shares) shares[i] = values[i] / scale;
    }
    return { ...layer, shares };
  });
  return { layers, piled, total: (category, negative) => totals[category * 2 + Number(negative)] };
}

/** Whether two strands meet in any category. Where none do, bars need not make room for each other. */
export function shareCategories(strands: readonly Strand[], categoryCount: number): boolean {
  const taken = new Uint8Array(categoryCount);
  return strands.some(({ categories }) => categories.some((category) => taken[category]++ > 0));
}
