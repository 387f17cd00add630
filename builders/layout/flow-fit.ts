import type { Insets, MarkItem, Sankey } from '../model/index.js';
import { lineHeight, type Size, textSize } from '../shared/text.js';
import { clamp } from '../shared/utils.js';
import { atLeast, type Canvas } from './canvas.js';
import { LABEL_DISTANCE } from './label-plan.js';
import { fitLabel } from './scene.js';

export interface SankeyFit {
  /** The room round the nodes that their labels take. */
  insets: Insets;
  nodeWidth: number;
  nodeGap: number;
  /** Each node's label, or an empty text. The first column's are on its left, and the others' on their right. */
  texts: string[];
}

export const widthOf = (text: string, { marks: { labels } }: MarkItem): number =>
  text ? textSize(text, labels!.style).width + (labels!.background ? 8 : 0) : 0;

/** Half the height of the tallest label, by which one may reach past its node. */
export const overhang = (texts: readonly string[], nodes: readonly MarkItem[]): number =>
  texts.reduce(
    (most, text, i) => Math.max(most, text ? textSize(text, nodes[i].marks.labels!.style).height / 2 : 0),
    0,
  );

export const least = ({ width, height }: Size, canvas: Canvas): Size => ({
  width: atLeast(width, canvas),
  height: atLeast(height, canvas),
});

export function fitSankey({ nodes, columns }: Sankey, plot: Size, canvas: Canvas): SankeyFit {
  const { width, height } = least(plot, canvas);
  const nodeWidth = clamp(width / columns / 10, 2, 14);
  const [counts, totals] = [0, 1].map(() => new Array<number>(columns).fill(0));
  for (const { column, size } of nodes) {
    counts[column]++;
    totals[column] += size;
  }
  const line = lineHeight(nodes[0].marks.labels?.style ?? { fontSize: 10, fontWeight: 400 });
  const pitch = Math.max(0, height - line * 2) / counts.reduce((a, b) => Math.max(a, b));
  // Gaps keep the labels of thin nodes apart. Where they are too narrow for that, the nodes get the room.
  const nodeGap = Math.min(line + 3, pitch * (pitch < line / 2 ? 0.2 : 0.55));
  const scale = totals.reduce(
    (most, total, i) => Math.min(most, (height - counts[i] * nodeGap) / total),
    Infinity,
  );
  // Beside a crowd of hairlines, nobody could tell whose label it is.
  const fit = (node: MarkItem, room: number): string =>
    node.marks.labels?.hideOverlap && node.size * scale + nodeGap * 2 < line / 2
      ? ''
      : fitLabel(node, { width: room - LABEL_DISTANCE, height: height / 2 });
  const outer = Math.min(width * 0.3, (width * 1.1) / (columns + 1), 260);
  const texts = nodes.map((node) =>
    node.column === 0 || node.column === columns - 1 ? fit(node, outer) : '',
  );
  const [left, right] = [0, columns - 1].map((column) =>
    nodes.reduce(
      (most, node, i) =>
        node.column === column && texts[i] ? Math.max(most, widthOf(texts[i], node) + LABEL_DISTANCE) : most,
      0,
    ),
  );
  const between = (width - left - right - nodeWidth) / (columns - 1) - nodeWidth - 2;
  nodes.forEach((node, i) => node.column > 0 && node.column < columns - 1 && (texts[i] = fit(node, between)));
  const edge = overhang(texts, nodes);
  return { insets: { left, right, top: edge, bottom: edge }, nodeWidth, nodeGap, texts };
}
