import type {
  AreaPaint,
  LinePaint,
  PointPaint,
  Radii,
  SliceStyle,
  Slots,
  Stroke,
} from '../../../builders/model/index.js';
import { mix, withOpacity } from '../../../builders/shared/color.js';
import type { AreaStyle, LineStyle, PointStyle } from '../../document/types/marks.js';
import type { Corners, LengthText, StrokeStyle } from '../../document/types/values.js';
import type { Setting } from '../context.js';
import { dashOf, fixedBy } from './theme.js';

/** An outline appears as soon as any of its keys is set. */
export function outline(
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
export function radiiOf(corners: Corners): Radii {
  const [a = 0, b = a, c = a, d = b] = typeof corners === 'number' ? [corners] : corners;
  return [a, b, c, d];
}

export function pointPaint(
  entry: PointStyle,
  color: string,
  defaults: { size: number; opacity: number },
  { theme, options }: Setting,
): PointPaint {
  const fill = entry.pointColor ?? color;
  // A point that an entry picks out is meant to be seen, even on a dense line.
  const isPicked = (entry.selector ?? entry.dynamicFilter) !== undefined;
  return {
    visible: entry.pointVisible ?? (isPicked || undefined),
    size: entry.pointSize ?? defaults.size,
    ...fixedBy(entry.pointSize ?? options.size ?? options.sizeRange),
    color: fill,
    opacity: entry.pointColorOpacity ?? defaults.opacity,
    stroke: outline(
      entry.pointBorderColor,
      entry.pointBorderWidth,
      entry.pointBorderStyle,
      mix(fill, theme.textPrimary, 0.4),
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
    ...fixedBy(entry.lineWidth),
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

export function sliceStyle(sliceCount: number, { options, theme }: Setting): SliceStyle {
  const {
    pieBorderColor = theme.surfaceColor,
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

export function lengthOf(given: number | LengthText): Slots['gap'] {
  const amount = parseFloat(String(given));
  return String(given).endsWith('%') ? { share: amount / 100 } : { pixels: amount };
}
