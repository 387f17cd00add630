import type { Legend, Side } from '../../../builders/model/index.js';
import type { LegendPosition } from '../../document/types/guides.js';
import type { ChartContext, Styling } from '../context.js';
import { fixedBy } from '../style/theme.js';

const SIDES: Record<string, Side> = { t: 'top', r: 'right', b: 'bottom', l: 'left' };

/** `rightTop` and `rt` both mean the right side, aligned to its top. */
function legendPlace(position: LegendPosition): Legend['place'] {
  const along = position.length === 2 ? position[1] : /[A-Z]/.exec(position)?.[0].toLowerCase();
  return { side: SIDES[position[0]], align: !along ? 'middle' : 'tl'.includes(along) ? 'start' : 'end' };
}

export function resolveLegend({ options, theme }: Styling): Legend | undefined {
  const legend = options.legend ?? {};
  if (legend.enable === false) return undefined;
  return {
    place: legend.position && legendPlace(legend.position),
    maxLines: legend.maxSize && Math.floor(legend.maxSize),
    optional: !options.legend,
    text: {
      ...fixedBy(legend.labelFontSize),
      color: legend.labelColor ?? legend.labelFontColor ?? theme.legendLabelColor ?? theme.textSecondary,
      fontSize: legend.labelFontSize ?? theme.legendLabelFontSize ?? theme.legendFontSize ?? 12,
      fontWeight: legend.labelFontWeight ?? theme.legendLabelFontWeight ?? 400,
    },
    shape: legend.shapeType ?? 'rectRound',
    outlined: legend.border ?? false,
    interactive: legend.interactive ?? true,
    pagerColor: legend.pagerIconColor ?? theme.legendPagerIconColor ?? theme.textSecondary,
    pagerDisabledColor:
      legend.pagerIconDisableColor ?? theme.legendPagerIconDisableColor ?? theme.axisLineColor,
    railColor: legend.railBackgroundColor ?? theme.surfaceBackgroundColor,
    handleColor: legend.handlerBorderColor ?? (legend.interactive ? theme.surfaceColor : undefined),
  };
}

/** Whether the document says nothing of a legend, and there is no ramp for one to explain. */
export const mayOmitLegend = ({ options, colors }: ChartContext): boolean => !options.legend && !colors.ramp;
