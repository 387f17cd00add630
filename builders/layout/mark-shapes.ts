import type { BarSeries, CartesianPanel } from '../model/index.js';
import { paintAt } from '../shared/series.js';
import { clamp } from '../shared/utils.js';
import type { Rect } from './canvas.js';
import { barMetrics, growthOf, type Point, projector } from './geometry.js';
import { rectBetween, type Shape } from './shapes.js';

export const holdWithin =
  (plot: Rect) =>
  ({ x, y }: Point): Point => ({
    x: clamp(x, plot.x, plot.x + plot.width),
    y: clamp(y, plot.y, plot.y + plot.height),
  });

/** A bar with edges of its own gives up a hairline, which parts it from the next. */
export function barRect(series: BarSeries, index: number, panel: CartesianPanel, plot: Rect): Rect {
  const [project, hold] = [projector(panel, plot), holdWithin(plot)];
  const { edges, starts, ends, positions, slot, secondary } = series;
  const [start, end] = [starts?.[index] ?? 0, ends[index]];
  if (edges) {
    const rect = rectBetween(
      hold(project({ x: edges.lows[index], y: start })),
      hold(project({ x: edges.highs[index], y: end })),
    );
    return rect.width > 4 ? { ...rect, x: rect.x + 0.5, width: rect.width - 1 } : rect;
  }
  const half = barMetrics(panel, plot).thickness / 2;
  const corner = (at: number, aside: number): Point => {
    const { x, y } = project(
      panel.horizontal
        ? { x: at, y: positions[index], slot }
        : { x: positions[index], y: at, slot, secondary },
    );
    return hold(panel.horizontal ? { x, y: y + aside } : { x: x + aside, y });
  };
  return rectBetween(corner(start, -half), corner(end, half));
}

export function barShapes(series: BarSeries, index: number, panel: CartesianPanel, plot: Rect): Shape[] {
  const paint = paintAt(series.bar, index);
  if (!paint.visible || Number.isNaN(series.ends[index])) return [];
  const fadeTo = paint.gradient ? growthOf(panel, series.values[index] < 0, series.secondary) : undefined;
  return [
    {
      kind: 'rect',
      rect: barRect(series, index, panel, plot),
      radii: paint.radii,
      fill: paint,
      stroke: paint.stroke,
      fadeTo,
    },
  ];
}
