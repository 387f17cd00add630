import type { Fill, Labels, MarkItem, Scene, Stroke, TextStyle } from '../model/index.js';
import { lineHeight, lineWidth, shorten, type Size, textSize, wrap } from '../shared/text.js';
import type { BuildContext, Rect } from './canvas.js';
import type { Point } from './geometry.js';
import type { NoteShape, Shape } from './shapes.js';

/** A part of a ring. Angles are radians, clockwise from three o'clock. */
export interface Sector {
  kind: 'sector';
  center: Point;
  radii: readonly [inner: number, outer: number];
  angles: readonly [from: number, to: number];
  color: string;
  stroke?: Stroke;
}

/** An outline in several parts. With a fill, each part is a ring and its holes; with none, it is some open lines. */
export interface Path {
  kind: 'path';
  parts: Point[][][];
  fill?: Fill;
  stroke?: Stroke;
}

/** Text that has been fitted. Its point is half way down it. */
export interface SceneText extends Point {
  text: string;
  style: TextStyle;
  align: 'left' | 'center' | 'right';
  /** Radians, clockwise. */
  angle?: number;
  halo?: Labels['halo'];
  background?: string;
}

/** What is drawn for one mark, or around the marks. Later scene items lie on earlier ones, and text on them all. */
export interface SceneItem {
  mark?: MarkItem;
  shape?: Sector | Path | Exclude<Shape, NoteShape>;
  texts: SceneText[];
}

/** A name says nothing in fewer ems than this. */
const LEAST_NAME = 3.2;

/**
 * The most of a mark's label that has room: the name on up to `nameLines` lines, shortened if need be,
 * and the numbers whole or not at all. Empty when nothing does.
 */
export function fitLabel({ marks: { labels }, index, name }: MarkItem, room: Size, nameLines = 1): string {
  if (!labels) return '';
  const { style, hideOverlap, background } = labels;
  if (hideOverlap && Math.min(room.width, room.height) < style.fontSize / 2) return '';
  const whole = labels.textAt(index);
  const width = room.width - (background ? 8 : 0);
  const fits = (text: string): boolean => {
    const size = textSize(text, style);
    return size.width <= width && size.height <= room.height;
  };
  if (!hideOverlap || fits(whole)) return whole;
  if (!whole.startsWith(name)) return '';

  const rest = whole.slice(name.length);
  const beside = width - lineWidth(rest.split('\n')[0], style);
  const splitsWord = name.split(' ').some((word) => lineWidth(word, style) > width && /^[ -ɏ]+$/.test(word));
  const lines = splitsWord ? 1 : Math.min(nameLines, Math.floor(room.height / lineHeight(style)));
  const wrapped = (most: number): string => wrap(name, width, style, Math.max(1, most)).join('\n');
  const isTight = (length: number): boolean =>
    length < Math.min(LEAST_NAME * style.fontSize, lineWidth(name, style));
  if (isTight(width)) return '';
  // A name cut to make room for a number has to stay long enough to be known.
  const shared = beside >= style.fontSize * 8 ? [shorten(name, beside, style) + rest] : [];
  return [wrapped(lines) + rest, wrapped(lines - 1) + rest, ...shared, wrapped(lines)].find(fits) ?? '';
}

/** A label that lies on its mark, or nothing for an empty text. */
export function labelOn(
  { marks: { labels }, color }: MarkItem,
  text: string,
  place: Pick<SceneText, 'x' | 'y' | 'align' | 'angle'>,
): SceneText[] {
  if (!labels || !text) return [];
  const { style, halo, haloInside, background } = labels;
  const ink = { ...style, color: labels.inkOn(color) };
  return [{ ...place, text, style: ink, halo: haloInside ? halo : undefined, background }];
}

/** The least rectangle that holds some points and rectangles. */
export function boundsOf(all: readonly (Point & Partial<Size>)[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width = 0, height = 0 } of all) {
    [left, top] = [Math.min(left, x), Math.min(top, y)];
    [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + height)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The columns that give some equal cells about the greatest scale, and that scale. */
export function bestColumns(
  count: number,
  scaleIn: (columns: number, rows: number) => number,
): [number, number] {
  let best: [number, number] = [1, -Infinity];
  let greatest = -Infinity;
  for (let columns = 1; columns <= count; columns++) {
    const scale = scaleIn(columns, Math.ceil(count / columns));
    // Fewer rows read better, and are worth a slightly smaller scale.
    const saves = Math.ceil(count / columns) < Math.ceil(count / best[0]);
    if (scale > greatest * (saves ? 0.85 : 1)) best = [columns, scale];
    greatest = Math.max(greatest, scale);
  }
  return best;
}

/** At a known size, a scene that is short of room says so. */
export function reportCrowding(
  { crowding }: Scene,
  items: () => SceneItem[],
  { canvas, warn }: BuildContext,
): void {
  const lack = canvas.known && crowding?.(items);
  if (lack) warn('no-room', lack.path, lack.message);
}
