import { noteAt } from '../../../builders/layout/anchors.js';
import { isInPlot } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import type { Shape } from '../../../builders/layout/shapes.js';
import type { CurveAnnotation, Painter, PlotView } from '../../../builders/model/index.js';
import { clamp } from '../../../builders/shared/utils.js';

function curveShapes(
  { xs, ys, stroke, shadow, band, note }: CurveAnnotation,
  { plot, project }: PlotView,
): Shape[] {
  const trace = (values: readonly number[]): Point[] => xs.map((x, i) => project({ x, y: values[i] }));
  const held = ({ x, y }: Point): Point => ({
    x: clamp(x, plot.x, plot.x + plot.width),
    y: clamp(y, plot.y, plot.y + plot.height),
  });
  // Where the curve leaves the plot it stops, rather than run along the edge.
  const pieces: Point[][] = [[]];
  for (const next of trace(ys)) {
    if (isInPlot(plot, next)) pieces[pieces.length - 1].push(next);
    else if (pieces[pieces.length - 1].length > 0) pieces.push([]);
  }
  const last = pieces.flat().at(-1);
  return [
    ...(band
      ? [
          {
            kind: 'polygon' as const,
            points: [...trace(band.highs), ...trace(band.lows).reverse()].map(held),
            fill: band,
          },
        ]
      : []),
    ...pieces
      .filter(({ length }) => length > 1)
      .map((points): Shape => ({ kind: 'polyline', points, stroke, shadow })),
    ...(last ? noteAt(note, last, { align: 'right', baseline: 'bottom' }) : []),
  ];
}

export const curvePainter: Painter<CurveAnnotation> = {
  shapes: curveShapes,
  // A band lies under points, and over bars, which would hide it.
  isUnder: (shape, { slots }) => shape.kind === 'polygon' && slots.count === 0,
};
