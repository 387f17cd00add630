import type {
  CellBar,
  CellPicture,
  CellStyle,
  Length,
  TableHeader,
  TableModel,
  TableStyle,
} from '../model/index.js';
import type { Size } from '../shared/text.js';
import { clamp, range } from '../shared/utils.js';
import type { Rect } from './canvas.js';

/** A cell in a window on a table. `x` counts from the first stub, and `y` from the first header row. */
export interface GridCell {
  x: number;
  y: number;
  columnSpan: number;
  rowSpan: number;
  text: string;
  style: CellStyle;
  align: 'left' | 'center' | 'right';
  role: 'corner' | 'columnHeader' | 'rowHeader' | 'body';
  header?: TableHeader;
  /** A number, which is shown whole or not at all. */
  whole?: boolean;
  value?: unknown;
  bar?: CellBar;
  picture?: CellPicture;
}

/** Visits each header over some leaves once, with the place and the number of those that it heads. */
function eachHeader(
  leaves: readonly TableHeader[],
  visit: (header: TableHeader, at: number, span: number) => void,
): void {
  const runs = new Map<TableHeader, [at: number, span: number]>();
  leaves.forEach((leaf, at) => {
    for (let header: TableHeader | undefined = leaf; header; header = header.parent) {
      const run = runs.get(header);
      if (run) run[1]++;
      else runs.set(header, [at, 1]);
    }
  });
  runs.forEach(([at, span], header) => visit(header, at, span));
}

/** The header rows over some columns. */
export function headCells(table: TableModel, columns: readonly number[]): GridCell[] {
  const { stubs, levels, look } = table;
  const corner = { role: 'corner', rowSpan: 1, style: look.header } as const;
  const last = levels.length - 1;
  const cells: GridCell[] = stubs.map(({ text }, x) => ({
    ...corner,
    x,
    y: last,
    columnSpan: 1,
    text,
    align: 'left',
  }));
  for (const y of stubs.length > 0 ? range(0, last) : [])
    cells.push({
      ...corner,
      x: 0,
      y,
      columnSpan: stubs.length,
      text: levels[y].text,
      align: 'right',
      style: look.rowHeader,
    });
  eachHeader(
    columns.map((column) => table.columns[column]),
    (header, at, span) =>
      cells.push({
        role: 'columnHeader',
        header,
        x: stubs.length + at,
        y: header.level,
        columnSpan: span,
        rowSpan: header.depth,
        text: header.text,
        style: look.header,
        align: header.span > 1 ? 'center' : table.columns[header.start].numeric ? 'right' : 'left',
      }),
  );
  return cells;
}

/** Some rows, with their headers, from `top` down. */
export function bodyCells(
  table: TableModel,
  rows: readonly number[],
  columns: readonly number[],
  top = 0,
): GridCell[] {
  const { stubs, look } = table;
  const cells: GridCell[] = [];
  eachHeader(stubs.length > 0 ? rows.map((row) => table.rowHeaders[row]) : [], (header, at, span) =>
    cells.push({
      role: 'rowHeader',
      header,
      x: header.level,
      y: top + at,
      columnSpan: header.depth,
      rowSpan: span,
      text: header.text,
      style: header.total ? look.header : look.rowHeader,
      align: 'left',
    }),
  );
  rows.forEach((row, y) =>
    columns.forEach((column, x) => {
      const cell = table.cell(row, column);
      cells.push({
        role: 'body',
        x: stubs.length + x,
        y: top + y,
        columnSpan: 1,
        rowSpan: 1,
        align: table.columns[column].numeric ? 'right' : 'left',
        whole: typeof cell.value === 'number' || typeof cell.value === 'bigint',
        ...cell,
      });
    }),
  );
  return cells;
}

/** A progress bar, the mark at its tip and the line at zero, in a cell of some size. */
export function barRects(
  { min, max, color, opacity }: CellBar,
  value: number,
  look: TableStyle['bar'],
  cell: Size,
): (Rect & { color: string; opacity: number })[] {
  const pixels = (length: Length, of: number): number =>
    'pixels' in length ? length.pixels : length.share * of;
  const [top, right, bottom, left] = look.padding.map((side, i) =>
    pixels(side, i % 2 ? cell.width : cell.height),
  );
  const [track, room] = [cell.width - left - right, cell.height - top - bottom].map((size) =>
    Math.max(0, size),
  );
  const height = Math.min(room, pixels(look.height, room));
  const y = top + room - height;
  const [base, tip] = [0, value].map((at) => {
    const share = clamp((at - min) / (max - min), 0, 1);
    return left + track * (look.leftwards ? 1 - share : share);
  });
  const between = (a: number, b: number): Rect => ({ x: Math.min(a, b), y, width: Math.abs(b - a), height });
  const mark = look.markInside ? -Math.min(look.markWidth, Math.abs(tip - base)) : look.markWidth;
  return [
    { ...between(base, tip), color, opacity },
    { ...between(tip, tip + Math.sign(tip - base) * mark), color, opacity: Math.min(1, opacity + 0.25) },
    {
      x: base - 0.5,
      y: 0,
      width: Number(min < 0 && max > 0),
      height: cell.height,
      color: look.axisColor,
      opacity: 1,
    },
  ].filter(({ width }) => width > 0);
}
