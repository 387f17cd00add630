import { overlaps, type Rect } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import { resized } from '../../../builders/layout/restyle.js';
import { boundsOf, labelOn, type SceneItem } from '../../../builders/layout/scene.js';
import { solid } from '../../../builders/layout/shapes.js';
import type { TextStyle } from '../../../builders/model/index.js';
import { READABLE, strengthen } from '../../../builders/shared/color.js';
import { type Size, textSize, wrap } from '../../../builders/shared/text.js';
import { range, sum } from '../../../builders/shared/utils.js';
import { type Pen, strokeIn } from '../common/boxes.js';
import { encloses, rectAround } from '../common/rects.js';
import { gaugeOf, rimOf, ringsOf } from './ellipses.js';
import type { Ellipse, Venn, VennSet } from './model.js';

type Gauges = ((point: Point) => number)[];

const extentOf = (sets: readonly VennSet[]): Rect => boundsOf(sets.flatMap(({ ellipse }) => rimOf(ellipse)));
const pointsOn = ({ x, y, width, height }: Rect): Point[] =>
  range(0, 9).map((i) => ({ x: x + (width * (i % 3)) / 2, y: y + (height * Math.floor(i / 3)) / 2 }));

/** How deep a point lies in a zone; negative outside it. */
const depthIn = (mask: number, gauges: Gauges, point: Point): number =>
  Math.min(...gauges.map((gauge, i) => (mask & (1 << i) ? -1 : 1) * gauge(point)));

/** The point of a zone that is furthest from its edges, found on finer and finer grids. */
function heartOf(mask: number, gauges: Gauges, rings: Point[][]): Point {
  let area = boundsOf(rings.flat());
  let best = rings[0][0];
  for (const steps of [16, 6, 6]) {
    const cell = { width: area.width / steps, height: area.height / steps };
    for (const i of range(0, steps * steps)) {
      const point = {
        x: area.x + ((i % steps) + 0.5) * cell.width,
        y: area.y + (Math.floor(i / steps) + 0.5) * cell.height,
      };
      if (depthIn(mask, gauges, point) > depthIn(mask, gauges, best)) best = point;
    }
    area = rectAround(best, { width: cell.width * 2, height: cell.height * 2 });
  }
  return best;
}

/** Text beside the sets, and the point that it speaks of in each direction. */
interface Callout {
  text: string;
  style: TextStyle;
  angle: number;
  anchor(angle: number): Point;
}

/** Puts each text just outside the sets, as near its direction as there is room, with a line to an anchor that is not beside it. */
function placeCallouts(
  callouts: readonly Callout[],
  gauges: Gauges,
  plot: Rect,
  { lineColor }: Pen,
): (SceneItem | undefined)[] {
  const taken: Rect[] = [];
  const reach = plot.width + plot.height;
  const isOutside = (point: Point): boolean => depthIn(0, gauges, point) > 4;
  return callouts.map(({ text, style, angle: wanted, anchor }) => {
    const size = textSize(text, style);
    const choices = range(0, 24).flatMap((i) => {
      const angle = wanted + Math.ceil(i / 2) * (i % 2 ? 1 : -1) * (Math.PI / 12);
      const from = anchor(angle);
      const along = (length: number): Point => ({
        x: from.x + Math.cos(angle) * length,
        y: from.y + Math.sin(angle) * length,
      });
      const step = Math.max(3, plot.width / 300);
      let length = 0;
      while (length < reach && !isOutside(along(length))) length += step;
      const [to, lead] = [along(length), length];
      while (length < reach && !pointsOn(rectAround(along(length), size)).every(isOutside)) length += step;
      const box = rectAround(along(length), { width: size.width + 4, height: size.height + 2 });
      const isFree = encloses(plot, box) && !taken.some((other) => overlaps(box, other));
      return isFree ? { from, to, box, center: along(length), lead, cost: lead + i * 1.5 } : [];
    });
    const [best] = choices.sort((a, b) => a.cost - b.cost);
    if (!best) return undefined;
    taken.push(best.box);
    const isFar = best.lead > 12 || depthIn(0, gauges, best.from) < -0.5;
    const shape = isFar
      ? { kind: 'polyline' as const, points: [best.from, best.to], stroke: strokeIn(lineColor, 1) }
      : undefined;
    return { shape, texts: [{ ...best.center, text, style, align: 'center' }] };
  });
}

