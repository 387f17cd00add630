import type { Rect } from '../../../builders/layout/canvas.js';
import type { Point } from '../../../builders/layout/geometry.js';
import { bestColumns, type SceneItem, type SceneText, type Sector } from '../../../builders/layout/scene.js';
import { lineHeight, lineWidth, shorten, textSize } from '../../../builders/shared/text.js';
import { clamp } from '../../../builders/shared/utils.js';
import type { Dial, Gauge } from './model.js';

/** A dial is open at the bottom: it runs 240° from eight o'clock, and is 1.5 radii tall. */
const angleAt = (place: number): number => ((150 + place * 240) * Math.PI) / 180;
const LARGEST_RADIUS = 220;

/** The dials in as many rows as makes them largest. */
export function layOutGauge(gauge: Gauge, plot: Rect): SceneItem[] {
  const { dials, text } = gauge;
  const line = lineHeight(text) + 4;
  const nameLine = dials[0]?.marks.labels ? lineHeight(dials[0].marks.labels.style) + 4 : 0;
  const target = dials.find((dial) => dial.target)?.target;
  const fit = (side: number, above: number, below: number): [number, number] =>
    bestColumns(dials.length, (columns, rows) =>
      Math.min(
        LARGEST_RADIUS,
        (plot.width / columns) * 0.45 - side,
        (plot.height / rows - above - below) / 1.55,
      ),
    );
  // Small dials give up their scale's numbers, and tiny ones their names.
  const full = [target ? lineWidth(target.text, text) + 4 : 0, target ? line : 0, line + nameLine] as const;
  const hasScale = fit(...full)[1] >= 45;
  const [side, above, below] = hasScale ? full : [0, 0, fit(0, 0, nameLine)[1] >= 14 ? nameLine : 0];
  const [columns, radius] = fit(side, above, below);
  const rows = Math.ceil(dials.length / columns);
  const own = above + radius * 1.55 + below;
  const cell = {
    width: Math.min(plot.width / columns, (radius + side) * 3.2),
    height: Math.min(plot.height / rows, own * 1.15),
  };
  return dials.flatMap((dial, i) => {
    const center = {
      x:
        plot.x +
        plot.width / 2 +
        ((i % columns) - (Math.min(columns, dials.length - i + (i % columns)) - 1) / 2) * cell.width,
      y:
        plot.y +
        plot.height / 2 +
        (Math.floor(i / columns) - (rows - 1) / 2) * cell.height -
        own / 2 +
        above +
        radius,
    };
    const name = { width: below ? cell.width - 8 : 0, y: center.y + radius * 0.5 + below - nameLine / 2 };
    return [
      ...dialArcs(dial, gauge, center, radius, hasScale),
      { mark: dial, texts: dialLabels(dial, center, radius, name) },
    ];
  });
}

function dialArcs(dial: Dial, gauge: Gauge, center: Point, radius: number, hasScale: boolean): SceneItem[] {
  const { text: style, trackColor, targetColor } = gauge;
  const { bands, target, ends } = dial;
  const arc = (from: number, to: number, inner: number, outer: number, color: string): Sector => ({
    kind: 'sector',
    center,
    radii: [inner * radius, outer * radius],
    angles: [angleAt(Math.min(from, to)), angleAt(Math.max(from, to))],
    color,
  });
  const pointAt = (place: number, distance: number): Point => ({
    x: center.x + Math.cos(angleAt(place)) * distance,
    y: center.y + Math.sin(angleAt(place)) * distance,
  });
  const rim = bands.length > 0 ? 0.94 : 1;
  const y = center.y + radius / 2 + lineHeight(style) / 2 + 3;
  const showsEnds = hasScale && ends.every((text) => lineWidth(text, style) < radius * 0.7);
  const scale = ends.map((text, place): SceneText => ({
    text,
    style,
    x: pointAt(place, radius * 0.88).x,
    y,
    align: 'center',
  }));
  const items: SceneItem[] = [
    { shape: arc(0, 1, 0.76, rim, trackColor), texts: showsEnds ? scale : [] },
    ...bands.map(({ from, to, color }) => ({ shape: arc(from, to, 0.96, 1, color), texts: [] })),
    { mark: dial, shape: arc(dial.from, dial.to, 0.76, rim, dial.color), texts: [] },
  ];
  if (!target) return items;
  const points = [pointAt(target.at, radius * 0.72), pointAt(target.at, radius * 1.02)];
  const tip = pointAt(target.at, radius * 1.02 + 4);
  const angle = angleAt(target.at);
  const label: SceneText = {
    text: target.text,
    style: { ...style, color: targetColor },
    x: tip.x + (Math.cos(angle) * lineWidth(target.text, style)) / 2,
    y: Math.min(tip.y + (Math.sin(angle) * lineHeight(style)) / 2, y - lineHeight(style)),
    align: 'center',
  };
  const stroke = { color: targetColor, width: 2, dash: [] };
  return [...items, { shape: { kind: 'polyline', points, stroke }, texts: hasScale ? [label] : [] }];
}

/** The numbers go in the middle, as large as they fit, and the name beneath. */
function dialLabels(
  dial: Dial,
  center: Point,
  radius: number,
  nameRoom: { width: number; y: number },
): SceneText[] {
  const { labels } = dial.marks;
  if (!labels) return [];
  const { style, background } = labels;
  const whole = labels.textAt(dial.index);
  const name = whole.startsWith(dial.name) ? dial.name : '';
  const numbers = whole.slice(name.length).replace(/^[\s·]+/, '');
  const unit = textSize(numbers, { fontSize: 100, fontWeight: 600 });
  const fontSize = Math.floor(
    Math.min(
      clamp(radius * 0.36, style.fontSize, 72),
      (radius * 125) / unit.width,
      (radius * 80) / unit.height,
    ),
  );
  const shared = { x: center.x, align: 'center', background } as const;
  const texts: SceneText[] = [];
  if (numbers && fontSize >= 9)
    texts.push({ ...shared, text: numbers, y: center.y, style: { ...style, fontSize, fontWeight: 600 } });
  if (name && nameRoom.width > style.fontSize * 2)
    texts.push({ ...shared, text: shorten(name, nameRoom.width, style), y: nameRoom.y, style });
  return texts;
}
