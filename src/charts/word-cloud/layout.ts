import { overlaps, type Rect } from '../../../builders/layout/canvas.js';
import type { SceneItem } from '../../../builders/layout/scene.js';
import type { MarkItem } from '../../../builders/model/index.js';
import { lineHeight, lineWidth, shorten } from '../../../builders/shared/text.js';

const LEAST_FONT = 10;
const fontWeight = 600;
/** The share of the plot that the words' boxes cover at the first try. */
const COVER = 0.66;

/** The first free place on a spiral out from the middle, which has the plot's proportions. */
function findPlace(width: number, height: number, turn: number, taken: Rect[], plot: Rect): Rect | undefined {
  const [reachX, reachY] = [(plot.width - width) / 2, (plot.height - height) / 2];
  if (reachX < 0 || reachY < 0) return undefined;
  const box = { x: 0, y: 0, width, height };
  for (let step = 0; step < 5000; step++) {
    const [distance, angle] = [Math.sqrt(step / 3200), turn + step * 2.39996];
    const [x, y] = [distance * Math.cos(angle), distance * Math.sin(angle)];
    if (Math.abs(x) > 1 || Math.abs(y) > 1) continue;
    box.x = plot.x + Math.round(reachX * (1 + x));
    box.y = plot.y + Math.round(reachY * (1 + y));

    if (!taken.some((other) => overlaps(box, other))) return box;
  }
  return undefined;
}

/**
 * A word's height goes with the root of its value, so that its letters' area goes with the value. Widths come
 * from a table and nothing is random, so the same words and plot give the same cloud anywhere.
 */
export function layOutWords(words: readonly MarkItem[], plot: Rect): SceneItem[] {
  const unit = { fontSize: 1, fontWeight };
  const entries = words.map((mark) => {
    const text = shorten(mark.name, Math.min(18, plot.width / LEAST_FONT - 1), unit);
    return { mark, text, ems: lineWidth(text, unit) + 0.35, scale: Math.sqrt(mark.size / words[0].size) };
  });
  const area = entries.reduce((sum, { ems, scale }) => sum + ems * 1.2 * scale * scale, 0);
  let largest = entries.reduce(
    (most, { ems, scale }) => Math.min(most, plot.width / ems / scale),
    Math.min(plot.height / 4, Math.sqrt((plot.width * plot.height * COVER) / area)),
  );
  // A word with no room makes all smaller, while they still differ in size; after that it is left out.
  for (let tries = 6; ; tries--, largest *= 0.88) {
    const mayShrink = tries > 0 && largest > LEAST_FONT * 2.6;
    const taken: Rect[] = [];
    const items: SceneItem[] = [];
    let misses = 0;
    for (const [i, { mark, text, ems, scale }] of entries.entries()) {
      const fontSize = Math.max(LEAST_FONT, Math.floor(largest * scale * 2) / 2);
      const box = findPlace(ems * fontSize, lineHeight({ fontSize, fontWeight }), i, taken, plot);
      if (!box) {
        if (mayShrink || ++misses > 20) break;
        continue;
      }
      taken.push(box);
      const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
      items.push({
        mark,
        texts: [{ text, x, y, align: 'center', style: { color: mark.color, fontSize, fontWeight } }],
      });
    }
    if (!mayShrink || items.length === words.length) return items;
  }
}
