import type { Rect } from '../../../builders/layout/canvas.js';
import { LEAST_FONT } from '../../../builders/layout/restyle.js';
import { bestColumns, type SceneItem, type SceneText } from '../../../builders/layout/scene.js';
import { solid } from '../../../builders/layout/shapes.js';
import type { TextStyle } from '../../../builders/model/index.js';
import { lineHeight, lineWidth, shorten, type Size } from '../../../builders/shared/text.js';
import { clamp } from '../../../builders/shared/utils.js';
import type { Change } from '../common/change.js';
import { offEdges, unseenBox, widest } from '../common/scene-parts.js';
import { sparkShapes } from '../sparkline/spark.js';
import type { Figure, Figures } from './model.js';

const GAP = 12;
const LARGEST_FIGURE = 88;
const BAR_ROOM = 10;
const [LEAST_TREND, MOST_TREND] = [18, 110];

/** The parts of a card beside its figure, in the order in which they get room. */
const PARTS = ['name', 'change', 'period', 'target', 'against'] as const;
type Part = (typeof PARTS)[number];

/** What all cards share, so that they read as one set. */
interface Fit {
  figure: TextStyle;
  name: TextStyle;
  note: TextStyle;
  parts: Part[];
  /** What each change is against stands beside it. */
  isInline: boolean;
  trend: number;
  height: number;
}

const has = (figure: Figure, part: Part): boolean => Boolean(figure[part === 'against' ? 'change' : part]);

const partsOf = ({ figures }: Figures, isInline = true): Part[] =>
  PARTS.filter((part) => !(part === 'against' && isInline) && figures.some((figure) => has(figure, part)));

const leadOf = ({ arrow, text }: Change): string => `${arrow} ${text}`.trim();
const indentOf = (change: Change, note: TextStyle): number =>
  lineWidth(leadOf(change), { ...note, fontWeight: 600 }) + 4;

/** The widest figure, for each pixel of its font. */
const figureEms = ({ figures, strong }: Figures): number =>
  Math.max(
    2,
    widest(
      figures.map(({ text }) => text),
      { ...strong, fontSize: 1 },
    ),
  );

function fitCard(panel: Figures, ems: number, { width, height }: Size): Fit {
  const { figures, strong, quiet } = panel;
  const size = Math.floor(
    clamp(Math.min(width / 11, height / 7), 10, height > 220 && width > 320 ? 16 : quiet.fontSize),
  );
  const [name, note] = [
    { ...strong, fontSize: size + 1 },
    { ...quiet, fontSize: size },
  ];
  const heightOf = (part: Part): number =>
    lineHeight(part === 'name' ? name : note) + 2 + (part === 'target' ? BAR_ROOM : 0);

  const isInline = figures.every(
    ({ change }) =>
      !change ||
      indentOf(change, note) + lineWidth(change.against, { ...note, fontSize: Math.max(10, size - 1) }) <=
        width,
  );
  let spare = height - Math.min(lineHeight({ ...strong, fontSize: width / ems }), 22);
  const parts = width < 40 ? [] : partsOf(panel, isInline).filter((part) => (spare -= heightOf(part)) >= 0);
  const notes = parts.reduce((total, part) => total + heightOf(part), 0);
  const room = height - notes;
  const hasTrend = figures.some(({ trend }) => trend) && room >= LEAST_TREND + 28;
  const fontSize = Math.floor(Math.min(LARGEST_FIGURE, width / ems, (hasTrend ? room * 0.58 : room) / 1.2));
  const figure = { ...strong, fontSize };
  const trend = hasTrend ? Math.min(room - lineHeight(figure), MOST_TREND, width * 0.4) : 0;
  return { figure, name, note, parts, isInline, trend, height: notes + lineHeight(figure) + trend };
}

/** Several cards have a frame each, and a margin inside it. */
const paddingOf = (count: number, { width, height }: Size): number =>
  count > 1 ? clamp(Math.min(width, height) / 11, 0, 16) : 0;

function cellOf(plot: Size, columns: number, rows: number): Size & { gap: number } {
  const gap = Math.min(GAP, plot.width / columns / 14, plot.height / rows / 10);
  return { width: (plot.width + gap) / columns - gap, height: (plot.height + gap) / rows - gap, gap };
}

