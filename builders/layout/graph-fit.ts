import type { Graph, Insets } from '../model/index.js';
import { type Size, textSize } from '../shared/text.js';
import { clamp } from '../shared/utils.js';
import { type Canvas, overlaps, type Rect } from './canvas.js';
import { within } from './chart.js';
import { least, overhang, widthOf } from './flow-fit.js';
import { boxBeside, type Direction, type Point } from './geometry.js';
import { fitLabel } from './scene.js';

/** From a node's rim to its label. */
export const NAME_DISTANCE = 2;
/** Each of this many nodes is set against every other. More are too small to be told apart. */
const MOST_ARRANGED = 400;
const SIDES = ['top', 'bottom', 'right', 'left'] as const;

interface Disc extends Point {
  radius: number;
}

export interface GraphFit {
  /** The room round the nodes' centres that their rims and labels take. */
  insets: Insets;
  diameter(weight: number): number;
  thickness(weight: number): number;
  arrowSize(weight: number): number;
  /** Each node's centre, from 0 to 1 within the insets. */
  places: Point[];
  texts: string[];
  /** The side of each node that its label is on; undefined where none has room. */
  sides: (Direction | undefined)[];
}

export function fitGraph({ nodes, links }: Graph, plot: Size, canvas: Canvas): GraphFit {
  const { width, height } = least(plot, canvas);
  const largest = clamp(Math.sqrt((width * height) / nodes.length) * 0.55, 4, Math.min(40, height / 5));
  const thickest = clamp(Math.min(largest / 3, 600 / links.length + 3), 1, 10);
  const diameter = (weight: number): number =>
    Math.max(Math.min(5, largest / 2), largest * Math.sqrt(weight));
  const texts = nodes.map((node) =>
    fitLabel(node, { width: Math.min(160, width / 3.5), height: height / 4 }),
  );
  // A label needs room at the side only as far as its node is near it.
  const reach = (distance: (x: number) => number): number =>
    nodes.reduce(
      (most, node, i) => Math.max(most, widthOf(texts[i], node) / 2 - distance(node.x) * width * 0.5),
      largest / 2,
    );
  const insets = {
    left: reach((x) => x),
    right: reach((x) => 1 - x),
    top: largest / 2 + overhang(texts, nodes) * 2 + 2,
    bottom: largest / 2,
  };
  const thickness = (weight: number): number => Math.max(0.75, thickest * weight);
  const arrowSize = (weight: number): number => 6 + thickness(weight) * 1.5;

  const inner = within(insets, { width, height });
  const discs = nodes.map(({ x, y, weight }) => ({
    x: inner.x + x * inner.width,
    y: inner.y + y * inner.height,
    radius: diameter(weight) / 2,
  }));
  if (discs.length <= MOST_ARRANGED) separate(discs, inner);
  const places = discs.map(({ x, y }) => ({
    x: (x - inner.x) / inner.width,
    y: (y - inner.y) / inner.height,
  }));
  const sides = labelSides(nodes, discs, texts, { width, height });
  return { insets, diameter, thickness, arrowSize, places, texts, sides };
}

/** Pushes apart the discs that lie on each other. */
function separate(discs: Disc[], room: Rect): void {
  const move = (disc: Disc, dx: number, dy: number): void => {
    disc.x = clamp(disc.x + dx, room.x, room.x + room.width);
    disc.y = clamp(disc.y + dy, room.y, room.y + room.height);
  };
  for (let round = 0, moved = true; moved && round < 20; round++) {
    moved = false;
    discs.forEach((one, i) => {
      for (let j = 0; j < i; j++) {
        const other = discs[j];
        const [dx, dy] = [one.x - other.x || 0.01, one.y - other.y];
        const distance = Math.sqrt(dx * dx + dy * dy);
        const push = (one.radius + other.radius + 3 - distance) / 2;
        if (push < 0.25) continue;
        move(one, (dx / distance) * push, (dy / distance) * push);
        move(other, (-dx / distance) * push, (-dy / distance) * push);
        moved = true;
      }
    });
  }
}

/** Largest nodes first, each label takes the first side where it covers no other label and no node. */
function labelSides(
  nodes: Graph['nodes'],
  discs: readonly Disc[],
  texts: readonly string[],
  plot: Size,
): GraphFit['sides'] {
  const sides: GraphFit['sides'] = nodes.map(({ marks }) => (marks.labels?.hideOverlap ? undefined : 'top'));
  const taken: Rect[] = [];
  const covers = (box: Rect, { x, y, radius }: Disc): boolean =>
    (x - clamp(x, box.x, box.x + box.width)) ** 2 + (y - clamp(y, box.y, box.y + box.height)) ** 2 <
    radius ** 2;
  const isFree = (box: Rect): boolean =>
    Math.min(box.x, box.y, plot.width - box.x - box.width, plot.height - box.y - box.height) > -1 &&
    !taken.some((other) => overlaps(box, other)) &&
    !discs.some((disc) => covers(box, disc));
  const bySize = [...nodes.keys()]
    .filter((place) => texts[place] && !sides[place])
    .sort((a, b) => nodes[b].weight - nodes[a].weight);
  for (const place of bySize.slice(0, MOST_ARRANGED)) {
    const size = textSize(texts[place], nodes[place].marks.labels!.style);
    const boxAt = (side: Direction): Rect =>
      boxBeside(discs[place], size, side, discs[place].radius + NAME_DISTANCE);
    const side = (sides[place] = SIDES.find((one) => isFree(boxAt(one))));
    if (!side) continue;
    // Halos take room too.
    const { x, y, width, height } = boxAt(side);
    taken.push({ x: x - 3, y: y - 1, width: width + 6, height: height + 2 });
  }
  return sides;
}
