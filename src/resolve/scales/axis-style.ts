import type { AxisStyle, Crosshair, TextStyle } from '../../../builders/model/index.js';
import { flatten, inkOn, withOpacity } from '../../../builders/shared/color.js';
import { pathOf } from '../../document/conform.js';
import type { BaseAxis } from '../../document/types/axes.js';
import { checkEasing } from '../behavior/motion.js';
import type { ChartContext, Setting } from '../context.js';
import { fixedBy } from '../style/theme.js';

/** What an axis shows when the document does not say. */
export interface AxisRole {
  title: string;
  titled?: boolean;
  line?: boolean;
  ticked?: boolean;
  grid?: boolean;
  crosshair?: Crosshair['shape'];
}

export function axisStyle(axis: BaseAxis, role: AxisRole, setting: Setting): AxisStyle {
  const { theme, options, reshaped, report } = setting;
  const { label = {}, line = {}, tick = {}, title = {}, grid = {}, animation } = axis;
  const pivot = (reshaped.facets.length > (reshaped.frameKeys.length || 1) && options.pivotGrid) || {};
  const shown = (visible: boolean | undefined): boolean => axis.visible !== false && visible === true;
  const titleText = title.titleText || role.title;
  return {
    inverse: axis.inverse ?? false,
    label: shown(label.visible ?? true)
      ? {
          color: label.labelColor ?? pivot.axisLabelColor ?? theme.axisLabelColor ?? theme.textSecondary,
          fontSize:
            label.labelFontSize ??
            pivot.axisLabelFontSize ??
            theme.axisLabelFontSize ??
            theme.axisFontSize ??
            12,
          fontWeight: label.labelFontWeight ?? pivot.axisLabelFontWeight ?? theme.axisLabelFontWeight ?? 400,
          angle: label.labelAngle || undefined,
          ...fixedBy(label.labelFontSize ?? pivot.axisLabelFontSize),
        }
      : undefined,
    line: shown(line.visible ?? role.line)
      ? { color: line.lineColor ?? theme.axisLineColor, width: line.lineWidth ?? 1, dash: [] }
      : undefined,
    tick: shown(tick.visible ?? role.ticked)
      ? {
          color: tick.tickColor ?? theme.axisLineColor,
          size: tick.tickSize ?? 4,
          inside: tick.tickInside ?? false,
        }
      : undefined,
    title:
      titleText && shown(title.visible ?? (Boolean(title.titleText) || role.titled))
        ? {
            text: titleText,
            aside: title.titlePosition === 'side',
            style: {
              ...fixedBy(title.titleFontSize),
              color: title.titleColor ?? theme.axisTitleColor ?? theme.textSecondary,
              fontSize: title.titleFontSize ?? theme.axisTitleFontSize ?? theme.axisFontSize ?? 12,
              fontWeight: title.titleFontWeight ?? theme.axisTitleFontWeight ?? 400,
            },
          }
        : undefined,
    grid: shown(grid.visible ?? role.grid)
      ? {
          color: grid.gridColor ?? pivot.chartGridColor ?? theme.axisGridColor ?? theme.borderColor,
          width: grid.gridWidth ?? 1,
          dash: grid.gridLineDash ?? [],
        }
      : undefined,
    crosshair: role.crosshair && crosshair(role.crosshair, setting),
    animation: animation && {
      duration: animation.duration,
      easing: checkEasing(animation.easing, pathOf(animation, 'easing'), report),
    },
  };
}

function crosshair(
  shape: Crosshair['shape'],
  { options, theme, reshaped: { facets } }: Setting,
): Crosshair | undefined {
  const given = (shape === 'line' ? options.crosshairLine : options.crosshairRect) ?? {};
  if (given.visible === false) return undefined;
  const { rectColor } = options.crosshairRect ?? {};
  // The band is drawn over the marks, so it must let them through.
  const band = rectColor ? withOpacity(rectColor, 0.35) : withOpacity(theme.textSecondary, 0.1);
  const background = given.labelBackgroundColor ?? theme.textPrimary;
  const labelled =
    (facets.length > 1 ? options.dimensionLinkage?.showLabel : undefined) ?? given.labelVisible ?? true;
  return {
    shape,
    color: shape === 'line' ? (options.crosshairLine?.lineColor ?? theme.textSecondary) : band,
    label: labelled
      ? { background, color: given.labelColor ?? inkOn(flatten(background, theme.surfaceColor)) }
      : undefined,
  };
}

/** The text of a scale that is no axis: a calendar's months, a dial's ends. */
export const scaleText = ({ theme }: ChartContext): TextStyle => ({
  color: theme.axisLabelColor ?? theme.textSecondary,
  fontSize: theme.axisLabelFontSize ?? theme.axisFontSize ?? 11,
  fontWeight: theme.axisLabelFontWeight ?? 400,
});
