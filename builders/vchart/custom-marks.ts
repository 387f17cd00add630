import type { Rect } from '../layout/canvas.js';
import type { Path } from '../layout/scene.js';
import type { NoteShape, Shape } from '../layout/shapes.js';
import type { Labels, Radii } from '../model/index.js';
import { uniqueNamer } from '../shared/names.js';
import { lineHeight } from '../shared/text.js';
import type { Drawing, Part } from './drawing.js';
import { fadeInAfterMarks } from './motion.js';
import { fillOf, fontOf, PAINT_KEYS, strokeOf } from './paint.js';
import { perView, type View, viewAt } from './view.js';

export interface TextShape extends NoteShape {
  halo?: Labels['halo'];
  /** Radians clockwise, about the middle of a text that is not flush. */
  angle?: number;
  /** A plain ground that turns with the text. */
  background?: string;
  /** In a race, the same for the same text in every frame, so that it moves with its mark. */
  key?: string;
}

export type CustomMarks = Shape | Path | TextShape;
type Outlined = Exclude<Shape, NoteShape> | (Path & { fadeTo?: undefined; shadow?: undefined });

/** VChart's own marks lie at 300, within a region at 450; its grid lines lie at 50. */
export const LAYERS = { under: 60, over: 460, text: 470 };

const ROOMY = { width: 20_000, height: 20_000 };

/**
 * Adds shapes that are no marks, worked out at whatever size the chart turns out to be. VChart draws one graphic
 * for each datum, so there are as many data as shapes could be needed, and those left over are not shown.
 */
export function addShapes(
  id: string,
  zIndex: number,
  drawing: Drawing,
  shapesIn: (view: View) => CustomMarks[],
  follows: 'marks' | 'nothing' = 'marks',
): void {
  const partsIn = perView((view) => {
    const shapes = shapesIn(view);
    return {
      path: shapes
        .flatMap<Outlined>((shape) => (shape.kind === 'note' ? frameOf(shape) : shape))
        .map(pathAttributes),
      text: shapes.filter((shape) => shape.kind === 'note').map(textAttributes),
    };
  });
  const trials = [drawing.layout.canvas, ROOMY].map((size) => partsIn(viewAt(drawing.layout, size)));
  for (const type of ['path', 'text'] as const) {
    // A note that has to move gains a leader line.
    const count = Math.max(...trials.map((parts) => parts[type].length)) * (type === 'path' ? 2 : 1);
    if (count === 0) continue;
    const dataId = `${id} ${type}`;
    const unique = uniqueNamer();
    const values = Array.from({ length: count }, (_, slot) => ({
      slot,
      key: unique(String(trials[0][type][slot]?.key ?? slot)),
    }));
    drawing.add('data', { id: dataId, values });
    drawing.add('customMark', {
      type,
      name: dataId,
      dataId,
      dataKey: 'key',
      zIndex: zIndex + Number(type === 'text'),
      interactive: false,
      ...(follows === 'marks' && fadeInAfterMarks(drawing)),
      style: {
        ...(type === 'text' && { fontFamily: drawing.model.fontFamily, textBaseline: 'middle' }),
        lineJoin: 'round',
        pickable: false,
        ...drawing.encode<{ slot: number }>(
          KEYS[type],
          ({ slot }, view) => partsIn(view)[type][slot] ?? UNUSED,
        ),
      },
    });
  }
}

// prettier-ignore
const KEYS = {
  path: [...PAINT_KEYS, 'path', 'shadowColor', 'shadowBlur', 'shadowOffsetX', 'shadowOffsetY'],
  text: ['visible', 'text', 'x', 'y', 'textAlign', 'fill', 'fillOpacity', 'fontSize', 'fontWeight', 'lineHeight', 'stroke', 'lineWidth', 'angle', 'background'],
};
const UNUSED: Part = { visible: false, path: 'M0 0', text: '', x: 0, y: 0 };

/** The styles of VChart's marks take their turns so, though arcs take radians. */
export const degrees = (radians: number): number => (radians * 180) / Math.PI;

const frameOf = ({ note: { box: frame }, box }: NoteShape): Outlined[] =>
  frame ? [{ kind: 'rect', rect: box, radii: frame.radius, fill: frame, stroke: frame.stroke }] : [];

function textAttributes({
  note: { text, style },
  box,
  opacity = 1,
  flush,
  halo,
  angle = 0,
  background,
  key,
}: TextShape): Part {
  return {
    key,
    visible: true,
    text: text.includes('\n') ? text.split('\n') : text,
    x: box.x + box.width * (flush ? Number(flush === 'right') : 0.5),
    y: box.y + box.height / 2,
    textAlign: flush ?? 'center',
    ...fontOf(style),
    fillOpacity: opacity,
    lineHeight: lineHeight(style),
    stroke: halo?.color ?? false,
    lineWidth: halo?.width ?? 0,
    angle: degrees(angle),
    background,
  };
}

function pathAttributes(shape: Outlined): Part {
  const { fill, fadeTo, stroke, shadow } = shape;
  return {
    visible: true,
    path: outlineOf(shape),
    ...(fill ? fillOf(fill, fadeTo) : { fill: false }),
    ...(stroke ? strokeOf(stroke) : { stroke: false }),
    shadowColor: shadow?.color,
    shadowBlur: shadow?.blur ?? 0,
    shadowOffsetX: shadow?.x ?? 0,
    shadowOffsetY: shadow?.y ?? 0,
  };
}

/** VChart's reader of paths does not take exponents. */
const path = (commands: TemplateStringsArray, ...numbers: number[]): string =>
  String.raw(commands, ...numbers.map((number) => Number(number.toFixed(2))));

export function outlineOf(shape: Outlined): string {
  if (shape.kind === 'rect') return rectOutline(shape.rect, shape.radii);
  if (shape.kind === 'path') {
    const kind = shape.fill ? 'polygon' : 'polyline';
    return (
      shape.parts.flatMap((lines) => lines.map((points) => outlineOf({ kind, points }))).join('') || 'M0 0'
    );
  }
  if (shape.kind === 'circle') {
    const { center, radius } = shape;
    return rectOutline(
      { x: center.x - radius, y: center.y - radius, width: radius * 2, height: radius * 2 },
      radius,
    );
  }
  const line = shape.points.map(({ x, y }) => path`${x} ${y}`).join('L');
  return `M${line}${shape.kind === 'polygon' ? 'Z' : ''}`;
}

export function rectOutline({ x, y, width, height }: Rect, radii: Radii | number = 0): string {
  const [a, b, c, d] = [0, 1, 2, 3].map((corner) =>
    Math.min(typeof radii === 'number' ? radii : radii[corner], width / 2, height / 2),
  );
  const [right, bottom] = [x + width, y + height];
  const turn = (radius: number, toX: number, toY: number): string =>
    radius > 0 ? path`A${radius} ${radius} 0 0 1 ${toX} ${toY}` : '';
  return [
    path`M${x + a} ${y}L${right - b} ${y}` + turn(b, right, y + b),
    path`L${right} ${bottom - c}` + turn(c, right - c, bottom),
    path`L${x + d} ${bottom}` + turn(d, x, bottom - d),
    path`L${x} ${y + a}` + turn(a, x + a, y),
    'Z',
  ].join('');
}
