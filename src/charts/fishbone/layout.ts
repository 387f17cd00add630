import type { Rect } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import { LEAST_FONT } from '../../../builders/layout/restyle.js';
import type { SceneItem, SceneText } from '../../../builders/layout/scene.js';
import { solid } from '../../../builders/layout/shapes.js';
import type { MarkItem, TextStyle } from '../../../builders/model/index.js';
import { strengthen } from '../../../builders/shared/color.js';
import { lineHeight, lineWidth, textSize, wrap } from '../../../builders/shared/text.js';
import { clamp, range, sum } from '../../../builders/shared/utils.js';
import { arrowAlong } from '../common/arrows.js';
import { type Box, boxItem, type Pen, strokeIn, textOf } from '../common/boxes.js';
import type { Bone, Fishbone } from './model.js';

type Fish = Pick<Fishbone, 'effect' | 'bones'>;

/** The room between a cause's text and its bone, and between the spine and the nearest text. */
const [RIB, GAP] = [14, 8];

/** The texts at one size of type, broken to fit the columns. */
interface Setting {
  style: TextStyle;
  head: Box;
  /** How far a bone's tip lies behind its foot. */
  lean: number;
  column: number;
  bones: { box: Box; lines: string[]; height: number }[];
  /** Of the taller side. */
  height: number;
  /** No word is broken, and nothing is cut. */
  isWhole: boolean;
}

function settingAt({ effect, bones }: Fish, width: number, style: TextStyle): Setting {
  let isWhole = true;
  const broken = (mark: MarkItem, room: number, font = style): string => {
    const text = textOf(mark).slice(0, 300);
    const isNarrow = text.split(/\s/).some((word) => lineWidth(word, font) > room && /^[ -ɏ]+$/.test(word));
    // A number that does not fit beside its name goes under it.
    const parted =
      lineWidth(text, font) > room &&
      text.startsWith(`${mark.name} · `) &&
      lineWidth(mark.name, font) <= room;
    const lines = wrap(
      parted ? `${mark.name}\n${text.slice(mark.name.length + 3)}` : text,
      room,
      font,
      isNarrow ? 1 : 4,
    );
    if (isNarrow || lines.at(-1)?.endsWith('…')) isWhole = false;
    return room < font.fontSize * 2 ? '' : lines.join('\n');
  };
  const bold = { ...style, fontWeight: 600 };
  const boxOf = (mark: MarkItem, room: number): Box => {
    const text = broken(mark, room - style.fontSize, bold);
    const size = textSize(text, bold);
    return {
      mark,
      text,
      x: 0,
      y: 0,
      width: Math.min(room, size.width + style.fontSize),
      height: size.height + style.fontSize * 0.7,
    };
  };
  const head = boxOf(effect, clamp(width * 0.17, Math.min(76, width / 3), 160));
  const count = Math.max(1, Math.ceil(bones.length / 2));
  const room = Math.max(1, width - head.width - 14);
  const lean = Math.min(44, (room / count) * 0.16);
  const column = Math.min(style.fontSize * 24, (room - lean) / count);
  const set = bones.map((bone) => {
    const lines = bone.causes.map((cause) => broken(cause, column - RIB - 8 - indentOf(cause.depth)));
    const box = boxOf(bone, Math.max(1, column - 6));
    return {
      box,
      lines,
      height: box.height + GAP * 2 + sum(lines.map((text) => textSize(text, style).height + 3)),
    };
  });
  return {
    style,
    head,
    lean,
    column,
    bones: set,
    height: set.reduce((most, { height }) => Math.max(most, height), 0),
    isWhole,
  };
}

const indentOf = (depth: number): number => Math.min(depth, 3) * 9;

export const fishboneHeight = (fish: Fish, width: number, pen: Pen): number =>
  Math.max(220, settingAt(fish, width, pen.text).height * 2.2);

const inPlace = (style: TextStyle) => ({
  scale: 1,
  style: { ...style, fontWeight: 600 },
  place: ({ x, y }: Point): Point => ({ x, y }),
});

