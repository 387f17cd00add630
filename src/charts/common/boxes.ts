/** Diagrams of named boxes. Each is laid out once in type of its usual size, and then fitted to a plot. */
import type { Rect } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import { resized } from '../../../builders/layout/restyle.js';
import { boundsOf, type SceneItem, type SceneText } from '../../../builders/layout/scene.js';
import { solid } from '../../../builders/layout/shapes.js';
import type { MarkItem, Stroke, TextStyle } from '../../../builders/model/index.js';
import { inkOn, mix, strengthen } from '../../../builders/shared/color.js';
import { lineWidth, shorten, type Size, textSize, wrap } from '../../../builders/shared/text.js';
import { clamp } from '../../../builders/shared/utils.js';
import type { ChartContext } from '../../resolve/context.js';
import { labelStyle } from '../../resolve/text/labels.js';
import { rectAround } from './rects.js';

/** The inks of a diagram. */
export interface Pen {
  text: TextStyle;
  lineColor: string;
  surface: string;
  /** Colours stand for values, so boxes are filled with them in full. */
  isShaded: boolean;
  /** The ems at which a name on one line is cut. */
  longest?: number;
}

export function penOf(context: ChartContext): Pen {
  const { theme, options, colors } = context;
  const { style } = labelStyle(
    { ...context, options: { label: { ...options.label, enable: true } } },
    'inside',
  )!;
  const lineColor = mix(theme.textSecondary, theme.surfaceColor, 0.3);
  return { text: style, lineColor, surface: theme.surfaceColor, isShaded: !!colors.ramp };
}

export const strokeIn = (color: string, width: number): Stroke => ({ color, width, dash: [] });

/** A box says what it is even when labels are off. */
export const textOf = ({ marks, index, name }: MarkItem): string => marks.labels?.textAt(index) || name;

/** Lines of about so many ems, broken only between words where that is possible. */
export function wrapWords(text: string, ems: number, style: TextStyle): string {
  const longest = text
    .slice(0, 300)
    .split(/\s/)
    .reduce((most, word) => Math.max(most, lineWidth(word, style)), 0);
  return wrap(
    text,
    Math.max(ems * style.fontSize, Math.min(longest + 1, 18 * style.fontSize)),
    style,
    6,
  ).join('\n');
}

export interface Box extends Point, Size {
  mark: MarkItem;
  text: string;
}

/** A box that holds a mark's text, still to be placed. Its point is its middle. */
export function boxOf(mark: MarkItem, ems: number, { text: style }: Pen): Box {
  const text = wrapWords(textOf(mark), ems, style);
  const { width, height } = textSize(text, style);
  return {
    mark,
    text,
    x: 0,
    y: 0,
    width: Math.max(width, style.fontSize) + style.fontSize * 1.2,
    height: height + style.fontSize * 0.8,
  };
}

/** Type shrinks to this share of its usual size before names are cut, and grows to the other. */
export const LEAST_SCALE = 0.75;
const MOST_SCALE = 1.17;

export const extentOf = (boxes: readonly (Point & Size)[]): Rect =>
  boundsOf(boxes.map((box) => rectAround(box, box)));

/** How large a drawing can be in a plot, against its usual size. */
export const scaleIn = (plot: Size, { width, height }: Size): number =>
  Math.min((plot.width - 2) / width, (plot.height - 2) / height);

/** The first of some drawings that fits at about its usual size, else the one that comes nearest. */
export function bestFitting<Drawing extends { extent: Size }>(
  drafts: readonly (() => Drawing)[],
  plot: Size,
): Drawing {
  let best: { drawing: Drawing; scale: number } | undefined;
  for (const draft of drafts) {
    const drawing = draft();
    const scale = scaleIn(plot, drawing.extent);
    if (scale >= 0.92) return drawing;
    if (!best || scale > best.scale * 1.08 || (scale >= LEAST_SCALE && best.scale < LEAST_SCALE))
      best = { drawing, scale };
  }
  return best!.drawing;
}

export interface Fit {
  /** Of boxes. */
  scale: number;
  style: TextStyle;
  place(point: Point): Point;
}

/** Centres a drawing in a plot. Room that is left widens the gaps between its boxes, by up to `stretch` times. */
export function fitTo(plot: Rect, extent: Rect, { text }: Pen, stretch = 1.6): Fit {
  const scale = clamp(scaleIn(plot, extent), 1e-3, text.fixed ? 1 : MOST_SCALE);
  const [across, down] = [(plot.width - 2) / extent.width, (plot.height - 2) / extent.height].map((room) =>
    clamp(room, scale, scale * stretch),
  );
  const fontSize = Math.floor(text.fontSize * scale * 2) / 2;
  return {
    scale,
    style: scale > 1 ? { ...text, fontSize } : resized(text, fontSize),
    place: ({ x, y }) => ({
      x: plot.x + plot.width / 2 + (x - extent.x - extent.width / 2) * across,
      y: plot.y + plot.height / 2 + (y - extent.y - extent.height / 2) * down,
    }),
  };
}

export const rectOf = (box: Point & Size, { place, scale }: Fit): Rect =>
  rectAround(place(box), { width: box.width * scale, height: box.height * scale });

/** The text whole where it fits, else its start, else nothing. */
function textIn({ text }: Box, { width, height }: Size, style: TextStyle): string {
  const size = textSize(text, style);
  if (size.width <= width && size.height <= height + 1) return text;
  return width > style.fontSize * 3 && height >= style.fontSize ? shorten(text, width - 2, style) : '';
}

/** A tinted box with an outline in the mark's colour, or a `strong` one that is filled with it. */
export function boxItem(box: Box, fit: Fit, { surface, isShaded }: Pen, strong = false): SceneItem {
  const { mark } = box;
  const rect = rectOf(box, fit);
  const fill = strong || isShaded ? mark.color : mix(mark.color, surface, 0.86);
  const text = textIn(box, rect, fit.style);
  const style = { ...fit.style, color: inkOn(fill, fit.style.color) };
  const texts: SceneText[] = text ? [{ text, style, align: 'center', ...fit.place(box) }] : [];
  const stroke = strokeIn(strengthen(mark.color, surface, 3), 1);
  return {
    mark,
    texts,
    shape: { kind: 'rect', rect, radii: 4 * Math.min(1, fit.scale), fill: solid(fill), stroke },
  };
}

/** What a diagram says when some marks' names are cut or left out. */
export function crowdingOf(
  marks: readonly MarkItem[],
  items: readonly SceneItem[],
  remedy: string,
): { path: string; message: string } | undefined {
  const whole = items.filter(
    ({ mark, texts }) =>
      mark && texts.length > 0 && !(texts[0].text.endsWith('…') && !textOf(mark).endsWith('…')),
  );
  const named = new Set(whole.map(({ mark }) => mark));
  const lost = marks.filter((mark) => !named.has(mark)).length;
  if (lost === 0) return undefined;
  return {
    path: 'dimensions',
    message: `${lost} of ${marks.length} names have no room to be shown whole. Draw the chart larger, or ${remedy}.`,
  };
}

/** Points along a curve that leaves its start towards one handle, and arrives from the other. */
export function curve(from: Point, first: Point, second: Point, to: Point, steps = 12): Point[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const [t, u] = [step / steps, 1 - step / steps];
    const along = (axis: 'x' | 'y'): number =>
      u ** 3 * from[axis] + 3 * u * u * t * first[axis] + 3 * u * t * t * second[axis] + t ** 3 * to[axis];
    return { x: along('x'), y: along('y') };
  });
}
