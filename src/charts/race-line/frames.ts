import type { Panel, PlayerFrame } from '../../../builders/model/index.js';
import { marksOf } from '../../../builders/shared/panels.js';
import { spread } from '../../../builders/shared/utils.js';
import { narrowed, type Resolve } from '../../features/races/frames.js';
import { maxCountOf } from '../../features/races/player.js';
import { MOST_FRAMES } from '../../features/races/rows.js';
import type { ChartContext } from '../../resolve/context.js';

/** The most marks in all the frames of a growing line, each of which repeats the one before. */
const MOST_MARKS = 500_000;

/** A line starts with two points, and gains one a frame. */
export function growingFrames(context: ChartContext, resolve: Resolve): PlayerFrame[] {
  const { reshaped, facets, options } = context;
  const { category } = reshaped.channels;
  const [keys] = reshaped.categories.values();
  const window = Math.max(2, maxCountOf(context));
  const marks = facets.flatMap(({ series }) => series).length * Math.min(window, keys.length);
  const most = Math.max(2, Math.min(MOST_FRAMES, Math.floor(MOST_MARKS / marks)));
  const first = Math.min(1, keys.length - 1);
  if (keys.length - first > most) {
    const message = `${keys.length} steps are too many to play one by one, so each of ${most} frames moves on by several.`;
    context.report.warn('too-many-frames', category.real[0].path, message);
  }
  return spread(keys.length - first, most).map((step) => {
    const last = first + step;
    const from = Math.max(0, last + 1 - window);
    const places = Array.from({ length: last + 1 - from }, (_, i) => from + i);
    const panels = resolve(
      narrowed(context, facets, new Map(reshaped.plan.groups.map((group) => [group, places]))),
    );
    if (!options.label?.enable) labelHeads(panels);
    return { label: category.label(keys[last]), value: category.values(keys[last])[0], panels };
  });
}

/** Labels on every point would flicker as the line closes up, so only its head has one. */
function labelHeads(panels: readonly Panel[]): void {
  for (const marks of panels.flatMap(marksOf)) {
    const { labels, values } = marks;
    if (!labels || labels.selective) continue;
    const head = values.findLastIndex((value) => !Number.isNaN(value));
    const textAt = (index: number): string => (index === head ? labels.textAt(index) : '');
    marks.labels = { ...labels, textAt, requested: true, selective: true, trailing: true };
  }
}
