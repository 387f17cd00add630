import type { Placed, Series, Slots, Varied } from '../../../builders/model/index.js';
import { strengthen } from '../../../builders/shared/color.js';
import { builtInThemes } from '../../../themes/index.js';
import { pick } from '../../data/grouping.js';
import type { ChartContext, VisibleFacet } from '../context.js';
import type { LinearScale } from '../scales/linear.js';
import type { Styled } from '../style/entries.js';
import { lengthOf } from '../style/paints.js';
import type { Layer, MarkType } from './layers.js';
import { type MarksRequest, resolveMarks } from './marks.js';

/** Where a facet's layers go. */
export interface Placement {
  facet: VisibleFacet;
  scaleOf(layer: Layer): LinearScale;
  /** Each category's position on a continuous base axis. Absent: categories are their own positions. */
  stops?: Float64Array;
  categoryCount: number;
  /** What sets this chart type's marks apart. */
  marks?(layer: Layer): Partial<MarksRequest>;
}

/** Lines and points are too thin to be seen in the paler colours of a built-in palette, and take deeper ones. */
function colorOf({ data, mark, stack, band }: Layer, { colors, options, theme }: ChartContext): string {
  const isThin = !band && !stack?.piled && ['line', 'point', 'area'].includes(mark.name);
  const isDefault =
    !(options.color?.colorScheme ?? options.color?.colorMapping ?? colors.ramp) &&
    Object.values(builtInThemes).some(({ colorScheme }) => String(colorScheme) === String(theme.colorScheme));
  return isThin && isDefault ? strengthen(colors.of(data), theme.surfaceColor, 3.1) : colors.of(data);
}

export const styledOf = (layer: Layer, context: ChartContext): Styled => ({
  count: layer.data.values.length,
  matches: (matcher, i) => matcher.mark(layer.data, i),
  color: colorOf(layer, context),
  colorAt: layer.colorAt ?? context.colors.each(layer.data),
});

/** Gives each layer its positions, its paint and its text. */
export function resolveSeries(
  layers: readonly Layer[],
  placement: Placement,
  context: ChartContext,
): Series[] {
  // From the top of each stack down, so that the first visible bar met in a pile is its outermost.
  return layers
    .toReversed()
    .map((layer) => layer.mark.resolve(layer, placement, context))
    .reverse();
}

/** What the series of every mark type share. `paints` give the marks their colours in tooltips. */
export function placeLayer(
  layer: Layer,
  placement: Placement,
  paints: Varied<{ color: string }>,
  context: ChartContext,
  request?: Partial<MarksRequest>,
): Placed {
  const { data, shares, stack } = layer;
  const scale = placement.scaleOf(layer);
  const ends = scale.positions(layer.ends);
  const starts = layer.starts && scale.positions(layer.starts);
  const isMoved = ends !== layer.ends;
  return {
    categories: data.categories,
    positions: placement.stops ? pick(placement.stops, data.categories) : data.categories,
    ends,
    starts,
    lengths: !starts ? ends : isMoved ? ends.map((end, i) => end - starts[i]) : (shares ?? data.values),
    stack: layer.stackName && `${placement.facet.index}.${layer.stackName}`,
    floating: layer.floating,
    secondary: layer.secondary,
    ...resolveMarks(context, placement.facet, data, {
      labelPosition: stack?.piled || shares ? 'inside' : 'outside',
      shares,
      isShare: shares !== undefined,
      color: paints.base.color,
      colorAt: paints.at && ((i) => paints.at!(i).color),
      ...request,
      ...layer.marks,
      ...placement.marks?.(layer),
    }),
  };
}

export function resolveSlots(layers: readonly Layer[], mark: MarkType, context: ChartContext): Slots {
  const { barGapInGroup, barMaxWidth } = context.options;
  const count = layers.reduce(
    (most, { takesSlot, slot }) => (takesSlot ? Math.max(most, slot + 1) : most),
    0,
  );
  const {
    categoryGap = count > 1 ? 0.22 : 0.28,
    gap = barGapInGroup ?? '8%',
    maxWidth = barMaxWidth ?? 96,
  } = mark.spacing?.(context) ?? {};
  return { count, categoryGap, gap: lengthOf(gap), maxWidth: lengthOf(maxWidth) };
}