/** A bone from its foot on the spine, `reach` pixels up or down, with its causes along its rear. */
function boneItems(
  bone: Bone,
  place: number,
  foot: Point,
  reach: number,
  { style, lean, column, bones }: Setting,
  pen: Pen,
  more: string,
): SceneItem[] {
  const { box, lines } = bones[place];
  const side = Math.sign(reach);
  const length = Math.max(
    1,
    Math.abs(reach) - bones.reduce((most, one) => Math.max(most, one.box.height), 0),
  );
  const xAt = (y: number): number => foot.x - (lean * Math.abs(y - foot.y)) / length;
  const tip = { x: foot.x - lean, y: foot.y + side * length };
  const color = strengthen(bone.color, pen.surface, 3);
  const label = {
    ...box,
    x: Math.min(tip.x, tip.x + Math.min(lean + 8, column / 4) - box.width / 2),
    y: tip.y + (side * box.height) / 2,
  };
  label.x = Math.max(label.x, tip.x - column + box.width / 2 + 2);

  const heights = lines.map((text) => textSize(text, style).height + 1);
  const room = length - GAP;
  let count = lines.length;
  for (
    let needed = sum(heights);
    count > 0 && needed + (count < lines.length ? lineHeight(style) : 0) > room;
  )
    needed -= heights[--count];
  const rest = count < lines.length && room > lineHeight(style) ? `+${lines.length - count} ${more}` : '';
  const shown = bone.causes.slice(0, count);
  const slack = room - sum(heights.slice(0, count)) - (rest ? lineHeight(style) : 0);
  const gap = slack / (shown.filter(({ depth }) => depth === 0).length + 1);
  let y = Math.min(foot.y, tip.y) + GAP / 2;
  const causes = shown.flatMap((mark, i): SceneItem[] => {
    const middle = (y += mark.depth ? 0 : gap) + heights[i] / 2;
    y += heights[i];
    const end = xAt(middle) - (mark.depth ? RIB / 2 + indentOf(mark.depth) : 0);
    const own = mark.depth ? { ...style, color: strengthen(pen.lineColor, pen.surface, 5) } : style;
    const texts: SceneText[] = lines[i]
      ? [{ text: lines[i], style: own, x: end - (mark.depth ? 6 : RIB), y: middle, align: 'right' }]
      : [];
    const fill = solid(pen.isShaded ? mark.color : color);
    const dot: SceneItem = {
      mark,
      shape: { kind: 'circle', center: { x: end, y: middle }, radius: mark.depth ? 2 : 3.2, fill },
      texts,
    };
    const rib = [end - RIB + 4, end].map((x) => ({ x, y: middle }));
    return mark.depth
      ? [dot]
      : [{ shape: { kind: 'path', parts: [[rib]], stroke: strokeIn(color, 1.2) }, texts: [] }, dot];
  });
  const below = y + lineHeight(style) / 2;
  const note: SceneText[] =
    rest && lineWidth(rest, style) < column - 8
      ? [{ text: rest, style, x: xAt(below) - 6, y: below, align: 'right' }]
      : [];
  return [
    { shape: { kind: 'path', parts: [[[tip, foot]]], stroke: strokeIn(color, 2) }, texts: note },
    ...causes,
    boxItem(label, inPlace(style), pen),
  ];
}

/** A spine that points at the effect, with bones above and below it in turn, in the largest type that has room. */
export function layOutFishbone(fish: Fish, plot: Rect, pen: Pen, more: string): SceneItem[] {
  const { text } = pen;
  const half = plot.height / 2 - 1;
  const sizes =
    text.fixed || text.fontSize < LEAST_FONT
      ? [text.fontSize]
      : range(LEAST_FONT, Math.min(text.fontSize, 40) + 2).reverse();
  let setting!: Setting;
  for (const fontSize of sizes) {
    setting = settingAt(fish, plot.width, { ...text, fontSize });
    if (setting.isWhole && setting.height <= half) break;
  }
  const { head, lean, column, style } = setting;
  const length = lean + column * Math.ceil(fish.bones.length / 2) + 13;
  const [left, y] = [
    plot.x + Math.max(0, plot.width - length - head.width - 1) / 2,
    plot.y + plot.height / 2,
  ];
  const reach = Math.max(1, Math.min(half, Math.max(130, setting.height * 1.7)));
  const spine = [left + column * 0.4, left + length].map((x) => ({ x, y }));
  const ink = fish.effect.color;
  return [
    ...fish.bones.flatMap((bone, i) =>
      boneItems(
        bone,
        i,
        { x: left + lean + column * ((i >> 1) + 1) - 2, y },
        i % 2 ? reach : -reach,
        setting,
        pen,
        more,
      ),
    ),
    {
      shape: { kind: 'path', parts: [[[spine[0], { x: spine[1].x - 6, y }]]], stroke: strokeIn(ink, 2.5) },
      texts: [],
    },
    { shape: arrowAlong(spine, 11, ink), texts: [] },
    boxItem({ ...head, x: left + length + head.width / 2, y }, inPlace(style), pen, true),
  ];
}
