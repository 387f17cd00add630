import type { AxisLook, Crosshair } from '../../../builders/model/index.js';
import { flatten, inkOn, withOpacity } from '../../../builders/shared/color.js';
import { pathOf } from '../../document/conform.js';
import type { BaseAxis } from '../../document/types/axes.js';
import { checkEasing } from '../motion.js';
import type { Setting } from '../setting.js';

/** What an axis shows when the document does not say. */
export interface AxisRole {
  title: string;
  titled?: boolean;
  line?: boolean;
  grid?: boolean;
  crosshair?: Crosshair['shape'];
}

export function axisLook(axis: BaseAxis, role: AxisRole, setting: Setting): AxisLook {
  const { look, options, shape, report } = setting;
  const { label = {}, line = {}, tick = {}, title = {}, grid = {}, animation } = axis;
  const pivot = (shape.panes.length > (shape.frameKeys.length || 1) && options.pivotGrid) || {};
  const shown = (visible: boolean | undefined): boolean => axis.visible !== false && visible === true;
  const titleText = title.titleText || role.title;
  return {
    inverse: axis.inverse ?? false,
    label: shown(label.visible ?? true)
      ? {
          color: label.labelColor ?? pivot.axisLabelColor ?? look.axisLabelColor ?? look.textSecondary,
          fontSize:
            label.labelFontSize ??
            pivot.axisLabelFontSize ??
            look.axisLabelFontSize ??
            look.axisFontSize ??
            12,
          fontWeight: label.labelFontWeight ?? pivot.axisLabelFontWeight ?? look.axisLabelFontWeight ?? 400,
          angle: label.labelAngle || undefined,
        }
      : undefined,
    line: shown(line.visible ?? role.line)
      ? { color: line.lineColor ?? look.axisLineColor, width: line.lineWidth ?? 1, dash: [] }
      : undefined,
    tick: shown(tick.visible)
      ? {
          color: tick.tickColor ?? look.axisLineColor,
          size: tick.tickSize ?? 4,
          inside: tick.tickInside ?? false,
        }
      : undefined,
    title:
      titleText && shown(title.visible ?? (Boolean(title.titleText) || role.titled))
        ? {
            text: titleText,
            style: {
              color: title.titleColor ?? look.axisTitleColor ?? look.textSecondary,
              fontSize: title.titleFontSize ?? look.axisTitleFontSize ?? look.axisFontSize ?? 12,
              fontWeight: title.titleFontWeight ?? look.axisTitleFontWeight ?? 400,
            },
          }
        : undefined,
    grid: shown(grid.visible ?? role.grid)
      ? {
          color: grid.gridColor ?? pivot.chartGridColor ?? look.axisGridColor ?? look.borderColor,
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
  { options, look, shape: { panes } }: Setting,
): Crosshair | undefined {
  const given = (shape === 'line' ? options.crosshairLine : options.crosshairRect) ?? {};
  if (given.visible === false) return undefined;
  const { rectColor } = options.crosshairRect ?? {};
  // The band is drawn over the marks, so it must let them through.
  const band = rectColor ? withOpacity(rectColor, 0.35) : withOpacity(look.textSecondary, 0.1);
  const background = given.labelBackgroundColor ?? look.textPrimary;
  const labelled =
    (panes.length > 1 ? options.dimensionLinkage?.showLabel : undefined) ?? given.labelVisible ?? true;
  return {
    shape,
    color: shape === 'line' ? (options.crosshairLine?.lineColor ?? look.textSecondary) : band,
    label: labelled
      ? { background, color: given.labelColor ?? inkOn(flatten(background, look.surfaceColor)) }
      : undefined,
  };
}
