import { holdWithin } from '../../../builders/layout/mark-shapes.js';
import { noteSize } from '../../../builders/layout/shapes.js';
import type { CurveAnnotation, Painter, PlotView } from '../../../builders/model/index.js';

/** The ends of a level line, as far as the plot shows it. */
function endsOf({ xs, ys }: CurveAnnotation, { plot, project }: PlotView) {
  const ends = xs.map((x) => project({ x, y: ys[0] })).sort((a, b) => a.x - b.x);
  const held = ends.map(holdWithin(plot));
  return Math.abs(held[0].y - ends[0].y) < 0.5 && held[0].x < held[1].x ? held : undefined;
}

/** A limit that is in force is labelled beside the plot. */
export const currentLimit: Painter<CurveAnnotation> = {
  shapes(curve, view) {
    const [points, { plot }, { stroke, note }] = [endsOf(curve, view), view, curve];
    if (!points) return [];
    const size = noteSize(note!);
    const box = { x: plot.x + plot.width + 6, y: points[1].y - size.height / 2, ...size };
    return [
      { kind: 'polyline', points, stroke },
      { kind: 'note', note: note!, box, flush: 'left' },
    ];
  },
  roomFor: (note) => note,
  isUnder: () => true,
};

/** The labels of earlier limits would cover values, so `caption` states them. */
export const earlierLimit: Painter<CurveAnnotation> = {
  shapes(curve, view) {
    const points = endsOf(curve, view);
    return points ? [{ kind: 'polyline', points, stroke: curve.stroke }] : [];
  },
  isUnder: () => true,
};

/** The first of some wordings that fits above the plot, over a stretch of it. */
export const caption = (wordings: readonly string[], flush: 'left' | 'right'): Painter<CurveAnnotation> => ({
  shapes({ xs, ys, note: given }, { plot, project }) {
    const [from, to] = xs.map((x) => holdWithin(plot)(project({ x, y: ys[0] })).x).sort((a, b) => a - b);
    const note = wordings
      .map((text) => ({ ...given!, text }))
      .find((one) => noteSize(one).width <= to - from);
    if (!note) return [];
    const size = noteSize(note);
    const box = { x: flush === 'left' ? from : to - size.width, y: plot.y - size.height - 3, ...size };
    return [{ kind: 'note', note, box, flush }];
  },
  roomFor: ({ y, height }, _, plot) => ({ x: plot.width / 2, width: 0, y, height }),
  isFixed: true,
});
