import type { Point } from '../../../builders/layout/geometry.js';
import type { SceneItem } from '../../../builders/layout/scene.js';
import { solid } from '../../../builders/layout/shapes.js';

/** An arrowhead whose tip is the end of a line. */
export function arrowAlong(line: readonly Point[], size: number, color: string): SceneItem['shape'] {
  const tip = line.at(-1)!;
  const tail = line.findLast(({ x, y }) => Math.hypot(tip.x - x, tip.y - y) >= size) ?? line[0];
  const angle = Math.atan2(tail.y - tip.y, tail.x - tip.x);
  const barb = (turn: number): Point => ({
    x: tip.x + Math.cos(angle + turn) * size,
    y: tip.y + Math.sin(angle + turn) * size,
  });
  return { kind: 'polygon', points: [tip, barb(0.42), barb(-0.42)], fill: solid(color) };
}
