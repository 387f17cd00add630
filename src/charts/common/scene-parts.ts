import type { Rect } from '../../../builders/layout/canvas.js';
import type { SceneItem } from '../../../builders/layout/scene.js';
import { solid } from '../../../builders/layout/shapes.js';
import type { MarkItem, Scene } from '../../../builders/model/index.js';
import { type Font, lineWidth } from '../../../builders/shared/text.js';

/** What a mark is hovered and clicked through, where its own shapes are too thin for that. */
export const unseenBox = (mark: MarkItem, rect: Rect): SceneItem => ({
  mark,
  shape: { kind: 'rect', rect, fill: solid('transparent') },
  texts: [],
});

export const widest = (texts: readonly string[], font: Font): number =>
  texts.reduce((most, text) => Math.max(most, lineWidth(text, font)), 0);

/** Says that some things are too small, where any of them is left with fewer than `texts` texts. */
export const needsTexts =
  (count: number, things: string, texts = 1): Scene['crowding'] =>
  (items) =>
    count > 1 && items().flatMap((item) => item.texts).length < count * texts
      ? {
          path: 'dimensions',
          message: `${count} ${things} have no room for their names. Draw the chart larger, or set "topN".`,
        }
      : undefined;

/** A chart as small as a word has no margin, but its text should not touch the edge. */
export const offEdges = (plot: Rect): Rect =>
  plot.x > 0 || plot.height < 32
    ? plot
    : { x: 4, y: plot.y + 2, width: plot.width - 8, height: plot.height - 4 };
