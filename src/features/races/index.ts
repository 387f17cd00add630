import type { ChartDefinition } from '../../charts/definition.js';
import { type DimensionField, isMeasureName } from '../../data/fields.js';
import type { Sort } from '../../document/types/data-options.js';
import type { DimensionChannel } from '../../document/types/fields.js';
import { CATEGORY_LIKE, type Dimensions, firstOf } from '../../reshape/encoding.js';
import type { Channels } from '../../reshape/fold.js';
import { placeFinder } from '../../reshape/order.js';
import { usualSorts } from '../../reshape/reshape.js';
import type { ChartContext, Setting } from '../../resolve/context.js';
import { mayOmitLegend } from '../../resolve/guides/legend.js';
import { type Framing, resolveFrames } from './frames.js';
import { intervalOf, resolvePlayer } from './player.js';
import { selectFrames } from './rows.js';

/** What makes a race of a chart type that stands still. */
export interface Race {
  framing: Framing;
  /** The channel that is played. Default: `player`. */
  channel?: 'player' | 'category';
  /** Marks come to rest in each frame, so that it can be read. Otherwise they move without a halt. */
  rests?: boolean;
}

/** The dimension that a race plays: the one that says so, else one that is `preferred`, else the first that can be spared. */
export function playedDimension(
  dimensions: Dimensions,
  spare: readonly unknown[],
  preferred?: DimensionChannel,
): Dimensions {
  const real = dimensions.filter(({ id }) => !isMeasureName(id));
  const on = (...channels: unknown[]): Dimensions =>
    real.filter(({ encoding }) => channels.includes(encoding));
  return firstOf(
    on('player'),
    preferred ? on(preferred) : [],
    on(undefined),
    on(...CATEGORY_LIKE, ...spare),
  ).slice(0, 1);
}

/** Whether a `sort` is for a race's frames: it names them, or there are no categories for it to order. */
function sortsFrames(sort: Sort | undefined, { player, category }: Channels): boolean {
  if (category.fields.length === 0) return true;
  if (!sort?.customOrder?.length) return sort?.orderBy === player.fields[0].id;
  const placeOf = placeFinder(sort.customOrder, player);
  return player.grouping.firstRows.some((_, key) => placeOf(key) >= 0);
}

/** With more rivals than colours, the distinct ones go to those that lead. */
function peaksOf({ reshaped: { channels, facets }, theme }: Setting): Float64Array | undefined {
  const series = facets.flatMap((facet) => facet.series);
  if (new Set(series.map(({ colorKey }) => colorKey)).size <= theme.colorScheme.length) return undefined;
  const peaks = new Float64Array(channels.color.size);
  for (const { colorKey, values } of series)
    for (const value of values) if (value > peaks[colorKey]) peaks[colorKey] = value;
  return peaks;
}

/** Racing bars and slices are named where they are, and most of a legend's entries would be out of view. */
function namesRivals(context: ChartContext): boolean {
  const { player, color, category } = context.reshaped.encoding;
  const isNamed = (field: DimensionField): boolean =>
    category.includes(field) || context.colors.items.length === 1;
  return player.length > 0 && mayOmitLegend(context) && color.every(isNamed);
}

type Unnamed = Omit<ChartDefinition, 'name' | 'titles'>;

/** The hooks of a chart type, played frame by frame. */
export function racing(still: Unnamed, { framing, channel = 'player', rests }: Race): Unnamed {
  return {
    ...still,
    pickPlayed: (dimensions) => playedDimension(dimensions, ['color']),
    selectRows: selectFrames,
    sorts(options, channels) {
      const isForFrames = channels.player.fields.length > 0 && sortsFrames(options.sort, channels);
      const sorts = (still.sorts ?? usualSorts)(
        isForFrames ? { ...options, sort: undefined } : options,
        channels,
      );
      return { ...sorts, player: isForFrames ? options.sort : undefined };
    },
    color: { ...still.color, priorities: peaksOf },
    play(context) {
      const played = context.reshaped.channels[channel];
      const frames = resolveFrames(framing, played, context);
      return frames && resolvePlayer(frames, played, context);
    },
    drawsEmpty: false,
    hidesLegend: namesRivals,
    pace: (options) => ({
      duration: intervalOf({ options }) * (rests ? 0.75 : 1),
      easing: rests ? 'quadInOut' : 'linear',
    }),
  };
}
