import { strengthen } from '../../../builders/shared/color.js';
import type { SeriesData } from '../../reshape/series-data.js';
import type { ChartContext } from '../../resolve/context.js';
import type { Hooks } from '../definition.js';
import { seriesTooltip } from './arrangements.js';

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
