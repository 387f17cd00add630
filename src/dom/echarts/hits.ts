import type { Drawing, MarkRef } from '../../../builders/echarts/drawing.js';
import type { Rect } from '../../../builders/layout/canvas.js';
import { barMetrics, pixelOf, type Point, projector, runsBack } from '../../../builders/layout/geometry.js';
import { barRect } from '../../../builders/layout/mark-shapes.js';
import { rectBetween } from '../../../builders/layout/shapes.js';
import type { CartesianPanel, Series } from '../../../builders/model/index.js';
import { baseAxis, baseName, marksInCategory } from '../../../builders/shared/panels.js';
import { spotOf } from '../../../builders/shared/series.js';
import { clamp, lowerBound } from '../../../builders/shared/utils.js';
import { contains } from './context.js';

/** How near to a line the pointer has to be, in pixels, to be on it. */
const REACH = 8;

/** From where to where a mark reaches along the value axis. */
function reachOf(series: Series, index: number): number[] {
  const end = series.ends[index];
  if (series.mark === 'box') return [series.boxes[index]?.min ?? end, series.boxes[index]?.max ?? end];
  if (series.mark === 'line' && series.band?.stream !== undefined) {
    const { categories, lows, highs } = series.band;
    const place = lowerBound(categories, series.categories[index]);
    return [lows[place], highs[place]];
  }
  const hasFoot = series.mark === 'line' ? series.area : series.mark === 'point' && series.stem;
  return [hasFoot ? (series.starts?.[index] ?? 0) : end, end];
}

/** Where the marks of a series are. A point has no size, and a mark of an area is the line from its foot to its top. */
export function markBoxes(series: Series, panel: CartesianPanel, plot: Rect): (index: number) => Rect {
  if (series.mark === 'bar') return (index) => barRect(series, index, panel, plot);
  const project = projector(panel, plot);
  const half = series.mark === 'box' ? barMetrics(panel, plot).thickness / 2 : 0;
  return (index) => {
    const [a, b] = reachOf(series, index).map((end) => project(spotOf(series, index, panel.horizontal, end)));
    const rect = rectBetween(a, b);
    return { ...rect, x: rect.x - half, width: rect.width + 2 * half };
  };
}

/** The marks of the category that a point of the canvas is in, where hovering picks categories. */
export function categoryAt(point: Point, { model, layout }: Drawing): MarkRef[] {
  const panel = model.panels.find((one) => contains(layout.plotRect(one), point));
  if (panel?.kind !== 'cartesian' || panel.hover !== 'category') return [];
  const [axis, name, plot] = [baseAxis(panel), baseName(panel), layout.plotRect(panel)];
  const stops = axis.kind === 'band' ? undefined : axis.stops?.positions;
  const count = stops?.length ?? (axis.kind === 'band' ? axis.labels.length : 0);
  // How far a category lies past the point, which grows with the category.
  const past = (category: number): number =>
    (pixelOf(axis, name, stops?.[category] ?? category, plot) - point[name]) *
    (runsBack(axis, name) ? -1 : 1);
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (past(middle) + past(middle + 1) < 0) low = middle + 1;
    else high = middle;
  }
  return marksInCategory(panel, low);
}

/** Lines and areas are one shape for many marks, so the category tells which mark the pointer is on. */
export function lineMarkAt(
  point: Point,
  category: readonly MarkRef[],
  { layout }: Drawing,
): MarkRef | undefined {
  let [nearest, least]: [MarkRef | undefined, number] = [undefined, REACH];
  for (const ref of category) {
    const [panel, series] = [ref.panel as CartesianPanel, ref.marks as Series];
    if (series.mark !== 'line') continue;
    const { x, y, height } = markBoxes(series, panel, layout.plotRect(panel))(ref.index);
    const distance = Math.hypot(height > 0 ? 0 : point.x - x, point.y - clamp(point.y, y, y + height));
    if (distance <= least && (height === 0 || distance === 0)) [nearest, least] = [ref, distance];
  }
  return nearest;
}
