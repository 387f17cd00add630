import type {
  BarSeries,
  Box,
  BoxSeries,
  CartesianPanel,
  LinkAnnotation,
  PointSeries,
} from '../model/index.js';
import { withOpacity } from '../shared/color.js';
import { paintAt } from '../shared/series.js';
import { clamp, type Rect } from './canvas.js';
import { barMetrics, growthOf, type Point, projector } from './geometry.js';
import { rectBetween, type Shape, solid } from './shapes.js';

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

export function link(
  { from, to, stroke }: LinkAnnotation,
  { panel, plot }: { panel: CartesianPanel; plot: Rect },
): Shape[] {
  const ends = [from, to].map(projector(panel, plot));
  const points = ends.map(holdWithin(plot));
  const isOff = (side: 'x' | 'y'): boolean =>
    points[0][side] === points[1][side] && Math.abs(points[0][side] - ends[0][side]) > 0.5;
  return isOff('x') || isOff('y') ? [] : [{ kind: 'polyline', points, stroke }];
}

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
