import type { BarSeries, BoxSeries, CartesianPanel } from '../model/index.js';
import { clamp, type Rect } from './canvas.js';
import { barMetrics, growthOf, type Point, projector } from './geometry.js';
import { rectBetween, type Shape } from './shapes.js';

const holdWithin =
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
  const paint = series.bar.at?.(index) ?? series.bar.base;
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

export function boxShapes(series: BoxSeries, index: number, panel: CartesianPanel, plot: Rect): Shape[] {
  const box = series.boxes[index];
  if (!box) return [];
  const [project, hold] = [projector(panel, plot), holdWithin(plot)];
  const half = barMetrics(panel, plot).thickness / 2;
  const exact = (y: number): Point => project({ x: series.positions[index], y, slot: series.slot });
  const isShown = (y: number): boolean => Math.abs(hold(exact(y)).y - exact(y).y) < 0.5;
  const at = (y: number, across = 0): Point => hold({ x: exact(y).x + across, y: exact(y).y });
  const paint = series.box.at?.(index) ?? series.box.base;
  const whisker = { color: paint.whiskerColor, width: Math.max(paint.stroke.width, 1), dash: [] };
  const crossbar = (y: number, reach: number, stroke = whisker): Shape[] =>
    isShown(y) ? [{ kind: 'polyline', points: [at(y, -reach), at(y, reach)], stroke }] : [];

  const body: Shape[] = [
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
