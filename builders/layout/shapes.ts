import type { Fill, Note, Radii, Stroke } from '../model/index.js';
import type { Rect } from './canvas.js';
import type { Direction, Point } from './geometry.js';
import { type Size, textSize } from '../shared/text.js';

interface Painted {
  fill?: Fill;
  /** The fill is clear at one side, and full at this one. */
  fadeTo?: Direction;
  stroke?: Stroke;
  shadow?: { color: string; blur: number; x: number; y: number };
  /** The document's entry that it draws. */
  path?: string;
}

/** Something drawn in pixels, in terms that every renderer has. */
export type Shape =
  | (Painted & { kind: 'rect'; rect: Rect; radii?: Radii | number })
  | (Painted & { kind: 'circle'; center: Point; radius: number })
  | (Painted & { kind: 'polyline' | 'polygon'; points: Point[] })
  | NoteShape;

export interface NoteShape {
  kind: 'note';
  note: Note;
  /** With its padding. */
  box: Rect;
  /** The edge of its box that the text keeps to, as the box's width is only an estimate. */
  flush?: 'left' | 'right';
  opacity?: number;
  path?: string;
}

export function noteSize({ text, style, box }: Note): Size {
  const { width, height } = textSize(text, style);
  const padding = box ? box.padding * 2 + box.stroke.width : 0;
  return { width: width + padding + (box ? 4 : 0), height: height + padding };
}

export function rectBetween(a: Point, b: Point): Rect {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x),
    height: Math.abs(a.y - b.y),
  };
}

export const solid = (color: string): Fill => ({ color, opacity: 1 });