/** The cards in as many rows as gives them the most room. */
export function layOutFigures(panel: Figures, given: Rect): SceneItem[] {
  const plot = offEdges(given);
  const { figures, ruleColor } = panel;
  if (figures.length === 0) return [];
  const ideal = idealSize(panel);
  const [columns] = bestColumns(figures.length, (across, down) =>
    Math.min(plot.width / across / ideal.width, plot.height / down / ideal.height, 1.5),
  );
  const rows = Math.ceil(figures.length / columns);
  const { gap, ...cell } = cellOf(plot, columns, rows);
  const padding = paddingOf(figures.length, cell);
  const width = cell.width - 2 * padding;
  const fit = fitCard(panel, figureEms(panel), { width, height: cell.height - 2 * padding });
  const height = fit.height + 2 * padding;
  const top = plot.y + (plot.height - rows * (height + gap) + gap) / 2;

  return figures.flatMap((mark, i): SceneItem[] => {
    const x = plot.x + (i % columns) * (cell.width + gap);
    const y = top + Math.floor(i / columns) * (height + gap);
    const rect = { x, y, width: cell.width, height };
    const frame = { kind: 'rect', rect, radii: 6, stroke: { color: ruleColor, width: 1, dash: [] } } as const;
    return [
      unseenBox(mark, rect),
      ...(padding > 3 ? [{ mark, shape: frame, texts: [] }] : []),
      ...cardItems(mark, fit, { x: x + padding, y: y + padding, width, height: fit.height }, ruleColor),
    ];
  });
}

/** The size at which a card shows all that it has. */
function idealSize(panel: Figures): Size {
  const trend = panel.figures.some((figure) => figure.trend) ? 48 : 0;
  return { width: 190, height: 72 + partsOf(panel).length * 20 + trend };
}

export function heightOfFigures(panel: Figures, width: number): number {
  const ideal = idealSize(panel);
  return (
    Math.ceil(panel.figures.length / Math.max(1, Math.floor(width / ideal.width))) * (ideal.height + GAP)
  );
}

function cardItems(mark: Figure, fit: Fit, { x, y, width }: Rect, ruleColor: string): SceneItem[] {
  const { name, text, period, change, target, trend } = mark;
  const texts: SceneText[] = [];
  const items: SceneItem[] = [];
  const put = (words: string, style: TextStyle, indent = 0): void => {
    // Small type comes before a cut, which may take the word that matters.
    const fontSize = clamp(
      Math.floor(((width - indent) * style.fontSize) / lineWidth(words, style)),
      Math.min(style.fontSize, 10),
      style.fontSize,
    );
    const own = { ...style, fontSize };
    texts.push({
      text: shorten(words, width - indent, own),
      style: own,
      x: x + indent,
      y: y + lineHeight(style) / 2,
      align: 'left',
    });
  };
  const line = (part: Part, style: TextStyle, draw: () => void): void => {
    if (!fit.parts.includes(part)) return;
    if (has(mark, part)) draw();
    y += lineHeight(style) + 2;
  };
  // The name carries the warning where the period has no line of its own.
  const isUnmarked = period?.isComplete === false && !fit.parts.includes('period');

  line('name', fit.name, () => put(isUnmarked ? `${name} (${period.text})` : name, fit.name));
  line('period', fit.note, () => put(period!.text, fit.note));
  if (fit.figure.fontSize >= LEAST_FONT) put(text, fit.figure);
  y += lineHeight(fit.figure);
  line('change', fit.note, () => {
    const indent = indentOf(change!, fit.note);
    if (indent - 4 <= width) put(leadOf(change!), { ...fit.note, color: change!.color, fontWeight: 600 });
    if (fit.isInline) put(change!.against, fit.note, indent);
  });
  line('against', fit.note, () => put(change!.against, fit.note));
  line('target', fit.note, () => put(target!.text, { ...fit.note, color: target!.color }));

  if (fit.parts.includes('target')) {
    if (target?.share !== undefined)
      items.push(...progress(mark, { x, y: y + 2, width, height: 4 }, ruleColor, fit.name.color));
    y += BAR_ROOM;
  }
  const plot = { x, y: y + 6, width, height: fit.trend - 6 };
  const shapes = trend && fit.trend > 12 ? sparkShapes(trend, plot) : [];
  return [...items, ...shapes.map((shape) => ({ mark, shape, texts: [] })), { mark, texts }];
}

/** A thin bar of the way to the target. A figure past its target fills the bar, and a tick shows where that was. */
function progress(mark: Figure, rect: Rect, trackColor: string, tickColor: string): SceneItem[] {
  const { share, color } = mark.target!;
  const bar = (part: number, fill: string): SceneItem => ({
    mark,
    shape: { kind: 'rect', rect: { ...rect, width: rect.width * part }, radii: 2, fill: solid(fill) },
    texts: [],
  });
  const x = rect.x + (rect.width - 1) / Math.max(1, share!);
  const points = [rect.y - 2, rect.y + rect.height + 2].map((y) => ({ x, y }));
  const tick = { kind: 'polyline' as const, points, stroke: { color: tickColor, width: 1.5, dash: [] } };
  return [bar(1, trackColor), bar(Math.min(1, share!), color), { mark, shape: tick, texts: [] }];
}
