import type { CartesianPanel, PointSeries } from '../model/index.js';
import { withOpacity } from '../shared/color.js';
import { paintAt } from '../shared/series.js';
import type { Rect } from './canvas.js';
import { barMetrics, projector } from './geometry.js';
import { holdWithin } from './mark-shapes.js';
import type { Shape } from './shapes.js';

/** The square round a lollipop's head, which is no wider than its place unless that would make it a speck. */
export function headRect(
  { positions, ends, slot, point }: PointSeries,
  index: number,
  panel: CartesianPanel,
  plot: Rect,
): Rect {
  const { step, thickness, gapShare } = barMetrics(panel, plot);
  const room = panel.slots.count > 1 ? thickness * (1 + gapShare) : step;
  const size = Math.min(paintAt(point, index).size, Math.max(3, room));
  const { x, y } = projector(panel, plot)({ x: positions[index], y: ends[index], slot });
  return { x: x - size / 2, y: y - size / 2, width: size, height: size };
}

export function lollipopShapes(
  series: PointSeries,
  index: number,
  panel: CartesianPanel,
  plot: Rect,
): Shape[] {
  const { positions, ends, slot, point, stem } = series;
  const [head, line] = [paintAt(point, index), paintAt(stem!, index)];
  const [foot, center] = [0, ends[index]].map((y) =>
    projector(panel, plot)({ x: positions[index], y, slot }),
  );
  const points = [foot, center].map(holdWithin(plot));
  const radius = headRect(series, index, panel, plot).width / 2;
  const stroke = {
    ...line,
    color: withOpacity(line.color, line.opacity),
    width: Math.min(line.width, radius),
  };
  const shapes: Shape[] = line.visible ? [{ kind: 'polyline', points, stroke }] : [];
  if (head.visible !== false && Math.abs(points[1].y - center.y) < 0.5)
    shapes.push({ kind: 'circle', center, radius, fill: head, stroke: head.stroke });
  return shapes;
}
