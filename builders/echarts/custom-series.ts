import type { CustomSeriesOption, CustomSeriesRenderItemReturn } from 'echarts';
import type { Rect } from '../layout/canvas.js';
import type { NoteShape, Shape } from '../layout/shapes.js';
import type { Panel } from '../model/index.js';
import { withOpacity } from '../shared/color.js';
import { lineHeight, type Size } from '../shared/text.js';
import type { Drawing } from './drawing.js';
import { defuse } from './finish.js';
import { fadeOf } from './paint.js';
import { decalOf } from './patterns.js';

export type Element = Record<string, unknown>;

/** An element takes over the position of the one that had its index in the last drawing, unless it gives its own. */
const AT_ORIGIN: Element = { x: 0, y: 0, rotation: 0 };

/** The `renderItem` of a custom series that draws from a panel's plot, at whatever size the chart turns out to be. */
export function itemRenderer(
  panel: Panel,
  drawing: Drawing,
  draw: (plot: Rect, dataIndex: number, size: Size) => Element[],
): CustomSeriesOption['renderItem'] {
  return ({ dataIndex }, api) => {
    const size = { width: api.getWidth(), height: api.getHeight() };
    const children = draw(drawing.layout.plotRect(panel, size), dataIndex, size).map((child) => ({
      ...AT_ORIGIN,
      ...child,
    }));
    // ECharts reads an empty list as "keep the shapes from before".
    const merging = children.length === 0 && { $mergeChildren: false };
    return { type: 'group', children, ...merging } as unknown as CustomSeriesRenderItemReturn;
  };
}

/** Adds shapes that are no marks: they have no tooltip, and no entry in the legend. */
export function addShapes(
  id: string,
  z: number,
  panel: Panel,
  drawing: Drawing,
  shapes: (plot: Rect) => Shape[],
): void {
  drawing.addSeries({
    type: 'custom',
    id: `${id} ${panel.row}.${panel.column}`,
    coordinateSystem: 'none',
    z,
    data: [[]],
    tooltip: { show: false },
    emphasis: { disabled: true },
    labelLayout: { hideOverlap: true },
    renderItem: itemRenderer(panel, drawing, (plot, _, size) =>
      shapes(plot).map((shape) => elementOf(shape, drawing, size)),
    ),
  } as CustomSeriesOption);
}

export function elementOf(shape: Shape, drawing: Drawing, size: Size): Element {
  if (shape.kind === 'note') return noteElement(shape, drawing, size);
  const { fill, fadeTo, stroke, shadow, path } = shape;
  const style = {
    fill: fill ? (fadeTo ? fadeOf(fill, fadeTo) : withOpacity(fill.color, fill.opacity)) : 'none',
    stroke: stroke?.width ? stroke.color : 'none',
    lineWidth: stroke?.width ?? 0,
    lineDash: stroke?.dash.length ? [...stroke.dash] : false,
    lineJoin: 'round',
    ...(fill && drawing.model.patterns && { decal: decalOf(drawing.model.patterns.get(fill.color)) }),
    ...(shadow && {
      shadowColor: shadow.color,
      shadowBlur: shadow.blur,
      shadowOffsetX: shadow.x,
      shadowOffsetY: shadow.y,
    }),
  };
  const geometry =
    shape.kind === 'rect'
      ? { ...shape.rect, r: shape.radii ?? 0 }
      : shape.kind === 'circle'
        ? { cx: shape.center.x, cy: shape.center.y, r: shape.radius }
        : { points: shape.points.map(({ x, y }) => [x, y]) };
  return { type: shape.kind, shape: geometry, style, ...(path && { info: { path }, cursor: 'default' }) };
}

/**
 * Of two labels that collide, ECharts keeps the one on the larger shape. A note is the label of an unseen
 * shape as large as the canvas, so data labels give way to it.
 */
function noteElement(
  { note, box, opacity = 1, path, flush }: NoteShape,
  { model }: Drawing,
  size: Size,
): Element {
  const { text, style, box: frame } = note;
  return {
    type: 'rect',
    shape: { x: 0, y: 0, ...size },
    style: { fill: 'none' },
    info: { path },
    // A click lands on the text, for which ECharts gives no `info`.
    extra: { path },
    textConfig: {
      position: [box.x + box.width * (flush ? Number(flush === 'right') : 0.5), box.y + box.height / 2],
    },
    textContent: {
      type: 'text',
      style: {
        text: defuse(text),
        fill: style.color,
        opacity,
        fontSize: style.fontSize,
        fontWeight: style.fontWeight,
        fontFamily: model.fontFamily,
        lineHeight: lineHeight(style),
        align: flush ?? 'center',
        verticalAlign: 'middle',
        ...(frame && {
          backgroundColor: withOpacity(frame.color, frame.opacity),
          borderColor: frame.stroke.color,
          borderWidth: frame.stroke.width,
          borderRadius: frame.radius,
          padding: [frame.padding, frame.padding + 2],
        }),
      },
    },
  };
}
