import type { LinearGradientObject, PieSeriesOption } from 'echarts';
import type { Direction } from '../layout/geometry.js';
import type { Fill, SliceStyle, Stroke, TextStyle } from '../model/index.js';
import { withOpacity } from '../shared/color.js';

export type Dash = 'solid' | number[];
type Weight = 'normal' | 'bold' | 'bolder' | 'lighter' | number;

export interface FontOption {
  color: string;
  fontSize: number;
  fontWeight: Weight;
}

export const fontOf = ({ color, fontSize, fontWeight }: TextStyle): FontOption => ({
  color,
  fontSize,
  fontWeight: fontWeight as Weight,
});

export const dashOf = ({ dash }: Stroke): Dash => (dash.some((length) => length > 0) ? [...dash] : 'solid');

export const lineStyleOf = (stroke: Stroke): { color: string; width: number; type: Dash } => ({
  color: stroke.color,
  width: stroke.width,
  type: dashOf(stroke),
});

/** Clear at one side of a shape, and full at the given one. */
export function fadeOf({ color, opacity }: Fill, towards: Direction): LinearGradientObject {
  const is = (side: Direction): number => Number(towards === side);
  return {
    type: 'linear',
    x: is('left'),
    x2: is('right'),
    y: is('top'),
    y2: is('bottom'),
    colorStops: [0, opacity].map((alpha, offset) => ({ offset, color: withOpacity(color, alpha) })),
  };
}

export interface ItemStyle {
  color: string | LinearGradientObject;
  opacity: number;
  borderColor?: string;
  borderWidth: number;
  borderType?: Dash;
}

/** ECharts' opacity fades the outline too, so where there is one the fill carries its own. */
export function itemStyleOf(paint: Fill & { stroke: Stroke }, fadeTo?: Direction): ItemStyle {
  const { color, opacity, stroke } = paint;
  const fade = fadeTo && fadeOf(paint, fadeTo);
  if (stroke.width === 0) return { color: fade ?? color, opacity: fade ? 1 : opacity, borderWidth: 0 };
  return {
    color: fade ?? withOpacity(color, opacity),
    opacity: 1,
    borderColor: stroke.color,
    borderWidth: stroke.width,
    borderType: dashOf(stroke),
  };
}

export function sliceOptions({
  stroke,
  radius,
  hover,
}: SliceStyle): Pick<PieSeriesOption, 'itemStyle' | 'emphasis'> {
  return {
    itemStyle: { borderColor: stroke.color, borderWidth: stroke.width, borderRadius: radius },
    emphasis: {
      disabled: hover === 'none',
      scale: hover === 'enlarge',
      itemStyle: hover === 'opacity' ? { opacity: 0.75 } : undefined,
    },
  };
}
