import type { Caption, Insets, Legend, Side, TooltipLook } from '../../builders/model/index.js';
import { flatten, inkOn } from '../../builders/shared/color.js';
import { listOf } from '../document/conform.js';
import type { LegendPosition } from '../document/types/guides.js';
import type { Setting } from './setting.js';

const SIDES: Record<string, Side> = { t: 'top', r: 'right', b: 'bottom', l: 'left' };

/** `rightTop` and `rt` both mean the right side, aligned to its top. */
function legendPlace(position: LegendPosition): Legend['place'] {
  const along = position.length === 2 ? position[1] : /[A-Z]/.exec(position)?.[0].toLowerCase();
  return { side: SIDES[position[0]], align: !along ? 'middle' : 'tl'.includes(along) ? 'start' : 'end' };
}

type Styling = Pick<Setting, 'options' | 'look' | 'language'>;

export function resolveLegend({ options, look }: Styling): Legend | undefined {
  const legend = options.legend ?? {};
  if (legend.enable === false) return undefined;
  return {
    place: legend.position && legendPlace(legend.position),
    maxLines: legend.maxSize && Math.floor(legend.maxSize),
    text: {
      color: legend.labelColor ?? legend.labelFontColor ?? look.legendLabelColor ?? look.textSecondary,
      fontSize: legend.labelFontSize ?? look.legendLabelFontSize ?? look.legendFontSize ?? 12,
      fontWeight: legend.labelFontWeight ?? look.legendLabelFontWeight ?? 400,
    },
    shape: legend.shapeType ?? 'rectRound',
    outlined: legend.border ?? false,
    interactive: legend.interactive ?? true,
    pagerColor: legend.pagerIconColor ?? look.legendPagerIconColor ?? look.textSecondary,
    pagerDisabledColor:
      legend.pagerIconDisableColor ?? look.legendPagerIconDisableColor ?? look.axisLineColor,
    railColor: legend.railBackgroundColor ?? look.surfaceBackgroundColor,
    handleColor: legend.handlerBorderColor ?? (legend.interactive ? look.surfaceColor : undefined),
  };
}

export function resolveTooltip({ options, look, language }: Styling): TooltipLook | undefined {
  const tooltip = options.tooltip ?? {};
  if (tooltip.enable === false) return undefined;
  const background = tooltip.backgroundColor ?? look.tooltipBackgroundColor;
  const readable = (ink: string): string => inkOn(flatten(background, look.surfaceColor), ink);
  const fontSize = tooltip.fontSize ?? look.tooltipFontSize ?? 12;
  return {
    background,
    border: {
      color: tooltip.borderColor ?? look.tooltipBorderColor ?? look.borderColor,
      width: tooltip.borderWidth ?? 1,
      dash: [],
    },
    radius: tooltip.borderRadius ?? 8,
    padding: listOf(tooltip.padding ?? [8, 10]),
    fontSize,
    lineHeight: tooltip.lineHeight ?? Math.round(fontSize * 1.3),
    lineSpace: tooltip.lineSpace ?? 3,
    titleColor: tooltip.titleColor ?? readable(look.textPrimary),
    keyColor: tooltip.keyColor ?? readable(look.textSecondary),
    valueColor: tooltip.valueColor ?? readable(look.textPrimary),
    valueWeight: tooltip.valueFontWeight ?? look.tooltipValueFontWeight ?? 600,
    moreText: (count) => `+${count} ${language.words.more}`,
  };
}

export function resolveTitles({
  options,
  look,
}: Styling): Record<'title' | 'subtitle' | 'source', Caption | undefined> {
  const caption = (
    text: string | undefined,
    color: string,
    fontSize: number,
    fontWeight: number,
  ): Caption | undefined => (text?.trim() ? { text, style: { color, fontSize, fontWeight } } : undefined);
  return {
    title: caption(options.title, look.textPrimary, 17, 700),
    subtitle: caption(options.subtitle, look.textSecondary, 13, 400),
    source: caption(options.source, look.textSecondary, 11, 400),
  };
}

export function resolvePadding({ options: { regionPadding: padding = 0 } }: Styling): Insets {
  const all = typeof padding === 'number' ? padding : 0;
  const { top = all, right = all, bottom = all, left = all } = typeof padding === 'number' ? {} : padding;
  return { top, right, bottom, left };
}
