import type { SeriesData } from './series-data.js';

export interface Stacked {
  starts: Float64Array;
  ends: Float64Array;
  /** Each mark's share of its stack, when stacked to 100%. */
  shares?: Float64Array;
}

export interface Stack {
  /** One for each series. */
  layers: Stacked[];
  /** The sum of each category's values, in the measures' own units; negative values have sums of their own. */
  total(category: number, negative: boolean): number;
  /** Whether any category holds more than one mark. */
  piled: boolean;
}

/** Each category has two piles, one for each sign. */
export const pileOf = (category: number, value: number): number => category * 2 + (value < 0 ? 1 : 0);

/**
 * Piles series up, positive and negative values each by themselves. As percentages, each sign's marks
 * fill 0 to ±1, and a zero total has no shares.
 */
export function stackSeries(series: readonly SeriesData[], categoryCount: number, percent: boolean): Stack {
  const totals = new Float64Array(categoryCount * 2);
  let piled = false;
  const layers = series.map(({ categories, values }): Stacked => {
    const [starts, ends] = [new Float64Array(values.length), new Float64Array(values.length)];
    let rests = false;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      const pile = pileOf(categories[i], value);
      const start = (starts[i] = totals[pile]);
      ends[i] = start + value;
      if (!value) continue;
      totals[pile] = start + value;
      if (start !== 0) rests = true;
    }
    piled ||= rests;
    return { starts, ends };
  });
  if (percent) series.forEach((data, i) => scaleToShares(layers[i], data, totals));
  return { layers, piled, total: (category, negative) => totals[category * 2 + Number(negative)] };
}

function scaleToShares(layer: Stacked, { categories, values }: SeriesData, totals: Float64Array): void {
  const { starts, ends } = layer;
  const shares = (layer.shares = new Float64Array(values.length));
  for (let i = 0; i < values.length; i++) {
    const total = Math.abs(totals[pileOf(categories[i], values[i])]);
    starts[i] /= total;
    ends[i] /= total;
    shares[i] = values[i] / total;
  }
}

/** Whether two series meet in any category. Where none do, bars need not make room for each other. */
export function shareCategories(series: readonly SeriesData[], categoryCount: number): boolean {
  const taken = new Uint8Array(categoryCount);
  return series.some(({ categories }) => categories.some((category) => taken[category]++ > 0));
}
