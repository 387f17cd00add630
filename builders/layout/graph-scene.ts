import type { Graph } from '../model/index.js';
import { withOpacity } from '../shared/color.js';
import { textSize } from '../shared/text.js';
import type { Canvas, Rect } from './canvas.js';
import { within } from './chart.js';
import type { SceneItem, SceneText } from './scene.js';
import { boxBeside } from './geometry.js';
import { fitGraph, NAME_DISTANCE } from './graph-fit.js';
import { solid } from './shapes.js';

/** A graph for a renderer that has no series for one. */
export function layOutGraph(graph: Graph, plot: Rect, canvas: Canvas, surface: string): SceneItem[] {
  const { nodes, links, directed, linkOpacity: opacity } = graph;
  const { insets, places, texts, sides, diameter, thickness, arrowSize } = fitGraph(graph, plot, canvas);
  const inner = within(insets, plot);
  const centers = places.map(({ x, y }) => ({
    x: plot.x + inner.x + x * inner.width,
    y: plot.y + inner.y + y * inner.height,
  }));

  const lines = links.flatMap((mark): SceneItem[] => {
    const [from, to] = [centers[mark.source], centers[mark.target]];
    const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
    const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
    const width = thickness(mark.weight);
    // Links in opposite directions each keep to their own side.
    const at = (back: number, aside = 0) => ({
      x: to.x - dx * back - dy * (aside + (directed ? width / 2 : 0)),
      y: to.y - dy * back + dx * (aside + (directed ? width / 2 : 0)),
    });
    const [rim, head] = [diameter(nodes[mark.target].weight) / 2, directed ? arrowSize(mark.weight) : 0];
    const points = [at(length - diameter(nodes[mark.source].weight) / 2), at(rim + head)];
    const stroke = { color: withOpacity(mark.color, opacity), width, dash: [] };
    const line: SceneItem = { mark, shape: { kind: 'polyline', points, stroke }, texts: [] };
    if (!directed) return [line];
    const tip = [at(rim), at(rim + head, head / 2), at(rim + head, -head / 2)];
    return [
      line,
      { mark, shape: { kind: 'polygon', points: tip, fill: { color: mark.color, opacity } }, texts: [] },
    ];
  });

  const labelOf = (place: number): SceneText[] => {
    const [text, side, { labels }] = [texts[place], sides[place], nodes[place].marks];
    if (!text || !side || !labels) return [];
    const { style, halo, background } = labels;
    const distance = diameter(nodes[place].weight) / 2 + NAME_DISTANCE;
    const { x, y, width, height } = boxBeside(centers[place], textSize(text, style), side, distance);
    return [{ text, x: x + width / 2, y: y + height / 2, style, halo, background, align: 'center' }];
  };
  const stroke = { color: surface, width: 1, dash: [] };
  const dots = [...nodes.entries()]
    .sort(([, a], [, b]) => b.weight - a.weight)
    .map(([place, mark]): SceneItem => ({
      mark,
      shape: {
        kind: 'circle',
        center: centers[place],
        radius: diameter(mark.weight) / 2,
        fill: solid(mark.color),
        stroke,
      },
      texts: labelOf(place),
    }));
  return [...lines, ...dots];
}