function itemsAt(
  { sets, zones }: Pick<Venn, 'sets' | 'zones'>,
  scale: number,
  plot: Rect,
  pen: Pen,
  style: TextStyle,
): (SceneItem | undefined)[] {
  const extent = extentOf(sets);
  const middle = { x: plot.x + plot.width / 2, y: plot.y + plot.height / 2 };
  const ellipses = sets.map(({ ellipse: { x, y, a, b, turn } }): Ellipse => ({
    x: middle.x + (x - extent.x - extent.width / 2) * scale,
    y: middle.y + (y - extent.y - extent.height / 2) * scale,
    a: a * scale,
    b: b * scale,
    turn,
  }));
  const gauges = ellipses.map(gaugeOf);
  const [x, y] = (['x', 'y'] as const).map((axis) => sum(ellipses.map((one) => one[axis])) / ellipses.length);
  const outwards = (point: Point): number => Math.atan2(point.y - y - 0.1, point.x - x);
  const callouts = sets.map(({ label, color }, i): Callout => {
    const own = { ...style, fontWeight: 600, color: strengthen(color, pen.surface, READABLE) };
    const reach = (point: Point, angle: number): number =>
      point.x * Math.cos(angle) + point.y * Math.sin(angle);
    const rim = rimOf(ellipses[i]);
    const text = label
      .split('\n')
      .flatMap((line) => wrap(line, plot.width * 0.3, own, 3))
      .join('\n');
    return {
      text,
      style: own,
      angle: outwards(ellipses[i]),
      anchor: (angle) => rim.reduce((a, b) => (reach(b, angle) > reach(a, angle) ? b : a)),
    };
  });
  const fills = zones.map((mark): SceneItem | undefined => {
    const rings = ringsOf(ellipses, mark.mask);
    if (rings.length === 0) return undefined;
    const heart = heartOf(mark.mask, gauges, rings);
    const text = mark.marks.labels?.textAt(mark.index) ?? '';
    const fits = (size: Size): boolean =>
      pointsOn(rectAround(heart, size)).every((point) => depthIn(mark.mask, gauges, point) > -1);
    const isInside = fits(textSize(text, style));
    if (text && !isInside) callouts.push({ text, style, angle: outwards(heart), anchor: () => heart });
    const texts = isInside
      ? labelOn(mark, text, { ...heart, align: 'center' }).map((one) => ({
          ...one,
          style: { ...one.style, fontSize: style.fontSize },
        }))
      : [];
    return { mark, shape: { kind: 'path', parts: [rings], fill: solid(mark.color) }, texts };
  });
  const rims = sets.map(({ color }, i): SceneItem => {
    const rim = rimOf(ellipses[i]);
    return {
      shape: {
        kind: 'polyline',
        points: [...rim, rim[0]],
        stroke: strokeIn(strengthen(color, pen.surface, 3), 1.5),
      },
      texts: [],
    };
  });
  return [...fills.filter(Boolean), ...rims, ...placeCallouts(callouts, gauges, plot, pen)];
}

/** The sets as large as leaves room for their names. `weight` is how much wider a panel's unit is than this one's. */
export function layOutVenn(
  venn: Pick<Venn, 'sets' | 'zones'>,
  peers: readonly { sets: VennSet[]; weight: number }[],
  plot: Rect,
  pen: Pen,
): SceneItem[] {
  const side = Math.min(plot.width, plot.height * 1.3);
  const style =
    side > 400 && !pen.text.fixed
      ? { ...pen.text, fontSize: pen.text.fontSize + 2 }
      : resized(pen.text, Math.floor(side / 20));
  const room = (extent: Size): number => Math.min(plot.width / extent.width, plot.height / extent.height);
  const full = Math.min(...peers.map(({ sets, weight }) => room(extentOf(sets)) / weight));
  let items: (SceneItem | undefined)[] = [];
  for (const share of peers.length > 1 ? [0.7] : [0.94, 0.84, 0.74, 0.62, 0.5]) {
    items = itemsAt(venn, full * share, plot, pen, style);
    if (!items.includes(undefined)) break;
  }
  return items.filter((item) => item !== undefined);
}
