import { Graph, layout } from '@dagrejs/dagre';
import type { Rect } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import type { SceneItem } from '../../../builders/layout/scene.js';
import type { MarkItem, Scene } from '../../../builders/model/index.js';
import { strengthen } from '../../../builders/shared/color.js';
import { type Size, textSize } from '../../../builders/shared/text.js';
import { clamp, groupBy, lazy } from '../../../builders/shared/utils.js';
import type { DiagramOptions } from '../../document/types/diagrams.js';
import { arrowAlong } from '../common/arrows.js';
import {
  bestFitting,
  type Box,
  boxItem,
  boxOf,
  curve,
  extentOf,
  type Fit,
  fitTo,
  type Pen,
  rectOf,
  scaleIn,
  strokeIn,
  wrapWords,
} from '../common/boxes.js';
import type { Arrow } from './model.js';

/** An arrow's way. Its point is the middle of its label. */
interface Way extends Point, Size {
  arrow: Arrow;
  text: string;
  /** Between its boxes. */
  bends: Point[];
}

interface Draft {
  /** The axis that layers follow each other along. */
  axis: 'x' | 'y';
  boxes: Box[];
  ways: Way[];
  extent: Rect;
}

const LOOP = 22;

function draftOf(
  steps: readonly MarkItem[],
  arrows: readonly Arrow[],
  axis: Draft['axis'],
  ems: number,
  pen: Pen,
): Draft {
  const boxes = steps.map((step) => boxOf(step, ems, pen));
  const ways = arrows.map((arrow): Way => {
    const text = wrapWords(arrow.label, ems, pen.text);
    const { width, height } = text ? textSize(text, pen.text) : { width: -6, height: 0 };
    return { arrow, text, x: 0, y: 0, width: width + 6, height, bends: [] };
  });
  const isLoop = ({ arrow }: Way): boolean => arrow.source === arrow.target;
  const loops = groupBy(ways.filter(isLoop), ({ arrow }) => arrow.source);
  const [across, breadth, depth] =
    axis === 'y' ? (['x', 'width', 'height'] as const) : (['y', 'height', 'width'] as const);

  // dagre takes numbers for names out of order, so they get a letter.
  const graph = new Graph({ multigraph: true });
  graph.setGraph({
    rankdir: axis === 'y' ? 'TB' : 'LR',
    nodesep: 16,
    edgesep: 10,
    ranksep: axis === 'y' ? 30 : 36,
  });
  // An arrow to its own box is a loop at its side. The box is given room for that, and for the labels, on both sides.
  const sideOf = (node: number): number =>
    (loops.get(node) ?? []).reduce((room, way) => room + LOOP + way[breadth], 0);
  boxes.forEach((box, i) => {
    const tallest = Math.max(box[depth], ...(loops.get(i) ?? []).map((way) => way[depth]));
    graph.setNode(`n${i}`, { [breadth]: box[breadth] + sideOf(i) * 2, [depth]: tallest });
  });
  const straight = ways.filter((way) => !isLoop(way));
  straight.forEach(({ arrow, width, height }, i) =>
    graph.setEdge(`n${arrow.source}`, `n${arrow.target}`, { width, height, labelpos: 'c' }, `e${i}`),
  );
  layout(graph);

  boxes.forEach((box, i) => ({ x: box.x, y: box.y } = graph.node(`n${i}`)));
  straight.forEach((way, i) => {
    const { points, x, y } = graph.edge(`n${way.arrow.source}`, `n${way.arrow.target}`, `e${i}`);
    way.bends = points.slice(1, -1);
    Object.assign(way, way.text ? { x, y } : way.bends[0]);
  });
  for (const [node, own] of loops) {
    let edge = boxes[node][across] + boxes[node][breadth] / 2;
    for (const way of own) {
      Object.assign(way, { [axis]: boxes[node][axis], [across]: edge + LOOP + way[breadth] / 2 });
      edge += LOOP + way[breadth];
    }
  }
  const bends = ways.flatMap((way) => way.bends.map((bend) => ({ ...bend, width: 6, height: 6 })));
  return { axis, boxes, ways, extent: extentOf([...boxes, ...ways, ...bends]) };
}

