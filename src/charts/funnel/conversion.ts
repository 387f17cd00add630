import { BESIDE, moved, noteAt } from '../../../builders/layout/anchors.js';
import { barMetrics, type Direction, type Point } from '../../../builders/layout/geometry.js';
import { type Shape, solid } from '../../../builders/layout/shapes.js';
import type { ConversionAnnotation, Painter, PlotView, Spot } from '../../../builders/model/index.js';
import type { ChartContext } from '../../resolve/context.js';

function conversionShapes(
  { from, to, color, note }: ConversionAnnotation,
  { panel, plot, project }: PlotView,
): Shape[] {
  const { thickness, step } = barMetrics(panel, plot);
  const corners = (spot: Spot, towards: Direction): Point[] =>
    [spot.x, -spot.x].map((x) => moved(project({ ...spot, x }), towards, thickness / 2));
  const [upper, lower] = [corners(from, 'bottom'), corners(to, 'top')];
  const middle = { x: plot.x + plot.width / 2, y: (upper[0].y + lower[0].y) / 2 };
  const need = note?.style.fontSize ?? 0;
  const text =
    step - thickness >= need + 1
      ? noteAt(note, middle, { align: 'center', baseline: 'middle' })
      : step >= need + 3 && plot.width > 300
        ? noteAt(note, { x: plot.x + plot.width, y: middle.y }, BESIDE.left, 0)
        : [];
  return [{ kind: 'polygon', points: [...upper, ...lower.reverse()], fill: solid(color) }, ...text];
}

const painter: Painter<ConversionAnnotation> = {
  shapes: conversionShapes,
  isUnder: () => true,
  isFixed: true,
};

export interface Stage {
  place: number;
  value: number;
}

export function conversion(
  from: Stage,
  to: Stage,
  text: string,
  { options, theme }: ChartContext,
): ConversionAnnotation {
  const { backgroundColor = theme.surfaceBackgroundColor, textColor = theme.textSecondary } =
    options.transform ?? {};
  return {
    kind: 'conversion',
    painter,
    path: 'transform',
    from: { x: from.value / 2, y: from.place },
    to: { x: to.value / 2, y: to.place },
    color: backgroundColor,
    note: text ? { text, style: { color: textColor, fontSize: 11, fontWeight: 400 } } : undefined,
  };
}
