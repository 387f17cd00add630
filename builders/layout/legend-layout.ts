import type { ChartModel, ColorRamp, Legend, Side } from '../model/index.js';
import { lineWidth, shorten, type Size } from '../shared/text.js';
import { clamp } from '../shared/utils.js';
import { atLeast, type Canvas } from './canvas.js';

export interface LegendLayout {
  side: Side;
  align: 'start' | 'middle' | 'end';
  /** The room that it takes from its side. */
  depth: number;
  /** Its rows or columns: the entries of each, how far in from the side it starts, and whether a pager fits in it. */
  lines: { entries: number[]; offset: number; holdsPager: boolean }[];
  /** Each entry's text, shortened where it is too long. */
  texts: string[];
  /** The room for each entry's symbol. */
  symbol: Size;
  /** The length of a continuous legend's ramp. */
  rampLength: number;
}

export const SYMBOL_SIZE = 10;
export const ENTRY_GAP = { across: 16, down: 9 };
const PLAIN_SYMBOL = { width: SYMBOL_SIZE, height: SYMBOL_SIZE };
/** Room for a pattern to repeat. */
const PATTERN_SYMBOL = { width: 24, height: 12 };
const SYMBOL_GAP = 5;
/** The scroll arrows and the page count. */
const PAGER_WIDTH = 72;

export function layoutLegend(
  { legend, ramp, colorItems, facets, patterns }: ChartModel,
  room: Size,
  canvas: Canvas,
): LegendLayout | undefined {
  if (legend && ramp) return layoutRamp(legend, ramp, room, canvas);
  if (!legend || colorItems.length === 0) return undefined;
  const font = legend.text;
  const symbol =
    patterns && ![...patterns.values()].every((one) => one.symbol) ? PATTERN_SYMBOL : PLAIN_SYMBOL;
  const entryWidth = (text: string): number => symbol.width + SYMBOL_GAP + lineWidth(text, font);
  const rowLength = colorItems.reduce(
    (sum, { alias }) => sum + entryWidth(alias) + ENTRY_GAP.across,
    -ENTRY_GAP.across,
  );
  const count = colorItems.length;
  const entryHeight = Math.max(font.fontSize, symbol.height);
  const perColumn = Math.max(
    1,
    Math.floor((room.height + ENTRY_GAP.down) / (entryHeight + ENTRY_GAP.down + 1)),
  );
  const { unpaged } = legend;
  const standsAside =
    rowLength > room.width * 2 && room.width >= 600 && facets.columns < 4 && !(unpaged && count > perColumn);
  const { side, align } = legend.place ?? { side: standsAside ? 'right' : 'top', align: 'start' };
  const isColumn = side === 'left' || side === 'right';
  // Rows may take a part of the height: more of it in a picture, where the rest of the names would be lost.
  const mostRows = Math.floor((room.height * (unpaged ? 0.5 : 0.3)) / (entryHeight + 8));
  const linesNeeded = isColumn
    ? count / perColumn
    : (rowLength * (rowLength > room.width ? 1.15 : 1)) / room.width;
  const mostLines = unpaged
    ? isColumn
      ? room.width / 200
      : mostRows
    : Math.min(
        legend.maxLines ?? (isColumn || linesNeeded > (canvas.known ? mostRows : 3) ? 1 : 8),
        isColumn ? room.width / 200 : 8,
      );
  const isPacked = !isColumn && (unpaged || (canvas.known && !legend.maxLines && mostLines > 1));
  const lineCount = clamp(isPacked ? count : Math.ceil(linesNeeded), 1, Math.min(count, mostLines) | 0);
  const widest = isColumn
    ? (room.width * 0.3) / lineCount - symbol.width - SYMBOL_GAP
    : atLeast(room.width, canvas) - PAGER_WIDTH - 40;
  const texts = colorItems.map(({ alias }) => shorten(alias, clamp(widest, 40, 260), font));

  let depth = 0;
  const lengths = texts.map((text) => (isColumn ? 1 : entryWidth(text) + ENTRY_GAP.across));
  const length = isColumn ? (unpaged ? perColumn : 1) : atLeast(room.width, canvas) + ENTRY_GAP.across;
  const filled = fillLines(lengths, unpaged ? Infinity : lineCount, length).slice(0, lineCount);
  const lines = filled.map((entries) => {
    const offset = depth;
    const mayScroll =
      !unpaged && entries.length * (entryHeight + ENTRY_GAP.down) > atLeast(room.height, canvas);
    const width = entries.reduce(
      (most, entry) => Math.max(most, entryWidth(texts[entry])),
      mayScroll ? PAGER_WIDTH : 0,
    );
    depth += isColumn ? Math.ceil(width) + 12 : entryHeight + 8;
    return { entries, offset, holdsPager: !unpaged && (!isColumn || width >= PAGER_WIDTH) };
  });
  return { side, align, depth: depth + 6, lines, texts, symbol, rampLength: 0 };
}

/** The entries of each line. Lines are filled to `room`, or evenly where that would leave some over. */
function fillLines(lengths: readonly number[], most: number, room: number): number[][] {
  const capacity = Math.max(room, Math.ceil(lengths.reduce((sum, length) => sum + length, 0) / most));
  const lines: number[][] = [];
  let used = Infinity;
  lengths.forEach((length, entry) => {
    if (used + length > capacity && lines.length < most) {
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push(entry);
    used += length;
  });
  return lines;
}

/** A row reads "title low ▬ high"; a column has them top to bottom. `texts` is [title, low, high]. */
function layoutRamp(
  { place, text: font, handleColor }: Legend,
  ramp: ColorRamp,
  room: Size,
  canvas: Canvas,
): LegendLayout {
  const { side, align } = place ?? { side: 'top', align: 'start' };
  const isColumn = side === 'left' || side === 'right';
  const [low, high] = [ramp.textAt(ramp.min), ramp.textAt(ramp.max)];
  const length = atLeast(isColumn ? room.height : room.width, canvas);
  const rampLength = clamp(length * 0.35, 40, 160);
  const [lowWidth, highWidth] = [low, high].map((text) => lineWidth(text, font));
  const title = shorten(
    ramp.title,
    isColumn ? Math.max(lowWidth, highWidth, 72) : length - rampLength - lowWidth - highWidth - 40,
    font,
  );
  const depth = isColumn ? Math.max(lowWidth, highWidth, lineWidth(title, font)) : font.fontSize;
  const handles = handleColor ? (isColumn ? Math.max(lowWidth, highWidth) : font.fontSize) + 12 : 0;
  return {
    side,
    align,
    depth: Math.ceil(depth + handles) + 14,
    lines: [],
    texts: [title, low, high],
    symbol: PLAIN_SYMBOL,
    rampLength,
  };
}
