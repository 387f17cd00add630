import {
  type Anchoring,
  BESIDE,
  moved,
  noteAt,
  OPPOSITE,
  symbolAt,
} from '../../../builders/layout/anchors.js';
import { isInPlot } from '../../../builders/layout/canvas.js';
import { barMetrics, boxBeside, growthOf, pixelOf, runsBack } from '../../../builders/layout/geometry.js';
import { LABEL_DISTANCE } from '../../../builders/layout/label-plan.js';
import { noteSize, rectBetween, type Shape } from '../../../builders/layout/shapes.js';
import type {
  AreaAnnotation,
  DifferenceAnnotation,
  Painter,
  PlotView,
  PointAnnotation,
  RuleAnnotation,
  TotalAnnotation,
} from '../../../builders/model/index.js';
import { clamp } from '../../../builders/shared/utils.js';

function point({ spot, note, color, offset }: PointAnnotation, { panel, plot, project }: PlotView): Shape[] {
  const center = project(spot);
  if (!isInPlot(plot, center)) return [];
  const side =
    spot.slot === undefined
      ? 'top'
      : growthOf(panel, (panel.horizontal ? spot.x : spot.y) < 0, spot.secondary);
  const isPlaced = (note?.align ?? note?.baseline) !== undefined || offset[0] !== 0 || offset[1] !== 0;
  // Left to itself, a note stands clear of the mark's own label.
  const lift =
    isPlaced || !panel.series.some(({ labels }) => labels?.position === 'outside')
      ? 3
      : panel.horizontal
        ? 46
        : 19;
  const anchor = moved({ x: center.x + offset[0], y: center.y + offset[1] }, side, isPlaced ? 0 : lift);
  return [
    { kind: 'circle', center, radius: 4.5, stroke: { color, width: 1.5, dash: [] } },
    ...noteAt(note, anchor, BESIDE[side], isPlaced ? 7 : 4),
  ];
}

function rule(
  { axis, at, stroke, note, along, outside, startSymbol, endSymbol }: RuleAnnotation,
  { panel, plot }: PlotView,
): Shape[] {
  const place = pixelOf(panel.frame[axis], axis, at, plot);
  const [start, end] =
    axis === 'y'
      ? [
          { x: plot.x, y: place },
          { x: plot.x + plot.width, y: place },
        ]
      : [
          { x: place, y: plot.y + plot.height },
          { x: place, y: plot.y },
        ];
  const forwards = axis === 'y' ? 'right' : 'top';
  const anchor = { start, end, middle: { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 } }[along];
  const inside: Anchoring =
    axis === 'y'
      ? {
          align: ({ start: 'left', middle: 'center', end: 'right' } as const)[along],
          baseline: outside ? 'top' : 'bottom',
        }
      : {
          align: outside ? 'right' : 'left',
          baseline: ({ start: 'bottom', middle: 'middle', end: 'top' } as const)[along],
        };
  return [
    { kind: 'polyline', points: [start, end], stroke },
    ...symbolAt(start, OPPOSITE[forwards], startSymbol, stroke.color),
    ...symbolAt(end, forwards, endSymbol, stroke.color),
    ...noteAt(
      note,
      anchor,
      outside && along !== 'middle' ? BESIDE[along === 'end' ? forwards : OPPOSITE[forwards]] : inside,
      3,
    ),
  ];
}

function area(
  { x, y, padding, fill, stroke, radius, note, noteAt: [right, down] }: AreaAnnotation,
  { panel, plot }: PlotView,
): Shape[] {
  const edges = (name: 'x' | 'y', span: typeof x): number[] => {
    const axis = panel.frame[name];
    const [from, to] = name === 'x' ? [plot.x, plot.x + plot.width] : [plot.y, plot.y + plot.height];
    if (!span) return [from, to];
    const [half, pad] = [axis.kind === 'band' ? 0.5 : 0, runsBack(axis, name) ? -padding : padding];
    return [
      pixelOf(axis, name, span[0] - half, plot) - pad,
      pixelOf(axis, name, span[1] + half, plot) + pad,
    ].map((edge) => clamp(edge, from, to));
  };
  const [xs, ys] = [edges('x', x), edges('y', y)];
  const rect = rectBetween({ x: xs[0], y: ys[0] }, { x: xs[1], y: ys[1] });
  const anchoring: Anchoring = {
    align: (['left', 'center', 'right'] as const)[right * 2],
    baseline: (['top', 'middle', 'bottom'] as const)[down * 2],
  };
  return [
    { kind: 'rect', rect, radii: radius, fill, stroke },
    ...noteAt(note, { x: rect.x + rect.width * right, y: rect.y + rect.height * down }, anchoring),
  ];
}

function difference(
  { from, to, crest, stroke, note }: DifferenceAnnotation,
  { panel, project }: PlotView,
): Shape[] {
  const { horizontal } = panel;
  const side = growthOf(panel, false);
  const clearance = panel.series.some(({ labels }) => labels?.position === 'outside')
    ? horizontal
      ? 48
      : 20
    : 4;
  const rise = clearance + 10 + (note ? noteSize(note)[horizontal ? 'width' : 'height'] / 2 : 0);
  const [start, end] = [from, to].map((spot) => moved(project(spot), side, clearance));
  const [up, over] = [from, to].map((spot) =>
    moved(project({ ...spot, [horizontal ? 'x' : 'y']: crest }), side, rise),
  );
  return [
    { kind: 'polyline', points: [start, up, over, moved(end, side, 4)], stroke },
    ...symbolAt(end, OPPOSITE[side], { shape: 'triangle', size: 7 }, stroke.color),
    ...noteAt(
      note,
      { x: (up.x + over.x) / 2, y: (up.y + over.y) / 2 },
      { align: 'center', baseline: 'middle' },
    ),
  ];
}

function total({ spot, negative, note }: TotalAnnotation, { panel, plot, project }: PlotView): Shape[] {
  const [end, size] = [project(spot), noteSize(note)];
  const { step } = barMetrics(panel, plot);
  const hasRoom =
    (panel.horizontal ? note.style.fontSize : size.width) <= step / Math.max(1, panel.slots.count);
  // A line's own label stands on its last point, so the total goes above that.
  const distance =
    LABEL_DISTANCE +
    (panel.series.some(({ labels, stack }) => stack && labels?.position === 'outside')
      ? panel.horizontal
        ? 44
        : 18
      : 0);
  return hasRoom && isInPlot(plot, end)
    ? [{ kind: 'note', note, box: boxBeside(end, size, growthOf(panel, negative, spot.secondary), distance) }]
    : [];
}

export const pointPainter: Painter<PointAnnotation> = {
  shapes: point,
  // A note on a point may rise above the plot, but it does not push the axes aside.
  roomFor: ({ y, height }, _, plot) => ({
    x: plot.width / 2,
    width: 0,
    y: clamp(y, -height - 24, plot.height / 2),
    height,
  }),
};
export const rulePainter: Painter<RuleAnnotation> = {
  shapes: rule,
  roomFor: (note, { outside }) => (outside ? note : undefined),
};
export const areaPainter: Painter<AreaAnnotation> = { shapes: area, isUnder: () => true };
export const differencePainter: Painter<DifferenceAnnotation> = {
  shapes: difference,
  roomFor: (note) => note,
};
export const totalPainter: Painter<TotalAnnotation> = {
  shapes: total,
  roomFor: (note) => note,
  isFixed: true,
};
