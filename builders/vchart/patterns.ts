import type { Pattern, Texture } from '../model/index.js';
import type { Drawing, Part } from './drawing.js';

/** VChart's name for each texture, the side of its tile, and the room round what the tile holds. */
const TEXTURES: Record<Texture['name'], [texture: string, size: number, padding: number]> = {
  rising: ['bias-rl', 8, 3],
  falling: ['bias-lr', 8, 3],
  horizontal: ['horizontal-line', 5, 2],
  vertical: ['vertical-line', 5, 2],
  dots: ['circle', 6, 1.7],
  checks: ['grid', 6, 0],
};

export function textureOf(pattern: Pattern | undefined): Part {
  if (!pattern?.texture) return {};
  const [texture, textureSize, texturePadding] = TEXTURES[pattern.texture.name];
  return { texture, textureSize, texturePadding, textureColor: pattern.texture.ink };
}

/** Gives every mark the pattern of its fill. */
export function addPatterns({ spec, model: { patterns } }: Drawing): void {
  if (!patterns) return;
  function follow(mark: unknown, keys: string[], attributesOf: (pattern?: Pattern) => Part): void {
    const style = (mark as { style?: Part } | undefined)?.style;
    const fill = style?.fill;
    if (typeof fill !== 'function') return;
    for (const key of keys)
      style![key] = (...row: unknown[]) => attributesOf(patterns!.get(fill(...row)))[key];
  }
  for (const series of spec.series!) {
    for (const mark of [series.bar, series.area, series.pie, series.rose, series.extensionMark].flat())
      follow(mark, ['texture', 'textureSize', 'texturePadding', 'textureColor'], textureOf);
    if (series.type === 'scatter')
      follow(series.point, ['symbolType'], (pattern) => ({ symbolType: pattern?.symbol ?? 'circle' }));
  }
}
