import type { Insets, Player, TextStyle } from '../model/index.js';
import { lineHeight, lineWidth, shorten } from '../shared/text.js';
import { clamp } from '../shared/utils.js';
import { atLeast, type Canvas } from './canvas.js';

/** How thick the strip of controls is. */
export const CONTROLS = 20;

const GAP = 8;

export interface PlayerLayout {
  /** The controls' distances from the canvas's edges. That from the side opposite theirs is absent. */
  controls: Partial<Insets>;
  /** Where the frame's name is: from the right, and from the top or the bottom. */
  name: Partial<Insets>;
  style: TextStyle;
  /** Each frame's name, as it fits. */
  texts: string[];
}

/** Takes the player's room out of `inner`. The frame's name has room of its own, so no mark can reach it. */
export function layoutPlayer({ frames, text, side }: Player, inner: Insets, canvas: Canvas): PlayerLayout {
  const isUpright = side === 'left' || side === 'right';
  const widestAt = (font: TextStyle): number =>
    Math.max(...frames.map(({ label }) => lineWidth(label, font)));
  const room = (atLeast(canvas.width, canvas) - inner.left - inner.right) * (isUpright ? 0.8 : 0.45);
  const fitting = Math.min(canvas.height / 13, (text.fontSize * room * 0.98) / widestAt(text));
  const style = {
    ...text,
    fontSize: text.shrinks ? Math.floor(clamp(fitting, 13, text.fontSize)) : text.fontSize,
  };
  const height = lineHeight(style);
  const depth = Math.max(height, CONTROLS);

  const edge = side === 'top' ? 'top' : 'bottom';
  const { top, right, bottom, left } = inner;
  const controls = isUpright
    ? { top, bottom, [side]: inner[side] }
    : {
        left,
        right: right + Math.min(room, widestAt(style)) + 2 * GAP,
        [edge]: inner[edge] + (depth - CONTROLS) / 2,
      };
  if (isUpright) inner[side] += CONTROLS + GAP;
  const name = { right: inner.right, [edge]: inner[edge] + (depth - height) / 2 };
  inner[edge] += depth + GAP;
  return {
    controls,
    name,
    style,
    texts: frames.map(({ label }) => shorten(label.replaceAll('\n', ' '), room, style)),
  };
}
