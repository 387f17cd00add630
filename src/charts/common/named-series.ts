import { strengthen } from '../../../builders/shared/color.js';
import { type DimensionPool, type Dimensions, firstOf, type MarkChannels } from '../../reshape/encoding.js';
import type { SeriesData } from '../../reshape/series-data.js';
import type { ChartContext } from '../../resolve/context.js';
import type { Member } from '../../resolve/marks/items.js';
import type { ChartDefinition, Hooks } from '../definition.js';
import { seriesTooltip } from './arrangements.js';
import { freeIn } from './series-in-time.js';

/** What the types share that draw each series by itself, under its own name. */
export const namedSeries: Hooks<'color' | 'hidesLegend' | 'namesMeasure' | 'ranksSeries' | 'tooltipFields'> =
  {
    color: {
      ramp: 'none',
      patterns: false,
      isUniform: ({ options, reshaped }) =>
        !options.color?.colorScheme && reshaped.encoding.color.every(({ encoding }) => encoding !== 'color'),
    },
    hidesLegend: ({ options }) => !options.legend?.enable,
    namesMeasure: ({ reshaped }) => reshaped.channels.color.hasMeasure,
    ranksSeries: () => true,
    tooltipFields: seriesTooltip,
  };

export const nameOf = ({ colorKey }: SeriesData, { reshaped }: ChartContext): string =>
  reshaped.channels.color.label(colorKey, ' · ');

/** A series' colour, strong enough for a thin line. */
export const inkOf = (data: SeriesData, { colors, theme }: ChartContext): string =>
  strengthen(colors.of(data), theme.surfaceColor, 3.1);

/** Every dimension, and every measure, gives more series. */
export const seriesBeside = (category: Dimensions, pool: DimensionPool): MarkChannels => ({
  category,
  color: firstOf(
    [...freeIn(pool).filter((field) => !category.includes(field)), ...(pool.multi ? pool.name : [])],
    pool.name,
  ),
  detail: [],
});

/** A series is what has a name, so `sort` orders those. */
export const sortsSeries: ChartDefinition['sorts'] = ({ sort, sortLegend }) => ({
  color: sortLegend ?? sort,
});

/** The same hooks, for a type whose series each have one value. */
export const eachByItself: typeof namedSeries & Hooks<'arrange' | 'sorts'> = {
  ...namedSeries,
  arrange: (pool) => seriesBeside([], pool),
  sorts: sortsSeries,
};

export const onlyMember = (data: SeriesData): Member => ({ data, index: 0, value: data.values[0], key: 0 });
