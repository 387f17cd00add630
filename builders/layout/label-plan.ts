import type { Box, CartesianPanel, Labels, Marks, Series, Spot } from '../model/index.js';
import { heldOn, paintAt, spotOf, valueAxisOf } from '../shared/series.js';
import { fitsBand } from './band-fit.js';
import { atLeast, atMost, type Canvas, type Rect } from './canvas.js';
import { barMetrics, boxBeside, type Direction, growthOf, projector } from './geometry.js';
import { keepWholeSets } from './label-sets.js';
import { type Size, textSize } from '../shared/text.js';

export interface MeasuredLabel {
  index: number;
  text: string;
  size: Size;
}

export interface PlacedLabel extends MeasuredLabel {
  side: Direction | 'inside';
  /** Where an outside label lands, in a plot whose corner is at 0, 0. */
  box?: Rect;
  /** Absent: centred on its point. */
  align?: 'left' | 'right';
  /** It is known to touch no other text, so a renderer need not judge it. */
  isClear?: boolean;
}

export const LABEL_DISTANCE = 4;

/** Labels on more marks than this in a panel cannot be read; a document that asks for them gets more. */
export function withinLabelBudget(runs: readonly Marks[]): boolean {
  const count = runs.reduce((sum, { labels, count }) => sum + (labels && !labels.selective ? count : 0), 0);
  return count <= (runs.some(({ labels }) => labels?.requested) ? 3000 : 600);
}

const measured = new WeakMap<Marks, MeasuredLabel[]>();

export function measureLabels(marks: Marks): MeasuredLabel[] {
  const { labels, count } = marks;
  if (!labels || measured.has(marks)) return measured.get(marks) ?? [];
  const found: MeasuredLabel[] = [];
  for (let index = 0; index < count && found.length < 3000; index++) {
    const text = labels.textAt(index);
    if (text) found.push({ index, text, size: labelSize(text, labels) });
  }
  measured.set(marks, found);
  return found;
}

export function labelSize(text: string, { style, background }: Labels): Size {
  const { width, height } = textSize(text, style);
  return { width: width + (background ? 6 : 0), height: height - style.fontSize / 5 + (background ? 4 : 0) };
}

export const fitsInside = (label: Size, mark: Size): boolean =>
  label.width + 3 <= mark.width && label.height + 1 <= mark.height;

/** Whether a bar's label has room: inside it, or past its end without covering the next bar. */
export function fitsBar(
  label: Size,
  bar: Size,
  inside: boolean,
  { horizontal, slots }: CartesianPanel,
  leastStep: number,
): boolean {
  if (inside) return fitsInside(label, bar);
  const [need, thickness] = horizontal ? [label.height - 2, bar.height] : [label.width, bar.width];
  return (
    need <=
    (slots.count > 1
      ? thickness * 1.16 + (horizontal ? 0.5 : 2)
      : Math.max(thickness / (1 - slots.categoryGap), leastStep) - 1)
  );
}

