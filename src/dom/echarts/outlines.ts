import type { Rect } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import type { Graphic } from './context.js';

export const cornersOf = ({ x, y, width, height }: Rect): Point[] => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];

export type SectorShape = Record<'cx' | 'cy' | 'r' | 'r0' | 'startAngle' | 'endAngle', number>;

export const sectorOf = (graphic: Graphic): SectorShape | undefined =>
  graphic.type === 'sector' ? (graphic as Graphic & { shape: SectorShape }).shape : undefined;

/** A slice's true shape; of anything else, its box. */
export function outlineOf(graphic: Graphic): Point[] {
  const sector = sectorOf(graphic);
  const arc = ({ cx, cy, startAngle, endAngle }: SectorShape, radius: number): Point[] =>
    Array.from({ length: 25 }, (_, i) => {
      const angle = startAngle + ((endAngle - startAngle) * i) / 24;
      return { x: cx + radius * Math.cos(angle), y: cy + radius * Math.sin(angle) };
    });
  const own = sector
    ? [...arc(sector, sector.r), ...arc(sector, sector.r0).reverse()]
    : cornersOf(graphic.getBoundingRect());
  return own.map((point) => {
    const [x, y] = graphic.transformCoordToGlobal(point.x, point.y);
    return { x, y };
  });
}

export function isInside({ x, y }: Point, polygon: readonly Point[]): boolean {
  let inside = false;
  for (let i = 0, b = polygon[polygon.length - 1]; i < polygon.length; b = polygon[i++]) {
    const a = polygon[i];
    if (a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y)) inside = !inside;
  }
  return inside;
}

const turn = (a: Point, b: Point, c: Point): number => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);

/** Whether two polygons share any ground. */
export function touches(one: readonly Point[], other: readonly Point[]): boolean {
  if (isInside(one[0], other) || isInside(other[0], one)) return true;
  return one.some((a, i) => {
    const b = one.at(i - 1)!;
    return other.some((c, j) => {
      const d = other.at(j - 1)!;
      return turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
    });
  });
}
