import type { TooltipStyle } from '../../../builders/model/index.js';
import { flatten, inkOn } from '../../../builders/shared/color.js';
import { listOf } from '../../../builders/shared/utils.js';
import type { Styling } from '../context.js';

export function resolveTooltip({ options, theme, language }: Styling): TooltipStyle | undefined {
  const tooltip = options.tooltip ?? {};
  if (tooltip.enable === false) return undefined;
  const background = tooltip.backgroundColor ?? theme.tooltipBackgroundColor;
  const readable = (ink: string): string => inkOn(flatten(background, theme.surfaceColor), ink);
  const fontSize = tooltip.fontSize ?? theme.tooltipFontSize ?? 12;
  return {
    background,
    border: {
      color: tooltip.borderColor ?? theme.tooltipBorderColor ?? theme.borderColor,
      width: tooltip.borderWidth ?? 1,
      dash: [],
    },
    radius: tooltip.borderRadius ?? 8,
    padding: listOf(tooltip.padding ?? [8, 10]),
    fontSize,
    lineHeight: tooltip.lineHeight ?? Math.round(fontSize * 1.3),
    lineSpace: tooltip.lineSpace ?? 3,
    titleColor: tooltip.titleColor ?? readable(theme.textPrimary),
    keyColor: tooltip.keyColor ?? readable(theme.textSecondary),
    valueColor: tooltip.valueColor ?? readable(theme.textPrimary),
    valueWeight: tooltip.valueFontWeight ?? theme.tooltipValueFontWeight ?? 600,
    moreText: (count) => `+${count} ${language.words.more}`,
  };
}
