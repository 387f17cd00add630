import { overlaps, type Rect } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import type { SceneItem, SceneText } from '../../../builders/layout/scene.js';
import { solid } from '../../../builders/layout/shapes.js';
import type { Scene } from '../../../builders/model/index.js';
import { strengthen } from '../../../builders/shared/color.js';
import { lineHeight, lineWidth, shorten } from '../../../builders/shared/text.js';
import { lazy } from '../../../builders/shared/utils.js';
import type { DiagramOptions } from '../../document/types/diagrams.js';
import {
  bestFitting,
  boxItem,
  curve,
  type Fit,
  fitTo,
  LEAST_SCALE,
  type Pen,
  rectOf,
  scaleIn,
  strokeIn,
} from '../common/boxes.js';
import { BULLET, type Draft, leftToRight, type Placed, rings, spokes, topDown } from './drafts.js';
import type { TreeNode } from './model.js';

/** Level boxes round a root take the square of their number to place, and more could not be read. */
const MOST_ON_RINGS = 60;

/** In the order of preference. */
function draftsOf(roots: TreeNode[], direction: DiagramOptions['direction'], pen: Pen): (() => Draft)[] {
  const wide = lazy(() => topDown(roots, 11, false, pen));
  const down = [wide, lazy(() => topDown(roots, 6, false, pen)), lazy(() => topDown(roots, 9, true, pen))];
  const right = [false, true].map((lists) => lazy(() => leftToRight(roots, 14, lists, pen)));
  const round = lazy(() => spokes(roots, pen));
  if (direction === 'radial')
    return wide().nodes.length > MOST_ON_RINGS ? [round] : [lazy(() => rings(roots, 9, pen)), round];
  return direction === 'topDown'
    ? down
    : direction
      ? right
      : [down[0], right[0], down[1], right[1], down[2], round];
}

/** The line from a node's parent to it. */
function linkTo(node: Placed, form: Draft['form'], fit: Fit): Point[] {
  const [from, to] = [node.parent!, node].map((box) => fit.place(box));
  const [above, own] = [node.parent!, node].map((box) => rectOf(box, fit));
  if (form === 'rings') return [from, to];
  if (form === 'spokes') {
    const [inner, outer] = [node.parent!, node].map(({ x, y }) => Math.hypot(x, y));
    const at = (angle: number): Point =>
      fit.place({ x: (Math.cos(angle) * (inner + outer)) / 2, y: (Math.sin(angle) * (inner + outer)) / 2 });
    return inner ? curve(from, at(node.parent!.angle!), at(node.angle!), to) : [from, to];
  }
  if (form === 'leftToRight') {
    const [start, end] = [above.x + above.width, leftOf(node, form, fit)];
    const middle = (start + end) / 2;
    return curve(
      { x: start, y: from.y },
      { x: middle, y: from.y },
      { x: middle, y: to.y },
      { x: end, y: to.y },
    );
  }
  const bottom = above.y + above.height;
  if (node.isListed) {
    const x = above.x + 6 * fit.scale;
    return [
      { x, y: bottom },
      { x, y: to.y },
      { x: leftOf(node, form, fit), y: to.y },
    ];
  }
  const y = own.y - Math.min(14 * fit.scale * 1.4, (own.y - bottom) / 2);
  return [
    { x: from.x, y: bottom },
    { x: from.x, y },
    { x: to.x, y },
    { x: to.x, y: own.y },
  ];
}

/** A node's left edge. Wider gaps leave the edges of a column in line, and a list under its parent. */
function leftOf(node: Placed, form: Draft['form'], fit: Fit): number {
  if (form === 'leftToRight') return fit.place({ x: node.x - node.width / 2, y: 0 }).x;
  return node.isListed ? rectOf(node.parent!, fit).x + 12 * fit.scale : rectOf(node, fit).x;
}

