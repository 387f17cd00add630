// Notes and symbols, set against a point.

import type { EndSymbol, Note } from '../model/index.js';
import type { Direction, Point } from './geometry.js';
import { type NoteShape, noteSize, type Shape, solid } from './shapes.js';

export type Anchoring = Required<Pick<Note, 'align' | 'baseline'>>;

/** The note with the given edges on a point, `gap` away from it. The note's own alignment wins. */
export function noteAt(note: Note | undefined, { x, y }: Point, usual: Anchoring, gap = 4): NoteShape[] {
  if (!note) return [];
  const { width, height } = noteSize(note);
  const { align = usual.align, baseline = usual.baseline } = note;
  const box = {
    x: x + { left: gap, center: -width / 2, right: -width - gap }[align],
    y: y + { top: gap, middle: -height / 2, bottom: -height - gap }[baseline],
    width,
    height,
  };
  return [{ kind: 'note', note, box }];
}

export const BESIDE: Record<Direction, Anchoring> = {
  top: { align: 'center', baseline: 'bottom' },
  bottom: { align: 'center', baseline: 'top' },
  left: { align: 'right', baseline: 'middle' },
  right: { align: 'left', baseline: 'middle' },
};

const UNIT: Record<Direction, Point> = {
  top: { x: 0, y: -1 },
  bottom: { x: 0, y: 1 },
  left: { x: -1, y: 0 },
  right: { x: 1, y: 0 },
};
export const OPPOSITE: Record<Direction, Direction> = {
  top: 'bottom',
  bottom: 'top',
  left: 'right',
  right: 'left',
};

export const moved = ({ x, y }: Point, towards: Direction, distance: number): Point => ({
  x: x + UNIT[towards].x * distance,
  y: y + UNIT[towards].y * distance,
});

/** Outlines in a unit square, with the tip at the origin and pointing along +x. */
// prettier-ignore
const OUTLINES = {
  triangle: [[0, 0], [-1, 0.5], [-1, -0.5]],
  arrow: [[0, 0], [-1, 0.5], [-0.7, 0], [-1, -0.5]],
  square: [[0, 0.5], [-1, 0.5], [-1, -0.5], [0, -0.5]],
  diamond: [[0, 0], [-0.5, 0.5], [-1, 0], [-0.5, -0.5]],
};

export function symbolAt(
  tip: Point,
  towards: Direction,
  symbol: EndSymbol | undefined,
  color: string,
): Shape[] {
  if (!symbol) return [];
  const { shape, size } = symbol;
  if (shape === 'circle')
    return [{ kind: 'circle', center: moved(tip, towards, -size / 2), radius: size / 2, fill: solid(color) }];
  const { x, y } = UNIT[towards];
  const points = OUTLINES[shape].map(([along, across]) => ({
    x: tip.x + (along * x - across * y) * size,
    y: tip.y + (along * y + across * x) * size,
  }));
  return [{ kind: 'polygon', points, fill: solid(color) }];
}
