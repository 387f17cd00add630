import { overlaps, type Rect } from '../layout/canvas.js';
import { boxBeside, type Point, projector } from '../layout/geometry.js';
import { type PlacedLabel, planLabels, withinLabelBudget } from '../layout/label-plan.js';
import { type Shape, solid } from '../layout/shapes.js';
import type { CartesianPanel, Fill, Labels, Series } from '../model/index.js';
import { fillAtMiddle } from '../shared/color.js';
import { heldOn, paintAt, spotOf, valueAxisOf } from '../shared/series.js';
import type { Size } from '../shared/text.js';
import type { TextShape } from './custom-marks.js';
import type { View } from './view.js';

export interface LabelShape extends TextShape {
  /** It goes if it collides. */
  yields: boolean;
}

export const centered = ({ x, y }: Point, size: Size): Rect =>
  boxBeside({ x, y: y + size.height / 2 }, size, 'top', 0);

/** `fill` is what the label lies on, if it lies on a mark. */
export function labelShape(
  labels: Labels,
  { text, side, align }: PlacedLabel,
  box: Rect,
  fill?: Fill,
): LabelShape {
  const { style, background, halo, haloInside, hideOverlap } = labels;

  const frame = background && {
    ...solid(background),
    stroke: { color: background, width: 0, dash: [] },
    radius: 2,
    padding: 2,
  };
  const color = fill ? labels.inkOn(fill.color, fill.opacity) : style.color;
  return {
    kind: 'note',
    note: { text, style: { ...style, color }, box: frame || undefined },
    box,
    flush: background ? undefined : side === 'left' ? 'right' : side === 'right' ? 'left' : align,
    halo: fill && !haloInside ? undefined : halo,
    yields: hideOverlap,
  };
}

/** The labels that are whole on the canvas, and cover neither what is `taken` nor an earlier label. */
export function withoutCollisions(
  labels: readonly LabelShape[],
  { width, height }: Size,
  taken: Rect[] = [],
): LabelShape[] {
  return labels.filter(({ box, yields }) => {
    if (box.x < -1 || box.y < -1 || box.x + box.width > width + 1 || box.y + box.height > height + 1)
      return false;
    return !(yields && taken.some((other) => overlaps(box, other))) && taken.push(box) > 0;
  });
}

export function fillUnder(series: Series, { index, side }: PlacedLabel): Fill | undefined {
  if (
    series.mark === 'line' &&
    series.labels?.position === 'inside' &&
    series.area?.visible &&
    !series.area.gradient
  )
    return series.area;
  if (side !== 'inside') return undefined;
  if (series.mark === 'line' && series.band?.stream) return series.band.paint;
  if (series.mark === 'box') return paintAt(series.box, index);
  if (series.mark !== 'bar') return paintAt(series.point, index);
  return fillAtMiddle(paintAt(series.bar, index));
}

/** In a race, what a mark is known by in every frame. A line has one label, which moves on with its head. */
function keyOf(series: Series, index: number, { frame, horizontal }: CartesianPanel): string | undefined {
  if (series.labels?.trailing) return series.id;
  const axis = horizontal ? frame.y : frame.x;
  const own =
    series.mark === 'point'
      ? series.keys?.[index]
      : axis.kind === 'band'
        ? axis.ids?.[series.categories[index]]
        : undefined;
  return own === undefined ? undefined : `${series.id} ${own}`;
}

/** The labels of the series that are `shown`, planned again at the true size. */
export function cartesianLabels(
  panel: CartesianPanel,
  shown: CartesianPanel,
  view: View,
  annotations: readonly Shape[],
  mostSpill: number,
): LabelShape[] {
  if (!withinLabelBudget(panel.series)) return [];
  const plot = view.plotOf(panel);
  const project = projector(shown, plot);
  const middleOf = (series: Series, index: number): Point => {
    const { starts, ends, secondary } = series;
    const axis = valueAxisOf(panel, secondary);
    const [from, to] = [series.mark === 'bar' ? (starts?.[index] ?? 0) : ends[index], ends[index]].map(
      (end) => project(spotOf(series, index, panel.horizontal, heldOn(axis, end))),
    );
    return { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
  };
  const all = [
    ...planLabels(
      shown,
      { width: plot.width, height: plot.height },
      { ...view.size, known: true },
      mostSpill,
    ),
  ].flatMap(([series, placed]) =>
    placed.map((label) => {
      const { box, index, size } = label;
      const place = box
        ? { ...box, x: box.x + plot.x, y: box.y + plot.y }
        : centered(middleOf(series, index), size);
      return {
        ...labelShape(series.labels!, label, place, fillUnder(series, label)),
        key: keyOf(series, index, panel),
      };
    }),
  );
  const notes = annotations.flatMap((shape) => (shape.kind === 'note' ? shape.box : []));
  return withoutCollisions(all, view.size, notes);
}
