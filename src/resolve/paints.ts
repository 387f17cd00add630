import type {
  AreaPaint,
  BarPaint,
  BoxPaint,
  LinePaint,
  PointPaint,
  Radii,
  SliceLook,
  Stroke,
} from '../../builders/model/index.js';
import { mix, withOpacity } from '../../builders/shared/color.js';
import type { AreaStyle, BarStyle, BoxPlotStyle, LineStyle, PointStyle } from '../document/types/marks.js';
import type { Corners, StrokeStyle } from '../document/types/values.js';
import { dashOf } from './look.js';
import type { Setting } from './setting.js';

/** An outline appears as soon as any of its keys is set. */
function outline(
  color: string | undefined,
  width: number | undefined,
  style: StrokeStyle | undefined,
  fallback: string,
  opacity?: number,
): Stroke {
  const drawn = width ?? ((color ?? style ?? opacity) === undefined ? 0 : 1);
  return { color: withOpacity(color ?? fallback, opacity ?? 1), width: drawn, dash: dashOf(style, drawn) };
}

/** A list is read as in CSS. */
function radiiOf(corners: Corners): Radii {
  const [a = 0, b = a, c = a, d = b] = typeof corners === 'number' ? [corners] : corners;
  return [a, b, c, d];
}

/** Bits of a bar's form. */
export const NEGATIVE = 1;
export const OUTERMOST = 2;
export const INNERMOST = 4;

export interface BarShape {
  horizontal: boolean;
  /** The value axis runs the other way. */
  inverse: boolean;
}

/** `barRadius` is as the screen sees it. The others are for a positive bar, and are mirrored. */
function barRadii(
  entry: BarStyle,
  form: number,
  { horizontal, inverse }: BarShape,
  { options, spec }: Setting,
): Radii {
  const { cornerRadius, stackCornerRadius: stack } = options;
  const outlineOnly = stack === undefined ? cornerRadius === undefined : stack !== false;
  if (entry.barRadius !== undefined && stack !== true) return radiiOf(entry.barRadius);

  const given = (typeof stack === 'boolean' ? undefined : stack) ?? cornerRadius;
  const corners = given ?? (spec.arrangement === 'categories' ? 3 : 0);
  const isTip = (corner: number): boolean => (horizontal ? corner === 1 || corner === 2 : corner < 2);
  const roundsBase = typeof corners !== 'number' || (!outlineOnly && given !== undefined);
  const keeps = (corner: number): boolean =>
    isTip(corner)
      ? !outlineOnly || (form & OUTERMOST) > 0
      : roundsBase && (!outlineOnly || (form & INNERMOST) > 0);
  const [a, b, c, d] = radiiOf(corners).map((radius, corner) => (keeps(corner) ? radius : 0));
  if ((form & NEGATIVE) > 0 === inverse) return [a, b, c, d];
  return horizontal ? [b, a, d, c] : [d, c, b, a];
}

export function barPaint(
  entry: BarStyle,
  color: string,
  form: number,
  shape: BarShape,
  setting: Setting,
): BarPaint {
  const fill = entry.barColor ?? color;
  return {
    visible: entry.barVisible ?? true,
    color: fill,
    opacity: entry.barColorOpacity ?? 1,
    stroke: outline(
      entry.barBorderColor,
      entry.barBorderWidth,
      entry.barBorderStyle,
      mix(fill, setting.look.textPrimary, 0.4),
      entry.barBorderOpacity,
    ),
    radii: barRadii(entry, form, shape, setting),
    gradient: entry.barGradient ?? false,
  };
}

export function pointPaint(
  entry: PointStyle,
  color: string,
  defaults: { size: number; opacity: number },
  { look }: Setting,
): PointPaint {
  const fill = entry.pointColor ?? color;
  // A point that an entry picks out is meant to be seen, even on a dense line.
  const isPicked = (entry.selector ?? entry.dynamicFilter) !== undefined;
  return {
    visible: entry.pointVisible ?? (isPicked || undefined),
    size: entry.pointSize ?? defaults.size,
    color: fill,
    opacity: entry.pointColorOpacity ?? defaults.opacity,
    stroke: outline(
      entry.pointBorderColor,
      entry.pointBorderWidth,
      entry.pointBorderStyle,
      mix(fill, look.textPrimary, 0.4),
    ),
  };
}

export function linePaint(entry: LineStyle, color: string, defaultWidth: number): LinePaint {
  const width = entry.lineWidth ?? defaultWidth;
  return {
    visible: entry.lineVisible ?? true,
    color: entry.lineColor ?? color,
    opacity: entry.lineColorOpacity ?? 1,
    width,
    dash: dashOf(entry.lineStyle, width),
    smooth: entry.lineSmooth ?? false,
  };
}

export function areaPaint(entry: AreaStyle, color: string, defaultOpacity: number): AreaPaint {
  const gradient = entry.areaGradient ?? false;
  return {
    visible: entry.areaVisible ?? true,
    color: entry.areaColor ?? color,
    opacity: entry.areaColorOpacity ?? (gradient ? 0.6 : defaultOpacity),
    gradient,
  };
}

export function boxPaint(entry: BoxPlotStyle, color: string, { look }: Setting): BoxPaint {
  const edge = entry.boxBorderColor ?? entry.boxColor ?? color;
  return {
    visible: entry.boxVisible ?? true,
    color: entry.boxColor ?? color,
    opacity: entry.boxColorOpacity ?? (entry.boxColor ? 1 : 0.35),
    stroke: outline(edge, entry.boxBorderWidth ?? 1.5, undefined, edge, entry.boxBorderOpacity),
    radii: radiiOf(entry.boxCornerRadius ?? 2),
    medianColor: entry.medianBorderColor ?? look.textPrimary,
    whiskerColor: entry.whiskerBorderColor ?? edge,
  };
}

export function sliceLook(sliceCount: number, { options, look }: Setting): SliceLook {
  const {
    pieBorderColor = look.surfaceColor,
    pieBorderWidth = sliceCount > 30 ? 0 : 1,
    pieCornerRadius = 0,
    pieHoverEffect = 'enlarge',
  } = options.pieStyle ?? {};
  return {
    stroke: { color: pieBorderColor, width: pieBorderWidth, dash: [] },
    radius: pieCornerRadius,
    hover: pieHoverEffect,
  };
}
