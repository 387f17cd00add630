import { overlaps, type Rect } from '../../../builders/layout/canvas.js';
import { boxBeside, type Point } from '../../../builders/layout/geometry.js';
import { labelOn, type SceneItem } from '../../../builders/layout/scene.js';
import { type Size, textSize } from '../../../builders/shared/text.js';
import { sum } from '../../../builders/shared/utils.js';
import { encloses, rectAround } from '../common/rects.js';
import type { PlaceMark } from './model.js';

/** A mark in pixels: a region's outline, or a dot. */
export interface Placed {
  mark: PlaceMark;
  center: Point;
  radius: number;
  parts?: Point[][][];
  /** Where the routes that meet here lead. */
  neighbours?: Point[];
}

export const areaOf = (ring: readonly Point[]): number =>
  Math.abs(sum(ring.map(({ x, y }, i) => x * ring.at(i - 1)!.y - y * ring.at(i - 1)!.x))) / 2;

/** With more marks than these, labels have to be asked for. Beyond the last, only the greatest are tried. */
const [MOST_DOTS, MOST_REGIONS, MOST_ASKED] = [30, 60, 500];

/** Where a row of pixels enters and leaves a ring, from left to right. */
function crossings(ring: readonly Point[], y: number): number[] {
  const xs: number[] = [];
  ring.forEach((b, i) => {
    const a = ring.at(i - 1)!;
    if (a.y < y !== b.y < y) xs.push(a.x + ((y - a.y) / (b.y - a.y)) * (b.x - a.x));
  });
  return xs.sort((a, b) => a - b);
}

/** A box that lies within a region's largest piece, as near its middle as it can. */
function boxWithin({ center, parts }: Placed, { width, height }: Size): Rect | undefined {
  for (const step of [0, 1, -1, 2, -2, 3, -3]) {
    const y = center.y + step * 4;
    const rows = [-0.4, 0, 0.4].map((part) => crossings(parts![0][0], y + part * height));
    const fits = (x: number): boolean =>
      rows.every((xs) =>
        xs.some((from, i) => i % 2 === 0 && from <= x - width * 0.47 && xs[i + 1] >= x + width * 0.47),
      );
    const middles = rows[1].flatMap((from, i) => (i % 2 ? [] : (from + rows[1][i + 1]) / 2));
    const x = [center.x, ...middles].find(fits);
    if (x !== undefined) return rectAround({ x, y }, { width, height });
  }
  return undefined;
}

type Wording = (mark: PlaceMark) => string;

const whole: Wording = ({ marks, index }) => marks.labels?.textAt(index).trim() ?? '';
const coded: Wording = (mark) => (mark.code ? whole(mark).replace(mark.name, mark.code) : whole(mark));
const inline: Wording = (mark) => coded(mark).replaceAll('\n', ' · ');
const nameOnly: Wording = (mark) => (whole(mark).startsWith(mark.name) ? (mark.code ?? mark.name) : '');

/** Labels go on their regions, else beside them or their dots. `mayCover`: a small region's may lie on its neighbours. */
function place(placed: readonly Placed[], wording: Wording, frame: Rect, mayCover: boolean): SceneItem[] {
  const dotBox = ({ center, radius }: Placed): Rect =>
    rectAround(center, { width: radius * 2, height: radius * 2 });
  const taken = placed.length > MOST_REGIONS ? [] : placed.filter(({ parts }) => !parts).map(dotBox);
  const isFree = (box: Rect): boolean => encloses(frame, box) && !taken.some((other) => overlaps(box, other));
  return placed.flatMap((one): SceneItem[] => {
    const { mark, center, radius, parts, neighbours = [] } = one;
    const [text, { labels }] = [wording(mark), mark.marks];
    if (!text || !labels) return [];
    const { style, halo, background } = labels;
    const size = textSize(text, style);
    const inside = parts && boxWithin(one, size);
    const sides = (['right', 'left', 'top', 'bottom'] as const).map((side) =>
      boxBeside(center, size, side, radius + 3),
    );
    const routesAt = ({ x, y, width, height }: Rect): number => {
      const angle = Math.atan2(y + height / 2 - center.y, x + width / 2 - center.x);
      return neighbours.filter(
        (end) => Math.cos(Math.atan2(end.y - center.y, end.x - center.x) - angle) > 0.6,
      ).length;
    };
    sides.sort((a, b) => routesAt(a) - routesAt(b));
    const over = rectAround(center, size);
    const choices = !parts ? sides : inside ? [inside] : mayCover ? [over, ...sides] : [];
    const box = choices.find(isFree) ?? (labels.hideOverlap ? undefined : (choices[0] ?? over));
    if (!box) return [];
    taken.push(box);
    const at = { x: box.x + box.width / 2, y: box.y + box.height / 2, align: 'center' } as const;
    return [{ mark, texts: inside ? labelOn(mark, text, at) : [{ ...at, text, style, halo, background }] }];
  });
}

/** The fullest wording that most marks have room for. The outlines themselves name the rest. */
export function labelPlaces(placed: readonly Placed[], frame: Rect): SceneItem[] {
  const labels = placed[0]?.mark.marks.labels;
  const shades = placed[0]?.mark.region !== undefined;
  if (!labels || (!labels.requested && placed.length > (shades ? MOST_REGIONS : MOST_DOTS))) return [];
  const named = placed
    .filter(({ mark }) => whole(mark))
    .sort((a, b) => b.mark.size - a.mark.size)
    .slice(0, MOST_ASKED);
  if (labels.requested) return place(named, coded, frame, labels.selective || named.length <= MOST_DOTS);
  const isFew = named.length <= 15;
  for (const wording of [whole, coded, inline, nameOnly]) {
    const items = place(named, wording, frame, isFew);
    if (items.length >= named.length * (wording === nameOnly ? 0.65 : isFew || !shades ? 1 : 0.8))
      return items;
  }
  return [];
}