/** The labels that each series of a panel shows. Where the size is a guess, those that may fit are kept. */
export function planLabels(
  panel: CartesianPanel,
  plot: Size,
  canvas: Canvas,
  mostSpill = Infinity,
): Map<Series, PlacedLabel[]> {
  const plan = new Map<Series, PlacedLabel[]>();
  if (!withinLabelBudget(panel.series)) return plan;
  const { horizontal } = panel;
  const cramped = new Set<Series>();
  const project = projector(panel, { x: 0, y: 0, ...plot });
  const { step, thickness } = barMetrics(panel, plot);
  const crowding =
    panel.series
      .flatMap((one) => (one.mark === 'bar' ? [] : measureLabels(one)))
      .reduce((area, { size }) => area + size.width * size.height, 0) /
    (plot.width * plot.height);

  for (const series of panel.series) {
    const { labels, ends, starts, secondary } = series;
    if (!labels) continue;
    const all = measureLabels(series).filter(({ index }) => !Number.isNaN(ends[index]));
    const widest = all.reduce((most, { size }) => Math.max(most, horizontal ? size.height : size.width), 0);
    const room = 'slot' in series && panel.slots.count > 1 ? step / panel.slots.count : step;
    // Inside a sloping band, a label that fills its step runs into the bands beside it.
    const reach = series.mark === 'line' && series.area && labels.position === 'inside' ? 0.6 : 1.1;
    const isDense = crowding > (series.mark === 'point' ? 0.2 : 0.085) || widest > room * reach;
    if (series.mark !== 'bar' && isDense && !labels.requested) continue;

    const spot = (index: number, end: number): Spot => spotOf(series, index, horizontal, end);
    const axis = valueAxisOf(panel, secondary);
    const within = (end: number): number => heldOn(axis, end);
    const noRoom = (): [] => (cramped.add(series), []);
    const placed = all.flatMap((label): PlacedLabel | [] => {
      const { index, size } = label;
      const end = series.mark === 'box' ? topOf(series.boxes[index]!) : ends[index];
      const tip = project(spot(index, within(end)));
      if (tip.x < -1 || tip.x > plot.width + 1) return [];
      if (series.mark !== 'bar') {
        if (within(end) !== end) return [];
        if (series.mark === 'line' && series.band?.stream && labels.position === 'inside') {
          const box = { x: tip.x - size.width / 2, y: tip.y - size.height / 2, ...size };
          return !labels.hideOverlap || fitsBand(box, series.band, panel, plot)
            ? { side: 'inside', ...label }
            : [];
        }
        if (series.mark === 'line' && series.area && labels.position === 'inside') {
          const depth = Math.abs(project(spot(index, within(starts?.[index] ?? 0))).y - tip.y);
          const side = growthOf(panel, series.values[index] >= 0, secondary);
          return depth >= size.height + 2 * LABEL_DISTANCE || !labels.hideOverlap
            ? { side, ...label, ...inward(boxBeside(tip, size, side, LABEL_DISTANCE), plot) }
            : noRoom();
        }
        const radius =
          series.mark === 'box'
            ? 0
            : ((series.mark === 'point' && series.sizes?.[index]) || paintAt(series.point, index).size) / 2;
        const facing = series.facing?.[index];
        const outward = facing
          ? growthOf(panel, facing < 0, secondary)
          : labels.trailing && !panel.frame.x.inverse
            ? 'right'
            : 'top';
        const side =
          labels.position !== 'inside' || series.mark === 'box'
            ? outward
            : series.mark === 'line'
              ? 'bottom'
              : 'inside';
        if (side === 'inside') return { side, ...label };
        // Above a point between two others, a label needs the room between two rows.
        if (
          horizontal &&
          facing === 0 &&
          labels.hideOverlap &&
          size.height + 2 * radius + LABEL_DISTANCE > atLeast(step, canvas)
        )
          return noRoom();
        // Long names take a fixed width, so a smaller chart may leave the plot a fraction of its own.
        const reach = side === 'left' && !canvas.known ? { ...tip, x: tip.x / 4 } : tip;
        const box = boxBeside(reach, size, side, radius + LABEL_DISTANCE);
        return {
          side,
          ...label,
          ...(series.mark === 'line' && side !== 'right' ? inward(box, plot) : { box }),
        };
      }
      if (!paintAt(series.bar, index).visible) return [];
      const foot = project(spot(index, within(starts?.[index] ?? 0)));
      const length = Math.abs(tip.x - foot.x) + Math.abs(tip.y - foot.y);
      if (length === 0 && within(end) !== end) return [];
      const edges =
        series.edges &&
        [series.edges.lows[index], series.edges.highs[index]].map((edge) => project({ x: edge, y: 0 }).x);
      const across = edges ? Math.abs(edges[1] - edges[0]) * (1 - panel.slots.categoryGap) : thickness;
      const sized = (scale: number): Size =>
        horizontal
          ? { width: length * scale, height: across * scale }
          : { width: across * scale, height: length * scale };
      const inside =
        labels.position === 'inside' || (labels.position === 'auto' && size.width + 16 <= sized(1).width);
      // Only ECharts' own bars can be judged again once the true size is known.
      const isFinal = edges || labels.background || axis.kind === 'log' || (inside && !labels.requested);
      const scale = isFinal ? 1 : atMost(1, canvas);
      if (labels.hideOverlap && !fitsBar(size, sized(scale), inside, panel, edges ? 0 : step * scale))
        // A bar of no length has nothing to label.
        return inside && length === 0 ? [] : noRoom();
      const side = growthOf(panel, (series.facing ?? series.values)[index] < 0, secondary);
      const box = boxBeside(tip, size, side, LABEL_DISTANCE);
      // A label may not take so much of a narrow panel that little is left for the bars.
      const isTooFar = labels.hideOverlap && Math.max(-box.x, box.x + box.width - plot.width) > mostSpill;
      if (!inside && !isTooFar) return { side, box, ...label };
      return inside || fitsInside(size, sized(1)) ? { side: 'inside', ...label } : noRoom();
    });
    if (placed.length > 0 || !cramped.has(series)) plan.set(series, placed);
  }
  keepWholeSets(plan, cramped, panel, plot, canvas);
  return plan;
}

export const topOf = ({ max, outline }: Box): number => outline?.at(-1)!.at ?? max;

/** On a point at the plot's edge, a label starts or ends instead of straddling the axis. */
function inward(box: Rect, plot: Size): Pick<PlacedLabel, 'box' | 'align'> {
  const middle = box.x + box.width / 2;
  if (middle < 1) return { box: { ...box, x: 0 }, align: 'left' };
  return middle > plot.width - 1 ? { box: { ...box, x: plot.width - box.width }, align: 'right' } : { box };
}
