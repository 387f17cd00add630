import type { Rect } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import { LEAST_FONT } from '../../../builders/layout/restyle.js';
import { bestColumns, type SceneItem, type SceneText } from '../../../builders/layout/scene.js';
import { solid } from '../../../builders/layout/shapes.js';
import { lineHeight, shorten } from '../../../builders/shared/text.js';
import { clamp, range } from '../../../builders/shared/utils.js';
import { widest } from '../common/scene-parts.js';
import type { Liquids } from './model.js';

const LARGEST_RADIUS = 160;
const STEPS = 40;

/** Half the angle of the segment that covers a share of a circle. It is the area that shows the share, not the depth. */
function halfAngleOf(share: number): number {
  let [low, high] = [0, Math.PI];
  for (let round = 0; round < 30; round++) {
    const middle = (low + high) / 2;
    if ((middle - Math.sin(middle) * Math.cos(middle)) / Math.PI < share) low = middle;
    else high = middle;
  }
  return low;
}

/** The liquid's outline. Its surface is one whole wave, which takes as much as it adds. */
function liquidOutline(share: number, center: Point, radius: number): Point[] {
  const half = halfAngleOf(share);
  const [reach, level] = [radius * Math.sin(half), center.y + radius * Math.cos(half)];
  const swell = radius * 0.045 * Math.sin(half) ** 4;
  const along = range(0, STEPS).map((step) => (2 * step) / STEPS - 1);
  return [
    ...along.map((at) => ({ x: center.x + at * reach, y: level + swell * Math.sin(at * Math.PI) })),
    ...range(0, 2 * STEPS).map((step) => {
      const angle = half * (1 - step / STEPS);
      return { x: center.x + radius * Math.sin(angle), y: center.y + radius * Math.cos(angle) };
    }),
  ];
}

/** The circles in as many rows as makes them largest. Small ones give up their notes, and tiny ones their names. */
export function layOutLiquids({ vessels, label, text }: Liquids, plot: Rect): SceneItem[] {
  if (vessels.length === 0) return [];
  const fit = (below: number): [number, number] =>
    bestColumns(vessels.length, (columns, rows) =>
      Math.min(LARGEST_RADIUS, (plot.width / columns) * 0.44, (plot.height / rows - below) * 0.47),
    );
  const nameLine = label ? lineHeight(label) + 4 : 0;
  const noteWidth = widest(
    vessels.map(({ note }) => note),
    text,
  );
  const noteLine = label && noteWidth > 0 ? lineHeight(text) + 2 : 0;
  const [roomyColumns, roomy] = fit(nameLine + noteLine);
  const hasNotes = roomy >= 24 && noteWidth + 6 <= plot.width / roomyColumns;
  const below = hasNotes ? nameLine + noteLine : fit(nameLine)[1] >= 12 ? nameLine : 0;
  const [columns, radius] = fit(below);
  const rows = Math.ceil(vessels.length / columns);
  const width = Math.min(plot.width / columns, Math.max(radius * 3.2, 160));
  const height = Math.min(plot.height / rows, radius * 2.3 + below);
  const ems = widest(
    vessels.map((vessel) => vessel.text),
    { fontSize: 1, fontWeight: 600 },
  );
  const fontSize = Math.floor(Math.min(Math.max(radius * 0.46, LEAST_FONT), (radius * 1.7) / ems));
  const ring = clamp(radius / 30, 1, 3);

  return vessels.flatMap((mark, i): SceneItem[] => {
    const inRow = Math.min(columns, vessels.length - i + (i % columns));
    const center = {
      x: plot.x + plot.width / 2 + ((i % columns) - (inRow - 1) / 2) * width,
      y: plot.y + plot.height / 2 + (Math.floor(i / columns) - (rows - 1) / 2) * height - below / 2,
    };
    const middle = { x: center.x, align: 'center' } as const;
    const foot = center.y + radius + 3;
    const texts: SceneText[] = [];
    if (label && fontSize >= LEAST_FONT)
      texts.push({ ...middle, y: center.y, text: mark.text, style: { ...label, fontSize, fontWeight: 600 } });
    if (label && below && width > label.fontSize * 2.5)
      texts.push({
        ...middle,
        y: foot + nameLine / 2,
        text: shorten(mark.name, width - 6, label),
        style: label,
      });
    if (below > nameLine && mark.note)
      texts.push({ ...middle, y: foot + nameLine + noteLine / 2 - 1, text: mark.note, style: text });
    const points = liquidOutline(Math.min(1, mark.share), center, Math.max(0, radius - ring * 1.8));
    const stroke = { color: mark.color, width: ring, dash: [] };
    return [
      { mark, shape: { kind: 'circle', center, radius, fill: solid('transparent'), stroke }, texts },
      ...(mark.share > 0
        ? [{ mark, shape: { kind: 'polygon' as const, points, fill: solid(mark.fill) }, texts: [] }]
        : []),
    ];
  });
}
