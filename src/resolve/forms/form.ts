import type { LinkAnnotation, Series } from '../../../builders/model/index.js';
import { withOpacity } from '../../../builders/shared/color.js';
import { spotOf } from '../../../builders/shared/series.js';
import { type Plot } from '../annotations/plot.js';
import type { Layer } from '../layers.js';
import { groupBy } from '../named-marks.js';
import { linePaint } from '../paints.js';
import type { Scene } from '../scene.js';
import { matchWhole } from '../styles.js';

/** What turns plain bars, points, lines or boxes into another kind of chart. */
export interface FormRules {
  /** Its marks are sums, which a log axis cannot show. */
  linear?: boolean;
  /** Whether a pane's layers have what the form needs, and what to say when no pane's do. */
  needs?: { isMet(layers: readonly Layer[], categoryCount: number): boolean; message: string };
  /** Moves the layers, before there are scales. */
  arrange?(layers: Layer[], categoryCount: number, scene: Scene): Layer[];
  /** Completes the plot's series, and gives the lines that join their marks. */
  finish?(plot: Plot, scene: Scene): LinkAnnotation[];
}

/** A mark, by its layer's place in a list and its own in the layer. */
export interface MarkPlace {
  layer: number;
  index: number;
}

/** The marks in each category that has any, along the axis. `places`: the layers to take them from. */
export function byCategory(
  layers: readonly Layer[],
  places: Iterable<number> = layers.keys(),
): Map<number, MarkPlace[]> {
  const marks = [...places].flatMap((layer) =>
    Array.from(layers[layer].strand.categories, (_, index) => ({ layer, index })),
  );
  const found = groupBy(marks, ({ layer, index }) => layers[layer].strand.categories[index]);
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
  { options, selections }: Scene,
): LinkAnnotation[] {
  const entry = matchWhole(
    options.lineStyle,
    { count: 2, color, matches: (matcher, i) => matcher.mark(layers[ends[i].layer].strand, ends[i].index) },
    selections,
  );
  const paint = linePaint(entry, color, width);
  const first = series[ends[0].layer].ends[ends[0].index];
  const [from, to] = ends.map(({ layer, index }) =>
    spotOf(series[layer], index, horizontal, level ? first : undefined),
  );
  const stroke = { ...paint, color: withOpacity(paint.color, paint.opacity) };
  return paint.visible ? [{ kind: 'link', path: '', from, to, stroke }] : [];
}
