import type { CellPicture, TableModel } from '../model/index.js';
import { lineHeight, lineWidth, type Size, wrap } from '../shared/text.js';
import { clamp, range, spread, sum } from '../shared/utils.js';
import type { Rect } from './canvas.js';
import { bodyCells, type GridCell, headCells } from './table-grid.js';

/** Between a cell's side and its text. */
export const CELL_PADDING = 8;

const NARROWEST = 36;
/** Text is not squeezed below the first of these to let another column in (one word less so), and wraps beyond the second. */
const [SQUEEZED, WIDEST] = [112, 320];
const MOST_LINES = 4;
/** The width of a cell's picture: the least, the usual and the most. */
const PICTURE = [48, 110, 240];

export interface ColumnNeed {
  /** What its numbers take, what it can be read at, and what it would like. */
  floor: number;
  least: number;
  natural: number;
  /** The document set its width. */
  fixed: boolean;
}

/** Where a picture goes in a cell of some size. */
export function pictureRect({ textWidth }: CellPicture, cell: Size): Rect {
  const right = cell.width - 2 * CELL_PADDING - textWidth;
  const [width, height] = [clamp(right - CELL_PADDING, 1, PICTURE[2]), clamp(cell.height - 10, 1, 32)];
  return { x: Math.max(0, right - width), y: (cell.height - height) / 2, width, height };
}

const widthFor = ({ text, style }: GridCell): number =>
  Math.ceil(lineWidth(text.slice(0, 200), style)) + 2 * CELL_PADDING;

/** What the stubs and some columns need for these cells. */
function columnNeeds(
  table: TableModel,
  cells: readonly GridCell[],
  columns: readonly number[],
): ColumnNeed[] {
  const given = [...table.stubs, ...columns.map((column) => table.columns[column])].map(({ width }) => width);
  const needs = given.map(() => ({ floor: 0, least: NARROWEST, natural: NARROWEST, fixed: false }));
  for (const cell of cells.toSorted((a, b) => a.columnSpan - b.columnSpan)) {
    const spanned = needs.slice(cell.x, cell.x + cell.columnSpan);
    const width = widthFor(cell);
    const raise = (key: 'floor' | 'least' | 'natural', to: number): void => {
      const lack = to - sum(spanned.map((need) => need[key]));
      if (lack > 0) for (const need of spanned) need[key] += lack / spanned.length;
    };
    if (cell.whole) raise('floor', width);
    raise('least', cell.whole ? width : Math.min(width, /\s/.test(cell.text) ? SQUEEZED : SQUEEZED * 1.5));
    if (cell.picture) {
      const text = Math.ceil(cell.picture.textWidth) + 3 * CELL_PADDING;
      for (const key of ['floor', 'least', 'natural'] as const)
        raise(key, text + PICTURE[Number(key === 'natural')]);
    }
    if (cell.bar) raise('natural', SQUEEZED);
    raise('natural', cell.whole ? width : Math.min(width, WIDEST));
  }
  return needs.map((need, x) => {
    if (given[x] === undefined) return need;
    const width = Math.max(given[x], need.floor);
    const least = table.look.stretch === 'fit' ? Math.min(width, need.least) : width;
    return { floor: need.floor, least, natural: width, fixed: true };
  });
}

/** The same for every column, judged by the first rows and a spread of the rest. */
export function sampledNeeds(table: TableModel): ColumnNeed[] {
  const columns = range(0, table.columns.length);
  const most = clamp(Math.floor(4000 / columns.length), 2, 100);
  const rows = new Set([...range(0, Math.min(most, table.rowCount)), ...spread(table.rowCount, most)]);
  const body = bodyCells(
    table,
    [...rows].sort((a, b) => a - b),
    columns,
    table.levels.length,
  );
  return columnNeeds(table, [...headCells(table, columns), ...body], columns);
}

/** Shares a width out. The result is wider when the columns cannot be read in it. */
export function shareWidth(
  { look: { stretch } }: TableModel,
  needs: readonly ColumnNeed[],
  room: number,
): number[] {
  const [least, natural] = (['least', 'natural'] as const).map((key) => sum(needs.map((need) => need[key])));
  if (natural > room) {
    const given = clamp((room - least) / (natural - least || 1), 0, 1);
    return needs.map((need) => need.least + (need.natural - need.least) * given);
  }
  const weights = needs.map(({ natural, fixed }) =>
    stretch === 'none' || (stretch === 'free' && fixed) ? 0 : natural,
  );
  const spare = (room - natural) / (sum(weights) || 1);
  return needs.map((need, x) => need.natural + weights[x] * spare);
}

export interface FittedCell extends GridCell {
  /** The text as it is drawn. */
  lines: string[];
}