function itemsOf({ form, nodes, extent }: Draft, plot: Rect, pen: Pen): SceneItem[] {
  const centered = fitTo(plot, extent, pen, form === 'spokes' ? 1 : 1.6);
  // Columns keep their left edges, so the last one ends short of the room that it was given.
  const end = (): number =>
    nodes.reduce(
      (most, node) => Math.max(most, leftOf(node, form, centered) + node.width * centered.scale),
      0,
    );
  const slack = form === 'leftToRight' ? centered.place({ x: extent.x + extent.width, y: 0 }).x - end() : 0;
  const fit = slack ? fitTo({ ...plot, x: plot.x + slack / 2 }, extent, pen) : centered;
  const { scale, style } = fit;
  // In a column, boxes keep their left edges in line.
  const fitOf = (node: Placed): Fit => {
    if (form !== 'leftToRight') return fit;
    const x = leftOf(node, form, fit) + (node.width * scale) / 2;
    return { ...fit, place: (point) => (point === node ? { x, y: fit.place(node).y } : fit.place(point)) };
  };
  const lines = nodes.flatMap((node) => (node.parent ? [linkTo(node, form, fitOf(node.parent))] : []));
  // Several roots of a radial tree meet in its middle.
  const roots = nodes.filter(({ parent, angle }) => !parent && angle !== undefined);
  if (roots.length > 1) lines.push(...roots.map((root) => [fit.place({ x: 0, y: 0 }), fit.place(root)]));
  const isTight = style.fontSize > pen.text.fontSize * scale;
  const taken: Rect[] = [];
  const lastAngles: number[] = [];
  const halo = { color: pen.surface, width: 3 };

  /** Where type can shrink no further, a name is shortened, and left out if the last one is too near. */
  function nameOf(node: Placed, dot: Point): SceneText[] {
    const offset = (BULLET * scale) / 2 + 1;
    const room =
      form === 'leftToRight' && node.depth === nodes.at(-1)!.depth
        ? plot.x + plot.width - dot.x - offset
        : (node.width - BULLET) * scale;
    if (isTight && room < Math.min(style.fontSize * 3, lineWidth(node.text, style))) return [];
    const text = isTight ? shorten(node.text, room, style) : node.text;
    const [width, height] = [lineWidth(text, style), lineHeight(style)];
    if (form !== 'spokes') {
      const box = { x: dot.x, y: dot.y - height / 2, width, height: height - 1 };
      if (isTight && taken.some((other) => overlaps(box, other))) return [];
      taken.push(box);
      return [{ text, style, x: dot.x + offset, y: dot.y, align: 'left' }];
    }
    const [angle, radius] = [node.angle!, Math.hypot(node.x, node.y) * scale];
    if (radius === 0) return [{ text, style, halo, x: dot.x, y: dot.y - height, align: 'center' }];
    if (isTight && (angle - lastAngles[node.depth]) * radius < style.fontSize) return [];
    lastAngles[node.depth] = angle;
    const [x, y] = [Math.cos(angle), Math.sin(angle)].map((part) => part * (offset + width / 2));
    return [
      {
        text,
        style,
        halo,
        x: dot.x + x,
        y: dot.y + y,
        align: 'center',
        angle: x < 0 ? angle - Math.PI : angle,
      },
    ];
  }

  return [
    {
      shape: { kind: 'path', parts: [lines], stroke: strokeIn(pen.lineColor, Math.min(1, 0.4 + scale)) },
      texts: [],
    },
    ...nodes.map((node): SceneItem => {
      const { mark } = node;
      if (!node.isListed) return boxItem(node, fitOf(node), pen, node.depth === 0);
      const center =
        form === 'spokes'
          ? fit.place(node)
          : { x: leftOf(node, form, fit) + 3 * scale, y: fit.place(node).y };
      const fill = solid(pen.isShaded ? mark.color : strengthen(mark.color, pen.surface, 3));
      return {
        mark,
        shape: { kind: 'circle', center, radius: Math.max(1.2, 3 * scale), fill },
        texts: nameOf(node, center),
      };
    }),
  ];
}

/** Draws a tree in the first form that has room for its names. */
export function treeLayout(
  roots: TreeNode[],
  direction: DiagramOptions['direction'],
  pen: Pen,
): Pick<Scene, 'layOut' | 'heightAt'> {
  const drafts = roots.length > 0 ? draftsOf(roots, direction, pen) : [];
  // Where no form has room, it is better to cut the longest names than all of them.
  const clipped = [11, 7].flatMap((longest) =>
    drafts.length > 0 ? draftsOf(roots, direction, { ...pen, longest }) : [],
  );
  function draftFor(plot: Rect): Draft {
    const whole = bestFitting(drafts, plot);
    if (scaleIn(plot, whole.extent) >= LEAST_SCALE) return whole;
    return clipped.find((draft) => scaleIn(plot, draft().extent) >= LEAST_SCALE)?.() ?? whole;
  }
  return {
    layOut: ({ plot }) => (drafts.length > 0 ? itemsOf(draftFor(plot), plot, pen) : []),
    heightAt(width) {
      if (drafts.length === 0) return 0;
      const room = { width, height: Infinity };
      const { extent } = bestFitting(drafts, room);
      return extent.height * Math.min(1, scaleIn(room, extent)) + 4;
    },
  };
}
