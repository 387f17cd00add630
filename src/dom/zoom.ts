import { fractionOf } from '../../builders/layout/geometry.js';
import type {
  Annotation,
  Axes,
  Axis,
  BarSeries,
  CartesianPanel,
  ChartModel,
  HeatmapPanel,
  LinearAxis,
  Panel,
  Placed,
  Series,
  Span,
  Spot,
} from '../../builders/model/index.js';
import { baseAxis, baseName } from '../../builders/shared/panels.js';
import { clamp, lowerBound, memoize } from '../../builders/shared/utils.js';

export type Zoomable = CartesianPanel | HeatmapPanel;

export const isZoomable = (panel: Panel): panel is Zoomable =>
  panel.kind === 'cartesian' || panel.kind === 'heatmap';

/** The shortest span that is worth showing: two categories. */
export function leastSpan(axis: Axis): number {
  if (axis.kind === 'band') return Math.min(1, 2 / axis.labels.length);
  return axis.stops ? Math.min(1, (2 * axis.stops.step) / (axis.max - axis.min)) : 0.002;
}

/** The position at some share of an axis of time or of numbers. */
export function positionAt(axis: Axis, share: number): number {
  const { kind, min, max } = axis as LinearAxis;
  return kind === 'log' ? min * (max / min) ** share : min + (max - min) * share;
}

/** The span of an axis that shows the same data as one of an earlier axis. One that reached the end follows it. */
export function carriedSpan(span: Span, from: Axis, to: Axis): Span {
  if ((span.start <= 0 && span.end >= 1) || from.kind !== to.kind) return span;
  let [start, end] = [span.start, span.end].map((share) => fractionOf(to, positionAt(from, share)));
  if (from.kind === 'band' && to.kind === 'band') {
    const { low, high } = partOf(from, span, 0);
    const shown = from.labels.slice(low, high + 1);
    // Where its categories have all been dropped, it goes to the oldest that are left.
    const kept = shown.findIndex((label) => to.labels.includes(label));
    const first = kept < 0 ? 0 : to.labels.indexOf(shown[kept]) - kept;
    [start, end] = [first, first + shown.length].map((place) => place / to.labels.length);
  }
  const length = Math.min(1, Math.max(end - start, leastSpan(to)));
  if (Number.isNaN(length)) return span;
  return span.end >= 1 || start > 1 - length
    ? { start: 1 - length, end: 1 }
    : { start: Math.max(0, start), end: Math.max(0, start) + length };
}

/** A part of an axis. */
interface Part {
  axis: Axis;
  /** Its ends, as positions on the whole axis. */
  low: number;
  high: number;
  /** What positions lose: the categories of a band axis are counted from the first that is shown. */
  shift: number;
  /** The first and the last category that is kept, where the axis has categories. */
  categories?: [number, number];
}

function partOf(axis: Axis, { start, end }: Span, margin: number): Part {
  if (axis.kind === 'band') {
    const { length } = axis.labels;
    // The count follows from the span's length alone, so that it holds still while the span is moved.
    const count = clamp(Math.round((end - start) * length), Math.min(2, length), length);
    const first = Math.min(Math.round(start * length), length - count);
    const [last, labels] = [first + count - 1, axis.labels.slice(first, first + count)];
    return { axis: { ...axis, labels }, low: first, high: last, shift: first, categories: [first, last] };
  }
  const [min, max] = [start, end].map((share) => positionAt(axis, share));
  const ticks = axis.ticksWithin?.(min, max) ?? axis.ticks.filter(({ at }) => at >= min && at <= max);
  const part = { axis: { ...axis, min, max, ticks }, low: min, high: max, shift: 0 };
  if (!axis.stops) return part;
  const { positions } = axis.stops;
  const first = Math.max(0, lowerBound(positions, min) - margin);
  const last = Math.min(positions.length, lowerBound(positions, max + 0.5) + margin) - 1;
  part.axis.stops = { ...axis.stops, positions: positions.subarray(first, last + 1) };
  return { ...part, categories: [first, last] };
}

/** Of a run of marks, or of one of its parts: each column cut, and each `…At(index)` moved to match. */
function cut<Holder extends object>(holder: Holder, from: number, to: number, count?: number): Holder {
  const entries = Object.entries(holder).map(([key, value]) => {
    if (typeof value === 'function' && /^at$|At$/.test(key)) return [key, (i: number) => value(i + from)];
    if (ArrayBuffer.isView(value)) return [key, (value as Float64Array).subarray(from, to)];
    if (Array.isArray(value)) return [key, value.length === count ? value.slice(from, to) : value];
    const isPart = count !== undefined && typeof value === 'object' && value !== null;
    return [key, isPart ? cut(value, from, to, key === 'edges' ? count : undefined) : value];
  });
  return Object.fromEntries(entries);
}

