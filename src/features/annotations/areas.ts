import type { AreaAnnotation } from '../../../builders/model/index.js';
import { pathOf } from '../../document/conform.js';
import type { AnnotationArea, AxisRange } from '../../document/types/annotations.js';
import type { Plot } from '../../resolve/cartesian/plot.js';
import type { ChartContext } from '../../resolve/context.js';
import { Extent } from '../../resolve/scales/extent.js';
import type { Scale } from '../../resolve/scales/scale.js';
import type { Matcher } from '../../resolve/selection/selections.js';
import { annotationEntries, noteOf } from './entries.js';
import { areaPainter } from './shapes.js';

type Bounds = Pick<AreaAnnotation, 'x' | 'y'>;

export function areaAnnotations(plot: Plot, context: ChartContext): AreaAnnotation[] {
  const { theme, selections, report } = context;
  return annotationEntries('annotationArea', context).flatMap((entry): AreaAnnotation | [] => {
    const path = pathOf(entry);
    const { range, selector, textPosition = plot.horizontal ? 'right' : 'top' } = entry;
    const matcher = range ? undefined : selections.of(entry);
    if (range ? selector !== undefined || !(range.x ?? range.y) : !matcher) {
      report.warn(
        'bad-area',
        path,
        'It needs either a "selector" or a "range" with x or y, and not both, so it is skipped.',
      );
      return [];
    }
    const bounds = matcher ? selectedBounds(matcher, plot) : rangeBounds(entry, plot, context);
    if (!bounds) return [];
    const color = entry.areaColor ?? theme.annotationAreaColor ?? theme.textSecondary;
    const along = (start: RegExp, end: RegExp): number =>
      start.test(textPosition) ? 0 : end.test(textPosition) ? 1 : 0.5;
    const isBanded = plot[plot.horizontal ? 'y' : 'x'].axis.kind === 'band';
    return {
      kind: 'area',
      painter: areaPainter,
      path,
      ...bounds,
      padding: entry.outerPadding ?? (range || isBanded ? 0 : 8),
      fill: { color, opacity: entry.areaColorOpacity ?? theme.annotationAreaColorOpacity ?? 0.12 },
      stroke: {
        color: entry.areaBorderColor ?? color,
        width: entry.areaBorderWidth ?? (entry.areaBorderColor ? 1 : 0),
        dash: entry.areaLineDash ?? [2, 2],
      },
      radius: entry.areaBorderRadius ?? 0,
      note: noteOf(entry, context),
      noteAt: [along(/left/i, /right/i), along(/top/, /bottom/)],
    };
  });
}

function selectedBounds(
  matcher: Matcher,
  { facet, layers, series, horizontal, x, y, scattered }: Plot,
): Bounds | undefined {
  const { axis } = horizontal ? y : x;
  const [along, across] = [new Extent(), new Extent()];
  if (axis.kind === 'band' || axis.stops) {
    for (const data of facet.allSeries) {
      data.categories.forEach(
        (category, i) =>
          matcher.mark(data, i) &&
          along.add(axis.kind === 'band' ? category : axis.stops!.positions[category]),
      );
    }
  } else {
    series.forEach((one, layer) => {
      for (let i = 0; i < one.count; i++) {
        if (Number.isNaN(one.ends[i]) || !matcher.mark(layers[layer].data, i)) continue;
        along.addAll(
          one.mark === 'bar' && one.edges ? [one.edges.lows[i], one.edges.highs[i]] : [one.positions[i]],
        );
        across.add(one.ends[i]);
      }
    });
  }
  if (along.isEmpty) return undefined;
  const span = [along.min, along.max] as const;
  return horizontal ? { y: span } : { x: span, y: scattered ? [across.min, across.max] : undefined };
}

function rangeBounds(entry: AnnotationArea, plot: Plot, { report }: ChartContext): Bounds | undefined {
  const bounds: Bounds = {};
  for (const name of ['x', 'y'] as const) {
    const range = entry.range![name];
    if (!range) continue;
    const span = clippedSpan(range, plot[name]);
    if (typeof span === 'string') {
      report.warn('bad-area', pathOf(range), `${span}, so the area is skipped.`);
      return undefined;
    }
    bounds[name] = span;
  }
  return bounds;
}

/** The range's positions within the axis, or what is wrong with it. */
function clippedSpan({ min, max }: AxisRange, { axis, locate }: Scale): readonly [number, number] | string {
  if (axis.kind === 'band')
    return 'A range needs an axis of numbers, and this one has categories, for which there is "selector"';
  if (typeof min === 'number' && typeof max === 'number' && min >= max)
    return `Its min (${min}) is not below its max (${max})`;
  const place = (value: number): number => (Number.isNaN(locate(value)) ? axis.min : locate(value));
  const from = Math.max(axis.min, min === 'axisMin' ? -Infinity : place(min));
  const to = Math.min(axis.max, max === 'axisMax' ? Infinity : place(max));
  return from < to
    ? [from, to]
    : `It lies beyond the axis, which runs from ${axis.textAt(axis.min)} to ${axis.textAt(axis.max)}`;
}
