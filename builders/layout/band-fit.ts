import type { Band, CartesianPanel } from '../model/index.js';
import type { Rect } from './canvas.js';
import { projector } from './geometry.js';
import type { Size } from '../shared/text.js';

/** Whether a box lies wholly on a band, in a plot whose corner is at 0, 0. */
export function fitsBand(
  box: Rect,
  { positions, lows, highs }: Band,
  panel: CartesianPanel,
  plot: Size,
): boolean {
  const project = projector(panel, { x: 0, y: 0, ...plot });
  const [left, right] = [box.x, box.x + box.width];
  if (left < 0 || right > plot.width) return false;
  for (let i = 1; i < lows.length; i++) {
    const [from, to] = [i - 1, i].map((j) => project({ x: positions[j], y: 0 }).x);
    const span = [Math.max(left, Math.min(from, to)), Math.min(right, Math.max(from, to))];
    if (span[0] > span[1]) continue;
    for (const x of span) {
      const along = (x - from) / (to - from || 1);
      const edges = [lows, highs].map(
        (edge) => project({ x: 0, y: edge[i - 1] + (edge[i] - edge[i - 1]) * along }).y,
      );
      if (Math.min(...edges) > box.y || Math.max(...edges) < box.y + box.height) return false;
    }
  }
  return true;
}