/** Marks, or the band that goes with a line. */
type Run = Pick<Placed, 'categories'> & Partial<Pick<Placed, 'positions'> & Pick<BarSeries, 'edges'>>;

function runWithin<Own extends Run>(run: Own, part: Part, reach = 0): Own {
  const { edges, positions, categories: all } = run;
  // Scattered points are in no order; the plot clips them.
  if (!part.categories && !edges) return run;
  const [first, last] = part.categories ?? [0, 0];
  const [from, to] = edges
    ? [lowerBound(edges.highs, part.low), lowerBound(edges.lows, part.high)]
    : [Math.max(0, lowerBound(all, first) - reach), Math.min(all.length, lowerBound(all, last + 1) + reach)];
  const kept = cut(run, from, to, all.length);
  const categories = kept.categories.map((category) => category - first);
  return {
    ...kept,
    count: to - from,
    categories,
    ...(positions && part.shift > 0 && { positions: categories }),
  };
}

function seriesWithin(series: Series, part: Part): Series {
  if (series.mark !== 'line') return runWithin(series, part);
  const { band, stack } = series;
  // A line over time runs on to its next point outside the plot, however far that is.
  const reach = Number(part.axis.kind !== 'band' && stack === undefined && !band);
  return { ...runWithin(series, part, reach), band: band && runWithin(band, part) };
}

function annotationWithin(annotation: Annotation, name: 'x' | 'y', { low, high, shift }: Part): Annotation[] {
  const isShown = (at: number): boolean => at >= low && at <= high;
  if (annotation.kind === 'curve')
    return [{ ...annotation, [`${name}s`]: annotation[`${name}s`].map((at) => at - shift) }];
  if (annotation.kind === 'rule') {
    if (annotation.axis !== name) return [annotation];
    return isShown(annotation.at) ? [{ ...annotation, at: annotation.at - shift }] : [];
  }
  if (annotation.kind === 'area') {
    const span = annotation[name];
    if (span && (span[1] < low || span[0] > high)) return [];
    return [{ ...annotation, [name]: span?.map((at) => at - shift) }];
  }
  const spots = Object.entries(annotation).filter(([key]) => ['spot', 'from', 'to'].includes(key)) as [
    string,
    Spot,
  ][];
  if (!spots.every(([, spot]) => isShown(spot[name]))) return [];
  const moved = spots.map(([key, spot]) => [key, { ...spot, [name]: spot[name] - shift }]);
  return [{ ...annotation, ...Object.fromEntries(moved) }];
}

/**
 * The model of a part of the base axis. It is a model like any other, so labels, annotations and the thinning of
 * lines are worked out for what is shown, and its marks still name their rows.
 */
export function zoomModel(model: ChartModel, span: Span): ChartModel {
  if (span.start <= 0 && span.end >= 1) return model;
  const hasLinesOnly = model.panels.every(
    (panel) => panel.kind === 'cartesian' && panel.series.every(({ mark }) => mark === 'line'),
  );
  // Panels that share an axis or a frame go on sharing it.
  const partFor = memoize((axis: Axis) => partOf(axis, span, Number(hasLinesOnly)));
  const frames = new Map<Axes, Axes>();
  const panels = model.panels.map((panel): Panel => {
    if (!isZoomable(panel)) return panel;
    const [name, part] = [baseName(panel), partFor(baseAxis(panel))];
    if (!frames.has(panel.frame)) {
      const fitted = panel.kind === 'cartesian' && part.categories && panel.refit?.(...part.categories);
      frames.set(panel.frame, { ...(fitted || panel.frame), [name]: part.axis });
    }
    const frame = frames.get(panel.frame)!;
    if (panel.kind === 'heatmap')
      return { ...panel, frame, rows: panel.rows.map((row) => runWithin(row, part)) } as HeatmapPanel;
    return {
      ...panel,
      frame,
      series: panel.series.map((series) => seriesWithin(series, part)),
      annotations: panel.annotations.flatMap((annotation) => annotationWithin(annotation, name, part)),
    };
  });
  return { ...model, panels };
}