/** Each arrow's line: from its own port on one box, smoothly through its bends, to its own port on the other. */
function linesOf({ axis, boxes, ways }: Draft, fit: Fit): Point[][] {
  const [across, breadth, depth] =
    axis === 'y' ? (['x', 'width', 'height'] as const) : (['y', 'height', 'width'] as const);
  const at = (along: number, aside: number): Point =>
    axis === 'y' ? { x: aside, y: along } : { x: along, y: aside };
  const rects = boxes.map((box) => rectOf(box, fit));
  const lines = ways.map(({ bends }) => bends.map(fit.place));
  const ends = ways.flatMap(({ arrow, bends }, way) =>
    bends.length === 0
      ? []
      : [arrow.source, arrow.target].map((node, end) => {
          const next = lines[way].at(-end)!;
          return { way, node, end, next, isFar: next[axis] > rects[node][axis] };
        }),
  );
  for (const side of groupBy(ends, ({ node, isFar }) => node * 2 + Number(isFar)).values()) {
    side.sort((a, b) => a.next[across] - b.next[across]);
    side.forEach(({ way, node, end, isFar }, i) => {
      const rect = rects[node];
      const step = Math.min(14, (rect[breadth] * 0.9) / side.length);
      const port = at(
        rect[axis] + (isFar ? rect[depth] : 0),
        rect[across] + rect[breadth] / 2 + (i - (side.length - 1) / 2) * step,
      );
      lines[way].splice(end ? Infinity : 0, 0, port);
    });
  }
  return lines.map((points, way) => {
    if (points.length === 0) {
      const rect = rects[ways[way].arrow.source];
      const [middle, edge] = [rect[axis] + rect[depth] / 2, rect[across] + rect[breadth]];
      const reach =
        edge + (fit.place(ways[way])[across] - (ways[way][breadth] * fit.scale) / 2 - edge) * 1.25;
      const half = Math.min(rect[depth] * 0.3, 8);
      return curve(
        at(middle - half, edge),
        at(middle - half * 2, reach),
        at(middle + half * 2, reach),
        at(middle + half, edge),
      );
    }
    const chords = points
      .slice(1)
      .map((to, i) => (to[across] - points[i][across]) / (to[axis] - points[i][axis] || 1));
    // A bend's slope is the harmonic mean of its chords', so that the curve never swings past it.
    const slopes = points.map((_, i) => {
      const [before, after] = [chords[i - 1], chords[i]];
      if (before === undefined || after === undefined) return (before ?? after) * 0.6;
      return before * after > 0 ? (2 * before * after) / (before + after) : 0;
    });
    return points.slice(1).flatMap((to, i) => {
      const [from, step] = [points[i], (to[axis] - points[i][axis]) * 0.4];
      const handles = [
        at(from[axis] + step, from[across] + slopes[i] * step),
        at(to[axis] - step, to[across] - slopes[i + 1] * step),
      ];
      return curve(from, handles[0], handles[1], to, 8).slice(i ? 1 : 0);
    });
  });
}

export interface FlowLook {
  direction: DiagramOptions['direction'];
  pen: Pen;
  /** Colour tells the arrows apart. */
  isColored: boolean;
  /** So large that it is laid out in one way only. */
  isLarge: boolean;
}

function itemsOf(draft: Draft, plot: Rect, { pen, isColored }: FlowLook): SceneItem[] {
  const fit = fitTo(plot, draft.extent, pen);
  const lines = linesOf(draft, fit);
  const sizes = draft.ways.map(({ arrow }) => arrow.size).filter((size) => size > 0);
  const greatest = new Set(sizes).size > 1 ? Math.max(...sizes) : Infinity;
  const hasRoom = fit.style.fontSize <= pen.text.fontSize * fit.scale * 1.1;
  const arrows = draft.ways.flatMap((way, i): SceneItem[] => {
    const { arrow: mark, text } = way;
    const color = isColored ? strengthen(mark.color, pen.surface, 3) : pen.lineColor;
    const width = Math.max(1, (4 * mark.size) / greatest || 0) * clamp(fit.scale, 0.5, 1.2);
    const head = (6 + width) * clamp(fit.scale, 0.5, 1);
    const tip = lines[i].at(-1)!;
    const isClear = ({ x, y }: Point): boolean => Math.hypot(x - tip.x, y - tip.y) >= head;
    const shaft = lines[i].slice(0, Math.max(1, lines[i].findLastIndex(isClear) + 1));
    // The line stops inside its head, which a thick one would blunt.
    const last = shaft.at(-1)!;
    const back = (head * 0.7) / Math.max(head, Math.hypot(last.x - tip.x, last.y - tip.y));
    shaft.push({ x: tip.x + (last.x - tip.x) * back, y: tip.y + (last.y - tip.y) * back });
    const texts =
      text && hasRoom
        ? [{ ...fit.place(way), text, style: fit.style, align: 'center' as const, background: pen.surface }]
        : [];
    return [
      { mark, shape: { kind: 'path', parts: [[shaft]], stroke: strokeIn(color, width) }, texts },
      { mark, shape: arrowAlong(lines[i], head, color), texts: [] },
    ];
  });
  return [...arrows, ...draft.boxes.map((box) => boxItem(box, fit, pen))];
}

/** Draws boxes in layers, in the direction that leaves their names largest. */
export function flowLayout(
  steps: readonly MarkItem[],
  arrows: readonly Arrow[],
  look: FlowLook,
): Pick<Scene, 'layOut' | 'heightAt'> {
  if (steps.length === 0) return { layOut: () => [] };
  const { direction, pen, isLarge } = look;
  const axes =
    direction === 'topDown'
      ? (['y'] as const)
      : direction === 'leftToRight'
        ? (['x'] as const)
        : (['x', 'y'] as const);
  const drafts = (isLarge ? [11] : [12, 6]).flatMap((ems) =>
    axes.map((axis) => lazy(() => draftOf(steps, arrows, axis, ems, pen))),
  );
  return {
    layOut: ({ plot }) => itemsOf(bestFitting(drafts, plot), plot, look),
    heightAt(width) {
      const room = { width, height: Infinity };
      const { extent } = bestFitting(drafts, room);
      return extent.height * Math.min(1, scaleIn(room, extent)) + 4;
    },
  };
}
