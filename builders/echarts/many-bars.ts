import type { ChartLayout } from '../layout/chart.js';
import type { BarPaint, BarSeries, CartesianPanel } from '../model/index.js';
import type { SeriesItems, Value } from './series-items.js';

/** ECharts' fast path, which draws a series as one shape with no outline. */
export const ONE_SHAPE = { large: true, largeThreshold: 0 };

/** Bars that stand for a column of pixels each are wider than that, so that no seam shows between them. */
export const THINNED = { barMinWidth: 1.5 };

const MOST_PAINTS = 4;

export const isAlike = (a: BarPaint, b: BarPaint): boolean =>
  a === b ||
  (a.color === b.color &&
    a.opacity === b.opacity &&
    a.visible === b.visible &&
    a.gradient === b.gradient &&
    a.stroke.width === b.stroke.width &&
    a.stroke.color === b.stroke.color);

/** A floating bar has its stack already, and ECharts cannot stack on a log axis. */
const mayStackOnItself = ({ floating }: BarSeries, { frame }: CartesianPanel): boolean =>
  !floating && Object.values(frame).every((axis) => axis?.kind !== 'log');

/** Whether some of a series' bars can stand for the rest: they look alike, bear no labels and fill their categories. */
export function arePlain(series: BarSeries, panel: CartesianPanel, { axesFits }: ChartLayout): boolean {
  const { bar, edges, count } = series;
  if (edges || panel.slots.count > 1 || !mayStackOnItself(series, panel)) return false;
  if (axesFits.get(panel)!.labels.get(series)?.length) return false;
  for (let i = 0; bar.at && i < count; i++) if (!isAlike(bar.at(i), bar.base)) return false;
  return true;
}

/** Bars of a few plain paints as a series for each, with gaps where the others stand. Undefined for any other bars. */
export function splitByPaint(
  series: BarSeries,
  data: SeriesItems,
  panel: CartesianPanel,
): (SeriesItems & { paint: BarPaint })[] | undefined {
  if (!mayStackOnItself(series, panel)) return undefined;
  const { bar } = series;
  const { values, markOf } = data;
  const paints = [bar.base];
  const places = new Uint8Array(values.length);
  for (let i = 0; bar.at && i < values.length; i++) {
    const paint = markOf(i) < 0 ? bar.base : bar.at(markOf(i));
    let place = 0;
    while (place < paints.length && !isAlike(paint, paints[place])) place++;
    if (place === MOST_PAINTS) return undefined;
    paints[place] ??= paint;
    places[i] = place;
  }
  if (paints.some(({ gradient, stroke }) => gradient || stroke.width > 0)) return undefined;
  if (paints.length === 1) return [{ paint: bar.base, ...data }];
  const gapAt = (value: Value): Value =>
    Array.isArray(value) ? value.with(Number(!panel.horizontal), null) : null;
  return paints.map((paint, place) => ({
    paint,
    values: values.map((value, i) => (places[i] === place ? value : gapAt(value))),
    markOf: (i) => (places[i] === place ? markOf(i) : -1),
  }));
}

/**
 * In SVG, one bar with no value voids the whole shape, so such bars are left out. ECharts stacks by index where there
 * are no categories, so there each keeps its place, as a bar of no length that names no mark.
 */
export function withoutGaps(
  data: SeriesItems,
  { frame, horizontal }: CartesianPanel,
  isStacked: boolean,
): SeriesItems {
  const length = Number(!horizontal);
  const isGap = (value: Value): boolean => (Array.isArray(value) ? value[length] : value) === null;
  if (!data.values.some(isGap)) return data;
  const keepsPlaces = isStacked && (horizontal ? frame.y : frame.x).kind !== 'band';
  const values: Value[] = [];
  const marks: number[] = [];
  data.values.forEach((value, i) => {
    if (isGap(value) && !keepsPlaces) return;
    const pair = Array.isArray(value) ? value : horizontal ? [value, i] : [i, value];
    values.push(isGap(value) ? pair.with(length, 0) : pair);
    marks.push(isGap(value) ? -1 : data.markOf(i));
  });
  return { values, markOf: (dataIndex) => marks[dataIndex] };
}
