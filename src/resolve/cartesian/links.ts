import { projector } from '../../../builders/layout/geometry.js';
import { holdWithin } from '../../../builders/layout/mark-shapes.js';
import type { Shape } from '../../../builders/layout/shapes.js';
import type { LinkAnnotation, Painter, PlotView, Series } from '../../../builders/model/index.js';
import { withOpacity } from '../../../builders/shared/color.js';
import { spotOf } from '../../../builders/shared/series.js';
import { groupBy } from '../../../builders/shared/utils.js';
import { shareCategories } from '../../reshape/stack.js';
import type { ChartContext } from '../context.js';
import type { Layer } from '../marks/layers.js';
import { matchWhole } from '../style/entries.js';
import { linePaint } from '../style/paints.js';
import type { AxisChart } from './panels.js';
import type { Plot } from './plot.js';

/** A mark, by its layer's place in a list and its own in the layer. */
export interface MarkPlace {
  layer: number;
  index: number;
}

/** The marks in each category that has any, along the axis. `places`: the layers to take them from. */
export function marksByCategory(
  layers: readonly Layer[],
  places: Iterable<number> = layers.keys(),
): Map<number, MarkPlace[]> {
  const marks = [...places].flatMap((layer) =>
    Array.from(layers[layer].data.categories, (_, index) => ({ layer, index })),
  );
  const found = groupBy(marks, ({ layer, index }) => layers[layer].data.categories[index]);
  return new Map([...found].sort(([a], [b]) => a - b));
}

/** The marks that are drawn, lowest first. Of two or more, the lowest has its label on the low side. */
export function spanOf(marks: readonly MarkPlace[], series: readonly Series[]): MarkPlace[] {
  const endOf = ({ layer, index }: MarkPlace): number => series[layer].ends[index];
  const drawn = marks.filter((mark) => !Number.isNaN(endOf(mark))).sort((a, b) => endOf(a) - endOf(b));
  drawn.forEach(({ layer, index }, place) => {
    const facing = (series[layer].facing ??= new Int8Array(series[layer].count));
    facing[index] = place === drawn.length - 1 ? 1 : place === 0 ? -1 : 0;
  });
  return drawn;
}

/** A line between two marks, which `lineStyle` styles when it matches either. `level` keeps it at the first one's end. */
export function linkOf(
  ends: readonly [MarkPlace, MarkPlace],
  { color, width, level }: { color: string; width: number; level?: boolean },
  { layers, series, horizontal }: Plot,
  { options, selections }: ChartContext,
): LinkAnnotation[] {
  const entry = matchWhole(
    options.lineStyle,
    { count: 2, color, matches: (matcher, i) => matcher.mark(layers[ends[i].layer].data, ends[i].index) },
    selections,
  );
  const paint = linePaint(entry, color, width);
  const first = series[ends[0].layer].ends[ends[0].index];
  const [from, to] = ends.map(({ layer, index }) =>
    spotOf(series[layer], index, horizontal, level ? first : undefined),
  );
  const stroke = { ...paint, color: withOpacity(paint.color, paint.opacity) };
  return paint.visible ? [{ kind: 'link', painter, path: '', from, to, stroke }] : [];
}

function linkShapes({ from, to, stroke }: LinkAnnotation, { panel, plot }: PlotView): Shape[] {
  const ends = [from, to].map(projector(panel, plot));
  const points = ends.map(holdWithin(plot));
  const isOff = (side: 'x' | 'y'): boolean =>
    points[0][side] === points[1][side] && Math.abs(points[0][side] - ends[0][side]) > 0.5;
  return isOff('x') || isOff('y') ? [] : [{ kind: 'polyline', points, stroke }];
}

const painter: Painter<LinkAnnotation> = { shapes: linkShapes, isUnder: () => true };

export const needsPairs = (shape: string): AxisChart['needs'] => ({
  isMet: (layers, count) =>
    shareCategories(
      layers.map(({ data }) => data),
      count,
    ),
  message: `${shape} needs two values in a category: two measures, or a second dimension. For the range of one measure's rows, list it twice, with "aggregate" min and max.`,
});
