import type { Direction } from '../layout/geometry.js';
import type { Fill, SliceStyle, Stroke, TextStyle } from '../model/index.js';
import { withOpacity } from '../shared/color.js';
import type { Part } from './drawing.js';

export const fontOf = ({ color, fontSize, fontWeight }: TextStyle): Part => ({
  fill: color,
  fontSize,
  fontWeight,
});

export const strokeOf = ({ color, width, dash }: Stroke): Part => ({
  stroke: width > 0 && color,
  lineWidth: width,
  lineDash: dash,
});

/** Clear at one side of a shape, and full at the given one. */
export function fadeOf(color: string, towards: Direction): Part {
  const is = (side: Direction): number => Number(towards === side);
  return {
    gradient: 'linear',
    x0: is('left'),
    x1: is('right'),
    y0: is('top'),
    y1: is('bottom'),
    stops: [0, 1].map((offset) => ({ offset, color: withOpacity(color, offset) })),
  };
}

export const fillOf = ({ color, opacity }: Fill, fadeTo?: Direction): Part => ({
  fill: fadeTo ? fadeOf(color, fadeTo) : color,
  fillOpacity: opacity,
});

export const STROKE_KEYS = ['stroke', 'lineWidth', 'lineDash'];
export const PAINT_KEYS = ['visible', 'fill', 'fillOpacity', ...STROKE_KEYS];

/** `enlarged` is what changes in a slice that grows under the pointer. */
export function sliceMark({ stroke, radius, hover }: SliceStyle, style: Part, enlarged: Part): Part {
  return {
    style: { ...strokeOf(stroke), cornerRadius: radius, fillOpacity: 1, lineJoin: 'round', ...style },
    state: { hover: { enlarge: enlarged, opacity: { opacity: 0.75 }, none: {} }[hover] },
  };
}
