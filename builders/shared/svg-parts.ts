import type { NoteShape, Shape } from '../layout/shapes.js';

/** An SVG element. Its attributes hold only numbers and colours, and colours have been checked. */
export interface SvgPart {
  tag: 'rect' | 'circle' | 'polyline' | 'polygon';
  attributes: Record<string, string | number>;
}

const round = (length: number): number => Number(length.toFixed(2));

/** Plain shapes as SVG, for pictures that are too small to be worth a renderer. */
export const svgParts = (shapes: readonly Exclude<Shape, NoteShape>[]): SvgPart[] =>
  shapes.map((shape) => {
    const { fill, stroke } = shape;
    const geometry: SvgPart['attributes'] =
      shape.kind === 'rect'
        ? Object.fromEntries(Object.entries(shape.rect).map(([key, length]) => [key, round(length)]))
        : shape.kind === 'circle'
          ? { cx: round(shape.center.x), cy: round(shape.center.y), r: round(shape.radius) }
          : { points: shape.points.map(({ x, y }) => `${round(x)},${round(y)}`).join(' ') };
    return {
      tag: shape.kind,
      attributes: {
        ...geometry,
        fill: fill?.color ?? 'none',
        ...(fill && fill.opacity < 1 && { 'fill-opacity': fill.opacity }),
        ...(stroke && {
          stroke: stroke.color,
          'stroke-width': round(stroke.width),
          'stroke-linejoin': 'round',
        }),
        ...(stroke?.dash.length && { 'stroke-dasharray': stroke.dash.join(' ') }),
      },
    };
  });
