import type { PointPaint, Varied } from '../../../builders/model/index.js';
import type { ChartContext } from '../context.js';
import { matchEntries, paintMarks, type Styled } from '../style/entries.js';
import { pointPaint } from '../style/paints.js';
import type { MarkType } from './layers.js';
import { placeLayer, styledOf } from './series.js';

interface PointDefaults {
  size: number;
  opacity: number;
}

export function paintPoints(
  styled: Styled,
  defaults: PointDefaults,
  context: ChartContext,
): Varied<PointPaint> {
  const entries = matchEntries(context.options.pointStyle, styled, context.selections);
  return paintMarks(entries, styled, (entry, color) => pointPaint(entry, color, defaults, context));
}

/** Crowded points are smaller and fainter, so that their density shows. */
function byCrowding({ options: { size, sizeRange }, reshaped }: ChartContext): PointDefaults {
  const perPanel =
    (reshaped.source.count * reshaped.plan.groups.length) /
    Math.sqrt(reshaped.facets.length * (reshaped.frameKeys.length || 1));
  const own = size ?? sizeRange;
  const [usual, opacity] =
    perPanel > 30_000
      ? [3, 0.25]
      : perPanel > 5000
        ? [3, 0.4]
        : perPanel > 500
          ? [5, 0.65]
          : perPanel > 100
            ? [7, 0.75]
            : [10, 0.85];
  const areBubbles = reshaped.plan.on('size').length > 0;
  return {
    size: typeof own === 'number' ? own : (own?.[0] ?? usual),
    opacity: areBubbles ? Math.min(opacity, 0.7) : opacity,
  };
}

/** Solid dots, a few to a category. */
export const asDots = ({ reshaped }: ChartContext): PointDefaults => ({
  size: reshaped.channels.category.size > 30 ? 7 : 12,
  opacity: 1,
});

export function pointMark(defaultsOf = byCrowding): MarkType {
  return {
    name: 'point',
    spacing: ({ options }) => ({ maxWidth: options.barMaxWidth ?? 22 }),
    resolve(layer, placement, context) {
      const point = paintPoints(styledOf(layer, context), defaultsOf(context), context);
      return { mark: 'point', point, ...placeLayer(layer, placement, point, context) };
    },
  };
}