/** As much of a table as a picture of some size holds. */
export interface TableFit {
  cells: FittedCell[];
  widths: number[];
  /** Which of the widths are the document's own, or the content's, and do not follow the picture's. */
  rigid: boolean[];
  heights: number[];
  hiddenRows: number;
  hiddenColumns: number;
}

/** The height of the line that says what is left out. */
export const NOTE_HEIGHT = 24;

export function fitTable(table: TableModel, room: Size): TableFit {
  const whole = fitWindow(table, room);
  return whole.hiddenRows + whole.hiddenColumns > 0
    ? fitWindow(table, { ...room, height: room.height - NOTE_HEIGHT })
    : whole;
}

function fitWindow(table: TableModel, room: Size): TableFit {
  const { look, rowCount, stubs } = table;
  const top = table.levels.length;
  const cellsOf = (count: number, columns: number[]): GridCell[] => {
    // Grand totals stay in view, unless they would be all that is.
    const footer = count > table.footerCount ? table.footerCount : 0;
    const rows = [...range(0, count - footer), ...range(rowCount - footer, rowCount)];
    return [...headCells(table, columns), ...bodyCells(table, rows, columns, top)];
  };
  let count = clamp(Math.floor((room.height - top * look.headerHeight) / look.rowHeight), 0, rowCount);
  const columns = range(0, Math.min(table.columns.length, Math.ceil(room.width / NARROWEST)));
  const measure = table.columns.findIndex(({ numeric }) => numeric);
  if (measure >= columns.length) columns.push(measure);
  const needs = columnNeeds(table, cellsOf(count, columns), columns);
  // Columns go from the right, but the first stays, and dimensions go before the only measure that is left.
  for (let last = columns.length - 1; last > 0 && sum(needs.map(({ least }) => least)) > room.width; last--) {
    if (columns[last] === measure) continue;
    columns.splice(last, 1);
    needs.splice(stubs.length + last, 1);
  }
  // A band that lost columns asks more of those that are left, if there is room for it.
  const settled = columnNeeds(table, cellsOf(count, columns), columns);
  const widths = squeeze(
    shareWidth(table, sum(settled.map(({ least }) => least)) > room.width ? needs : settled, room.width),
    needs,
    room.width,
  );

  let [cells, heights] = measureRows(table, cellsOf(count, columns), widths, top + count);
  while (count > 0 && sum(heights) > room.height)
    [cells, heights] = measureRows(table, cellsOf(--count, columns), widths, top + count);
  if (sum(heights) > room.height) [cells, heights] = [[], []];
  if (look.heights === 'fill' && count > 0) {
    const spare = (room.height - sum(heights)) / count;
    heights = heights.map((height, y) => (y < top ? height : height + spare));
  }
  return {
    cells,
    widths,
    rigid: needs.map(({ fixed }) => look.stretch === 'none' || (look.stretch === 'free' && fixed)),
    heights,
    hiddenRows: rowCount - count,
    hiddenColumns: table.columns.length - columns.length,
  };
}

/** When even one column is too wide beside the stubs, text gives way before numbers do. */
function squeeze(widths: number[], needs: readonly ColumnNeed[], room: number): number[] {
  const [total, floor] = [sum(widths), sum(needs.map((need) => need.floor))];
  if (total <= room) return widths;
  return widths.map((width, x) =>
    floor < room
      ? needs[x].floor + ((width - needs[x].floor) * (room - floor)) / (total - floor)
      : (width * room) / total,
  );
}

function measureRows(
  { look, levels }: TableModel,
  cells: readonly GridCell[],
  widths: readonly number[],
  count: number,
): [FittedCell[], number[]] {
  const heights = range(0, count).map((y) => (y < levels.length ? look.headerHeight : look.rowHeight));
  const fitted = cells.map((cell) => {
    const { x, y, text, style, rowSpan } = cell;
    const width = sum(widths.slice(x, x + cell.columnSpan)) - 2 * CELL_PADDING + 0.01;
    const height = rowSpan * (y < levels.length ? look.headerHeight : look.rowHeight);
    const line = lineHeight(style);
    const most = !look.wrap
      ? 1
      : look.heights === 'fixed'
        ? Math.max(1, Math.floor((height - 2) / line))
        : MOST_LINES;
    const fits = lineWidth(text, style) <= width && !text.includes('\n');
    const lines = fits
      ? [text]
      : cell.whole || width < style.fontSize
        ? []
        : wrap(text.slice(0, 2000), width, style, most);
    const needed = lines.length * line + (lines.length > 1 && look.heights !== 'fixed' ? 10 : 2);
    const lack = needed - sum(heights.slice(y, y + rowSpan));
    if (lack > 0) heights[y + rowSpan - 1] += lack;
    return { ...cell, lines };
  });
  return [fitted, heights];
}
