import type {
  Annotation,
  AreaAnnotation,
  CartesianPanel,
  ConversionAnnotation,
  CurveAnnotation,
  DifferenceAnnotation,
  PointAnnotation,
  RuleAnnotation,
  Spot,
  TotalAnnotation,
} from '../model/index.js';
import { type Anchoring, BESIDE, moved, noteAt, OPPOSITE, symbolAt } from './anchors.js';
import { clamp, type Rect } from './canvas.js';
import {
  barMetrics,
  boxBeside,
  type Direction,
  growthOf,
  pixelOf,
  type Point,
  projector,
  runsBack,
} from './geometry.js';
import { LABEL_DISTANCE } from './label-plan.js';
import { link } from './mark-shapes.js';
import { noteSize, rectBetween, type Shape, solid } from './shapes.js';
import type { Size } from '../shared/text.js';

interface View {
  panel: CartesianPanel;
  plot: Rect;
  project(spot: Spot): Point;
}

/** The shapes of one annotation, with its note where it would like to be. */
export function shapesOf(annotation: Annotation, panel: CartesianPanel, plot: Rect): Shape[] {
  const draw = painters[annotation.kind] as (annotation: Annotation, view: View) => Shape[];
  return draw(annotation, { panel, plot, project: projector(panel, plot) }).map((shape) => ({
    ...shape,
    path: annotation.path,
  }));
}

/** The notes that the layout makes room for outside the plot. The others are moved into it. */
export function annotationBoxes(panel: CartesianPanel, size: Size): Rect[] {
  return panel.annotations.flatMap((annotation) => {
    const { kind } = annotation;
    if (
      kind !== 'total' &&
      kind !== 'difference' &&
      kind !== 'point' &&
      !(kind === 'rule' && annotation.outside)
    )
      return [];
    const boxes = shapesOf(annotation, panel, { x: 0, y: 0, ...size }).flatMap((shape) =>
      shape.kind === 'note' ? shape.box : [],
    );
    // A note on a point may rise above the plot, but it does not push the axes aside.
    return kind === 'point'
      ? boxes.map(({ y, height }) => ({
          x: size.width / 2,
          width: 0,
          y: clamp(y, -height - 24, size.height / 2),
          height,
        }))
      : boxes;
  });
}

const contains = ({ x, y, width, height }: Rect, point: Point): boolean =>
  point.x >= x - 1 && point.x <= x + width + 1 && point.y >= y - 1 && point.y <= y + height + 1;

function point({ spot, note, color, offset }: PointAnnotation, { panel, plot, project }: View): Shape[] {
  const center = project(spot);
  if (!contains(plot, center)) return [];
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
  { panel, plot }: View,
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
  { panel, plot }: View,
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
  { panel, project }: View,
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

function curve({ xs, ys, stroke, shadow, band, note }: CurveAnnotation, { plot, project }: View): Shape[] {
  const trace = (values: readonly number[]): Point[] => xs.map((x, i) => project({ x, y: values[i] }));
  const held = ({ x, y }: Point): Point => ({
    x: clamp(x, plot.x, plot.x + plot.width),
    y: clamp(y, plot.y, plot.y + plot.height),
  });
  // Where the curve leaves the plot it stops, rather than run along the edge.
  const pieces: Point[][] = [[]];
  for (const next of trace(ys)) {
    if (contains(plot, next)) pieces[pieces.length - 1].push(next);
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

function conversion(
  { from, to, color, note }: ConversionAnnotation,
  { panel, plot, project }: View,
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

function total({ spot, negative, note }: TotalAnnotation, { panel, plot, project }: View): Shape[] {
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
  return hasRoom && contains(plot, end)
    ? [{ kind: 'note', note, box: boxBeside(end, size, growthOf(panel, negative, spot.secondary), distance) }]
    : [];
}

const painters = { point, rule, area, difference, curve, conversion, total, link };
