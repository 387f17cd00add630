import { expect } from 'vitest';
import { readTable } from '../../src/data/index.js';
import { type AnyVSeed, type ChartType, recommend } from '../../src/index.js';
import { draw } from '../support/draw.js';

export const times = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => line(i)).join(' / ');
export const day = (i: number) => new Date(Date.UTC(2023, 0, 1 + i)).toISOString().slice(0, 10);
export const place = (i: number) => `Land ${'ABCDEFGHIJKL'[i]}`;

/** The chosen document, saved and opened again, and the values of each series as it is drawn. */
export async function chosen(text: string, chartType?: ChartType) {
  const [{ vseed }] = recommend(await readTable(text.replaceAll(' / ', '\n')), { chartType });
  const saved = JSON.parse(JSON.stringify(vseed)) as AnyVSeed;
  const { option, texts, warnings } = draw(saved);
  expect(warnings).toEqual([]);
  const valueOf = (item: any): number =>
    Array.isArray(item) ? item.at(-1) : item?.value === undefined ? item : valueOf(item.value);
  return {
    ...saved,
    texts,
    values: option.series
      .filter(({ type }: any) => type !== 'custom')
      .map(({ data }: any) => Array.from(data ?? [], valueOf)) as number[][],
  };
}
