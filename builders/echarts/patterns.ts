import type { Pattern, Texture } from '../model/index.js';
import { legendSymbols } from '../shared/symbols.js';
import type { Drawing } from './drawing.js';

const stripes = (turns: number): object => ({
  dashArrayX: [1, 0],
  dashArrayY: [1, 4],
  rotation: turns * 2 * Math.PI,
});

const DECALS: Record<Texture['name'], object> = {
  rising: stripes(-1 / 8),
  falling: stripes(1 / 8),
  horizontal: stripes(0),
  vertical: stripes(1 / 4),
  dots: { symbol: 'circle', dashArrayX: [3, 3], dashArrayY: [3, 3], symbolSize: 0.85 },
  checks: {
    dashArrayX: [
      [3, 3],
      [0, 3, 3, 0],
    ],
    dashArrayY: [3, 0],
  },
};

export const decalOf = (pattern: Pattern | undefined): object | undefined =>
  pattern?.texture && { ...DECALS[pattern.texture.name], color: pattern.texture.ink };

interface Painted {
  name?: string;
  itemStyle?: { color?: unknown; decal?: object };
  symbol?: string;
}

/** Gives every series, and every slice, the pattern of its entry in the legend. */
export function addPatterns({ option, names, model: { patterns, colorItems } }: Drawing): void {
  if (!patterns) return;
  const byName = new Map(names.map((name, place) => [name, patterns.get(colorItems[place].color)]));
  for (const series of option.series) {
    for (const part of [series, ...(series.type === 'pie' ? series.data! : [])] as Painted[]) {
      const pattern = byName.get(part.name!) ?? patterns.get(part.itemStyle?.color as string);
      if (pattern?.symbol) part.symbol = `path://${legendSymbols[pattern.symbol]}`;
      else if (pattern?.texture) part.itemStyle = { ...part.itemStyle, decal: decalOf(pattern) };
    }
  }
}
