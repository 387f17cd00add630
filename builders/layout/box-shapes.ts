import type { Box, BoxSeries, CartesianPanel } from '../model/index.js';
import { paintAt } from '../shared/series.js';
import { clamp } from '../shared/utils.js';
import type { Rect } from './canvas.js';
import { barMetrics, type Point, projector } from './geometry.js';
import { holdWithin } from './mark-shapes.js';
import { rectBetween, type Shape, solid } from './shapes.js';

/** The width of the box inside a violin. */
export const coreWidth = (thickness: number): number => clamp(thickness / 7, 2, 8);

export function boxShapes(series: BoxSeries, index: number, panel: CartesianPanel, plot: Rect): Shape[] {
  const box = series.boxes[index];
  if (!box) return [];
  const [project, hold] = [projector(panel, plot), holdWithin(plot)];
  const half = barMetrics(panel, plot).thickness / 2;
  const exact = (y: number): Point => project({ x: series.positions[index], y, slot: series.slot });
  const isShown = (y: number): boolean => Math.abs(hold(exact(y)).y - exact(y).y) < 0.5;
  const at = (y: number, across = 0): Point => hold({ x: exact(y).x + across, y: exact(y).y });
  const paint = paintAt(series.box, index);
  const whisker = { color: paint.whiskerColor, width: Math.max(paint.stroke.width, 1), dash: [] };
  const crossbar = (y: number, reach: number, stroke = whisker): Shape[] =>
    isShown(y) ? [{ kind: 'polyline', points: [at(y, -reach), at(y, reach)], stroke }] : [];

  const violin = (outline: NonNullable<Box['outline']>): Shape[] => {
    const side = (sign: number): Point[] => outline.map(({ at: y, width }) => at(y, sign * width * half));
    const core = coreWidth(half * 2) / 2;
    return [
      { kind: 'polygon', points: [...side(1), ...side(-1).reverse()], fill: paint, stroke: paint.stroke },
      { kind: 'polyline', points: [at(box.min), at(box.max)], stroke: whisker },
      {
        kind: 'rect',
        rect: rectBetween(at(box.q1, -core), at(box.q3, core)),
        radii: paint.radii,
        fill: solid(paint.whiskerColor),
      },
      ...crossbar(box.median, Math.min(half, core * 2.5), {
        ...whisker,
        color: paint.medianColor,
        width: whisker.width + 0.5,
      }),
    ];
  };
  const body: Shape[] = box.outline
    ? violin(box.outline)
    : [
        { kind: 'polyline', points: [at(box.min), at(box.q1)], stroke: whisker },
        { kind: 'polyline', points: [at(box.q3), at(box.max)], stroke: whisker },
        ...crossbar(box.min, half / 2),
        ...crossbar(box.max, half / 2),
        {
          kind: 'rect',
          rect: rectBetween(at(box.q1, -half), at(box.q3, half)),
          radii: paint.radii,
          fill: paint,
          stroke: paint.stroke,
        },
        ...crossbar(box.median, half, { ...whisker, color: paint.medianColor, width: whisker.width + 0.5 }),
      ];
  // Thousands of outliers land on far fewer pixels.
  const drawn = new Map(
    box.outliers.map((outlier) => [`${Math.round(exact(outlier.at).y)} ${outlier.paint.color}`, outlier]),
  );
  const outliers = [...drawn.values()]
    .filter(({ at: y, paint: own }) => own.visible !== false && isShown(y))
    .map(({ at: y, paint: own }): Shape => ({
      kind: 'circle',
      center: exact(y),
      radius: own.size / 2,
      fill: own,
      stroke: own.stroke,
    }));
  return [...(paint.visible ? body : []), ...outliers];
}
