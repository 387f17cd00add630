import type { Rect } from '../layout/canvas.js';
import { cellRect, gridShapes } from '../layout/grid-shapes.js';
import { type Shape, solid } from '../layout/shapes.js';
import { textSize } from '../shared/text.js';
import type { Drawing } from './drawing.js';
import { addShapes, LAYERS, type TextShape } from './custom-marks.js';

/** The title, subtitle and source, and a message such as "No data". */
export function addCaptions(drawing: Drawing): void {
  const { captions, inner } = drawing.layout;
  const { message } = drawing.model;
  addShapes(
    'captions',
    LAYERS.text,
    drawing,
    ({ size }) => [
      ...captions.map(({ text, style, side, offset }): TextShape => {
        const { width, height } = textSize(text, style);
        const y = side === 'top' ? offset : size.height - offset - height;
        return {
          kind: 'note',
          note: { text, style },
          box: { x: inner.left, y, width, height },
          flush: 'left',
        };
      }),
      ...(message ? [{ kind: 'note' as const, note: message, box: { x: 0, y: 0, ...size } }] : []),
    ],
    'nothing',
  );
}

/** The headers of a grid of panels, the rules beside them, and its frame. */
export function addHeaders(drawing: Drawing): void {
  const { layout, model } = drawing;
  const { facets } = model;
  if (model.panels.length === 0) return;
  const backdrop = (rect: Rect): Shape => ({ kind: 'rect', rect, fill: solid(facets.header.background) });
  addShapes(
    'headers',
    LAYERS.under,
    drawing,
    ({ size }) => {
      const { lines, headers } = gridShapes(facets, layout, size);
      const texts = layout.grid.cells.map((cell): Shape => ({
        kind: 'note',
        note: { text: cell.text, style: cell.style },
        box: cellRect(cell, layout, size),
      }));
      return [...headers.map(backdrop), ...lines, ...texts];
    },
    'nothing',
  );
}
