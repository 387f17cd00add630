import type { Rect } from '../../../builders/layout/canvas.js';
import type { SceneItem } from '../../../builders/layout/scene.js';
import { solid } from '../../../builders/layout/shapes.js';
import type { TextStyle } from '../../../builders/model/index.js';
import { lineWidth, shorten } from '../../../builders/shared/text.js';
import { roundStep } from '../../resolve/scales/ticks.js';

export interface SizeKey {
  title: string;
  /** The value that has the greatest size. */
  greatest: number;
  format(value: number): string;
}

interface Key {
  ground: string;
  keyText: TextStyle;
  noData?: string;
  sizes?: SizeKey;
}

export const KEY_HEIGHT = 22;

const roundBelow = (value: number): number =>
  [1.999, 2.499].map((part) => roundStep(value / part)).find((round) => round <= value)!;

/** A row under the map: the colour of no data, or some round sizes. `sample` gives a diameter or a line's width. */
export function keyItems(
  { ground, keyText: style, noData, sizes }: Key,
  row: Rect,
  sample: (weight: number) => number,
  asLines: boolean,
): SceneItem[] {
  const y = row.y + row.height - 8;
  const items: SceneItem[] = [];
  let x = row.x;
  const add = (text: string, width = 0, shape?: SceneItem['shape']): void => {
    const start = x + (width && width + 4);
    x = start + lineWidth(text, style) + 12;
    if (x - 12 <= row.x + row.width)
      items.push({ shape, texts: [{ text, style, x: start, y, align: 'left' }] });
  };
  if (noData)
    add(noData, 12, {
      kind: 'rect',
      rect: { x, y: y - 6, width: 12, height: 12 },
      radii: 2,
      fill: solid(ground),
    });
  if (!sizes) return items;
  const { title, greatest, format } = sizes;
  add(shorten(title, row.width * 0.4, style));
  const top = roundBelow(greatest);
  const lesser = [4, 20]
    .map((part) => roundBelow(top / part))
    .filter(
      (value) =>
        sample(value / greatest) > (asLines ? 0.5 : 2.5) && (value >= 1 || !Number.isInteger(greatest)),
    );
  for (const value of [top, ...lesser]) {
    const size = sample(value / greatest);
    const stroke = { color: style.color, width: asLines ? size : 1, dash: [] };
    // A large circle stands on the row, and reaches into the map.
    const center = { x: x + size / 2, y: Math.min(y, y + 7 - size / 2) };
    if (asLines)
      add(format(value), 18, { kind: 'polyline', points: [x, x + 18].map((end) => ({ x: end, y })), stroke });
    else add(format(value), size, { kind: 'circle', center, radius: size / 2, stroke });
  }
  return items;
}
