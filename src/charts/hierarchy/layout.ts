import { hierarchy, type HierarchyNode, pack, treemap, treemapSquarify } from 'd3-hierarchy';
import { overlaps, type Rect } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import { fitLabel, labelOn, type SceneItem, type SceneText } from '../../../builders/layout/scene.js';
import { solid } from '../../../builders/layout/shapes.js';
import { withOpacity } from '../../../builders/shared/color.js';
import { lineHeight, textSize } from '../../../builders/shared/text.js';
import type { Branch } from './model.js';

const TURN = Math.PI * 2;
/** Packing fails in rounding errors beside a circle with less of the area. One with this much is still far under a pixel. */
const LEAST_SHARE = 1e-8;

const rootOf = (roots: Branch[]): HierarchyNode<Branch> =>
  hierarchy({ children: roots } as Branch).sum(({ children, size }) =>
    children.length > 0 ? 0 : (size ?? 0),
  );

/** A branch's name and numbers on one line, in bold, as it heads the branches inside it. */
function heading(branch: Branch): Branch {
  const { marks } = branch;
  const labels = marks.labels && {
    ...marks.labels,
    style: { ...marks.labels.style, fontWeight: 600 },
    textAt: (index: number) => marks.labels!.textAt(index).replaceAll('\n', ' · '),
  };
  return { ...branch, marks: { ...marks, labels } };
}

export function layOutTreemap(roots: Branch[], plot: Rect): SceneItem[] {
  const inset = 4;
  const headings = new Map<Branch, SceneText[]>();
  const root = treemap<Branch>()
    .tile(treemapSquarify.ratio(1.3))
    .size([plot.width, plot.height])
    .paddingInner(({ depth, height, x0, x1, y0, y1, children }) =>
      ((x1 - x0) * (y1 - y0)) / children!.length < 60 ? 0 : depth === 0 && height > 1 ? 3 : 1,
    )
    .paddingTop(({ data, depth, x0, x1, y0, y1 }) => {
      const labels = data.marks?.labels;
      const height = labels ? lineHeight(labels.style) + inset : 0;
      // A heading takes its room from the tiles below, so only a tall branch can afford one.
      if (depth === 0 || y1 - y0 < height * (2 + depth)) return 0;
      const head = heading(data);
      const text = fitLabel(head, { width: x1 - x0 - inset * 2, height });
      headings.set(
        data,
        labelOn(head, text, { x: plot.x + x0 + inset, y: plot.y + y0 + height / 2, align: 'left' }),
      );
      return text ? height : 0;
    })(rootOf(roots));
  return root
    .descendants()
    .slice(1)
    .map(({ data: mark, children, x0, x1, y0, y1 }) => {
      const rect = { x: plot.x + x0, y: plot.y + y0, width: x1 - x0, height: y1 - y0 };
      const text = children
        ? ''
        : fitLabel(mark, { width: rect.width - inset * 2, height: rect.height - inset }, 3);
      const height = text ? textSize(text, mark.marks.labels!.style).height : 0;
      const y = rect.y + Math.min(inset + height / 2, rect.height / 2);
      return {
        mark,
        shape: { kind: 'rect', rect, fill: solid(mark.color) },
        texts: headings.get(mark) ?? labelOn(mark, text, { x: rect.x + inset, y, align: 'left' }),
      };
    });
}

/** The first label that fits a round space whose widest box of each height is `widthAt`. */
function fitRound(mark: Branch, widthAt: (height: number) => number): string {
  const line = mark.marks.labels ? lineHeight(mark.marks.labels.style) : 0;
  const texts = [1, 2, 3].map((lines) =>
    fitLabel(mark, { width: widthAt(lines * line) || 0, height: lines * line }, 2),
  );
  const worth = (text: string): number => text.length - (text.includes('…') ? 6 : 0);
  return texts.reduce((best, text) => (!best || (text && worth(text) > worth(best)) ? text : best));
}

/** The outermost circle is not drawn, so those inside it are turned and scaled to fill the plot. */
function fillPlot(
  tops: readonly (Point & { r: number })[],
  plot: Rect,
): { scale: number; place(point: Point): Point } {
  const fits = Array.from({ length: 12 }, (_, step) => {
    const [cos, sin] = [Math.cos((step * TURN) / 24), Math.sin((step * TURN) / 24)];
    const turn = ({ x, y }: Point): Point => ({ x: x * cos - y * sin, y: x * sin + y * cos });
    const [[left, right], [top, bottom]] = (['x', 'y'] as const).map((axis) =>
      tops.reduce(
        ([low, high], circle) => [
          Math.min(low, turn(circle)[axis] - circle.r),
          Math.max(high, turn(circle)[axis] + circle.r),
        ],
        [Infinity, -Infinity],
      ),
    );
    const scale = Math.min(plot.width / (right - left), plot.height / (bottom - top));
    const place = (point: Point): Point => ({
      x: plot.x + plot.width / 2 + (turn(point).x - (left + right) / 2) * scale,
      y: plot.y + plot.height / 2 + (turn(point).y - (top + bottom) / 2) * scale,
    });
    return { scale, place };
  });
  return fits.reduce((best, fit) => (fit.scale > best.scale * 1.01 ? fit : best));
}

