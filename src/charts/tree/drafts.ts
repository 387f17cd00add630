/** The ways to draw a tree, each in type of the usual size. */
import { hierarchy, type HierarchyPointNode, tree } from 'd3-hierarchy';
import type { Rect } from '../../../builders/layout/canvas.js';
import { lineHeight, lineWidth, shorten } from '../../../builders/shared/text.js';
import { groupBy } from '../../../builders/shared/utils.js';
import { type Box, boxOf, extentOf, type Pen, textOf } from '../common/boxes.js';
import type { TreeNode } from './model.js';

export interface Placed extends Box {
  parent?: Placed;
  depth: number;
  /** It is a dot and a line of text in a list under its parent or beside it, and has no frame. */
  isListed?: boolean;
  /** In a radial tree: radians clockwise from three o'clock. */
  angle?: number;
}

export interface Draft {
  form: 'topDown' | 'leftToRight' | 'rings' | 'spokes';
  nodes: Placed[];
  extent: Rect;
}

interface Sprout {
  box?: Placed;
  children: Sprout[];
  /** The leaves that hang under it. */
  list: Placed[];
}
type Spot = HierarchyPointNode<Sprout>;

/** The room of a listed name's dot. */
export const BULLET = 12;

function listed(mark: TreeNode, { text: style, longest = 30 }: Pen): Omit<Placed, 'depth'> {
  const text = shorten(textOf(mark).replaceAll('\n', ' · '), style.fontSize * longest, style);
  return {
    mark,
    text,
    x: 0,
    y: 0,
    width: lineWidth(text, style) + BULLET,
    height: lineHeight(style),
    isListed: true,
  };
}

/** The nodes under an unseen trunk, each before its children. A tree may be far deeper than the stack. */
function sprout(
  roots: TreeNode[],
  make: (mark: TreeNode, depth: number) => Omit<Placed, 'depth'>,
  hangs = false,
): [Sprout, Placed[]] {
  const trunk: Sprout = { children: [], list: [] };
  const queue: [Sprout, TreeNode[]][] = [[trunk, roots]];
  const nodes: Placed[] = [];
  for (const [above, marks] of queue) {
    const isList = hangs && !!above.box && marks.every(({ children }) => children.length === 0);
    for (const mark of marks) {
      const depth = above.box ? above.box.depth + 1 : 0;
      const box = { ...make(mark, isList ? -1 : depth), depth, parent: above.box };
      const own: Sprout = { box, children: [], list: [] };
      nodes.push(box);
      if (isList) above.list.push(box);
      else above.children.push(own);
      queue.push([own, mark.children]);
    }
  }
  return [trunk, nodes];
}

/** Reingold and Tilford's tidy layout. It gives each node its place across the tree. */
const tidy = (trunk: Sprout, distance: (a: Spot, b: Spot) => number): Spot[] =>
  tree<Sprout>().nodeSize([1, 1]).separation(distance)(hierarchy(trunk)).descendants().slice(1);

/** Boxes in rows. `hangs`: leaves stand in a list under their parent, as in an organisation chart. */
export function topDown(roots: TreeNode[], ems: number, hangs: boolean, pen: Pen): Draft {
  const [trunk, nodes] = sprout(
    roots,
    (mark, depth) => (depth < 0 ? listed(mark, pen) : boxOf(mark, ems, pen)),
    hangs,
  );
  const INDENT = 12;
  const breadth = ({ box, list }: Sprout): number =>
    list.reduce((most, { width }) => Math.max(most, width + INDENT), box!.width);
  const spots = tidy(
    trunk,
    (a, b) => (breadth(a.data) + breadth(b.data)) / 2 + (a.parent === b.parent ? 8 : 16),
  );
  let top = 0;
  for (const row of groupBy(spots, ({ depth }) => depth).values()) {
    const height = row.reduce((most, { data }) => Math.max(most, data.box!.height), 0);
    let bottom = top + height;
    for (const { x, data } of row) {
      const width = breadth(data);
      Object.assign(data.box!, { x, y: top + height / 2, width, height });
      data.list.forEach((leaf, i) => {
        [leaf.x, leaf.y] = [
          x - width / 2 + INDENT + leaf.width / 2,
          top + height + (i + 0.8) * (leaf.height + 2),
        ];
        bottom = Math.max(bottom, leaf.y);
      });
    }
    top = bottom + 28;
  }
  return { form: 'topDown', nodes, extent: extentOf(nodes) };
}