export function layOutCircles(roots: Branch[], plot: Rect, surface: string): SceneItem[] {
  const root = rootOf(roots);
  const least = root.value! * LEAST_SHARE;
  root.sum(({ children, size }) => (children.length > 0 ? 0 : Math.max(size, least) / least));
  const side = Math.min(plot.width, plot.height);
  const nodes = pack<Branch>()
    .size([side, side])
    .padding(Math.min(3, side / 12 / Math.sqrt(root.leaves().length)))(root)
    .descendants()
    .slice(1);
  const { scale, place } = fillPlot(
    nodes.filter(({ depth }) => depth === 1),
    plot,
  );
  const taken: Rect[] = [];
  return nodes.map(({ data: mark, children, ...node }) => {
    const center = place(node);
    const { x } = center;
    const radius = node.r * scale;
    const { labels } = mark.marks;
    let texts: SceneText[];
    if (children && labels) {
      // A branch is full of its children, so it is named on its rim.
      const [head, height] = [heading(mark), lineHeight(labels.style)];
      const fitted = radius < height * 4 ? '' : fitLabel(head, { width: radius * 1.7, height });
      const text = fitted.includes('…') ? '' : fitted;
      const { style, background = withOpacity(surface, 0.88) } = head.marks.labels!;
      texts = text
        ? [{ text, style, background, x, y: center.y - radius + height / 2, align: 'center' }]
        : [];
    } else {
      const text = fitRound(mark, (height) => Math.sqrt(4 * radius * radius - height * height) - 4);
      texts = labelOn(mark, text, { ...center, align: 'center' });
    }
    texts = texts.filter(({ text, style, y }) => {
      const size = textSize(text, style);
      const box = { x: x - size.width / 2, y: y - size.height / 2, ...size };
      return !labels!.hideOverlap || (!taken.some((other) => overlaps(box, other)) && taken.push(box));
    });
    return { mark, shape: { kind: 'circle', center, radius, fill: solid(mark.color) }, texts };
  });
}

export function layOutSunburst(roots: Branch[], plot: Rect, surface: string): SceneItem[] {
  const root = rootOf(roots);
  const center = { x: plot.x + plot.width / 2, y: plot.y + plot.height / 2 };
  const hole = root.height > 1 ? 0.45 : 0.6;
  const step = Math.min(plot.width, plot.height) / 2 / (root.height + hole);
  const items: SceneItem[] = [];
  const visit = (branches: Branch[], from: number, depth: number): void => {
    for (const mark of branches) {
      const sweep = (mark.size / root.value!) * TURN;
      const radii = [(hole + depth) * step, (hole + depth + 1) * step] as const;
      const stroke = { color: surface, width: Math.min(1, (sweep * radii[1]) / 4), dash: [] };
      items.push({
        mark,
        shape: { kind: 'sector', center, radii, angles: [from, from + sweep], color: mark.color, stroke },
        texts: ringLabel(mark, center, radii, from + sweep / 2, sweep),
      });
      visit(mark.children, from, depth + 1);
      from += sweep;
    }
  };
  visit(roots, -TURN / 4, 0);
  return items;
}

/** Level where it has room, else along the radius or along the ring, whichever shows more. Never upside down. */
function ringLabel(
  mark: Branch,
  center: Point,
  [inner, outer]: readonly [number, number],
  angle: number,
  sweep: number,
): SceneText[] {
  const middle = (inner + outer) / 2;
  const spread = 2 * Math.tan(Math.min(sweep, 2.6) / 2);
  const diameter = Math.min(outer - inner, 2 * middle * Math.sin(Math.min(sweep, Math.PI) / 2));
  const ways: [turn: number, widthAt: (height: number) => number][] = [
    [0, (height) => Math.sqrt(diameter ** 2 - height ** 2)],
    [
      angle + (Math.sin(angle) < 0 ? 1 : -1) * (TURN / 4),
      (height) =>
        Math.min(spread * (middle - height / 2), 2 * Math.sqrt(outer ** 2 - (middle + height / 2) ** 2)),
    ],
    [
      angle + (Math.cos(angle) < 0 ? TURN / 2 : 0),
      (height) => Math.min(outer - inner, 2 * (middle - height / spread)),
    ],
  ];
  const [turn, text] = ways
    .map(([turn, widthAt]) => [turn, fitRound(mark, (height) => widthAt(height) - 6)] as const)
    .reduce((best, way) => (way[1].length > best[1].length ? way : best));
  const [x, y] = [center.x + middle * Math.cos(angle), center.y + middle * Math.sin(angle)];
  return labelOn(mark, text, { x, y, align: 'center', angle: turn });
}