/** Boxes in columns. `lists`: leaves are lines of text, which lie closer. */
export function leftToRight(roots: TreeNode[], ems: number, lists: boolean, pen: Pen): Draft {
  const [trunk, nodes] = sprout(roots, (mark, depth) =>
    lists && depth > 0 && mark.children.length === 0 ? listed(mark, pen) : boxOf(mark, ems, pen),
  );
  const spots = tidy(trunk, ({ data: a, parent }, { data: b, parent: other }) => {
    const gap = (a.box!.isListed && b.box!.isListed ? 0 : 5) + (parent === other ? 0 : 5);
    return (a.box!.height + b.box!.height) / 2 + gap;
  });
  let left = 0;
  for (const column of groupBy(spots, ({ depth }) => depth).values()) {
    for (const {
      x,
      data: { box },
    } of column)
      Object.assign(box!, { x: left + box!.width / 2, y: x });
    left += column.reduce((most, { data }) => Math.max(most, data.box!.width), 0) + 34;
  }
  return { form: 'leftToRight', nodes, extent: extentOf(nodes) };
}

/** Each node's angle, and its ring. A lone root is the middle. */
function fanOut(trunk: Sprout): { box: Placed; ring: number }[] {
  const first = trunk.children.length > 1 ? 1 : 0;
  const top = first ? trunk : trunk.children[0];
  const spots = tree<Sprout>()
    .size([2 * Math.PI, 1])
    .separation((a, b) => (a.parent === b.parent ? 1 : 1.6) / a.depth)(hierarchy(top))
    .descendants();
  return spots.slice(first).map(({ x, depth, data }) => ({
    box: Object.assign(data.box!, { angle: x - Math.PI / 2 }),
    ring: depth,
  }));
}

/** Level boxes on ovals round the root, as in a mind map. The ovals grow until no two boxes touch. */
export function rings(roots: TreeNode[], ems: number, pen: Pen): Draft {
  const [trunk, nodes] = sprout(roots, (mark) => boxOf(mark, ems, pen));
  const fan = fanOut(trunk);
  for (const { box, ring } of fan)
    [box.x, box.y] = [Math.cos(box.angle!) * ring * 1.7, Math.sin(box.angle!) * ring];
  let step = 30;
  nodes.forEach((a, i) => {
    for (const b of nodes.slice(i + 1)) {
      const gap = a === b.parent ? 16 : 5;
      const across = ((a.width + b.width) / 2 + gap) / Math.abs(a.x - b.x);
      step = Math.max(step, Math.min(across, ((a.height + b.height) / 2 + gap) / Math.abs(a.y - b.y), 1e4));
    }
  });
  for (const box of nodes) [box.x, box.y] = [box.x * step, box.y * step];
  return { form: 'rings', nodes, extent: extentOf(nodes) };
}

/** Dots on circles, with names along the radius. A dot's point is its own, and not the middle of its name. */
export function spokes(roots: TreeNode[], pen: Pen): Draft {
  const [trunk, nodes] = sprout(roots, (mark) => listed(mark, pen));
  let reach = 0;
  for (const [ring, own] of groupBy(fanOut(trunk), (one) => one.ring)) {
    const boxes = own.map(({ box }) => box);
    const widest = boxes.reduce((most, { width }) => Math.max(most, width), 0);
    const nearest = boxes
      .slice(1)
      .reduce((least, box, i) => Math.min(least, Math.abs(box.angle! - boxes[i].angle!)), Math.PI);
    const radius = ring === 0 ? 0 : Math.max(reach + 18, (boxes[0].height * 0.9) / nearest);
    for (const box of boxes) [box.x, box.y] = [Math.cos(box.angle!) * radius, Math.sin(box.angle!) * radius];
    reach = ring === 0 ? widest / 2 : radius + widest;
  }
  return { form: 'spokes', nodes, extent: { x: -reach, y: -reach, width: reach * 2, height: reach * 2 } };
}
