import type { Caption, Facets, Insets, Panel, PanelBase } from '../model/index.js';
import { atLeast, type Canvas, noInsets, type Rect } from './canvas.js';
import { lineHeight, lineWidth, shorten, type Size, textSize } from '../shared/text.js';

/** A column or a row of the grid: so many pixels, or (undefined) an equal share of what is left. */
export type Track = number | undefined;

export interface GridCell extends Caption {
  role: 'title' | 'column' | 'row' | 'caption';
  /** The first and last track. */
  columns: readonly [number, number];
  rows: readonly [number, number];
}

export interface PanelGrid {
  columns: Track[];
  rows: Track[];
  /** The headers and captions. */
  cells: GridCell[];
  /** The column and row of a panel's plot. */
  trackOf(panel: PanelBase): readonly [number, number];
}

export const fixedLength = (tracks: readonly Track[]): number =>
  tracks.reduce<number>((sum, track) => sum + (track ?? 0), 0);

/** The length of each flexible track. */
export const shareOf = (tracks: readonly Track[], length: number): number =>
  Math.max(1, (length - fixedLength(tracks)) / tracks.filter((track) => track === undefined).length);

export function trackRect(
  { columns, rows }: PanelGrid,
  [column, row]: readonly [number, number],
  area: Rect,
): Rect {
  const [width, height] = [shareOf(columns, area.width), shareOf(rows, area.height)];
  const start = (tracks: readonly Track[], index: number, share: number): number =>
    tracks.slice(0, index).reduce<number>((sum, track) => sum + (track ?? share), 0);
  return {
    x: area.x + start(columns, column, width),
    y: area.y + start(rows, row, height),
    width: columns[column] ?? width,
    height: rows[row] ?? height,
  };
}

/**
 * Headers first, then gutters and plots in turn. A gutter is as wide as the panels beside it need,
 * so all plots are the same size and line up under their headers.
 */
export function layoutGrid(
  facets: Facets,
  panels: readonly Panel[],
  needs: (panel: Panel) => Insets,
  room: Size,
  canvas: Canvas,
): PanelGrid {
  const { header, rowHeaders, columnHeaders, title } = facets;
  const byColumn = Array.from({ length: facets.columns }, noInsets);
  const byRow = Array.from({ length: facets.rows }, noInsets);
  for (const panel of panels) {
    const own = needs(panel);
    for (const side of ['left', 'right'] as const)
      byColumn[panel.column][side] = Math.max(byColumn[panel.column][side], own[side]);
    for (const side of ['top', 'bottom'] as const)
      byRow[panel.row][side] = Math.max(byRow[panel.row][side], own[side]);
  }
  const gap = (length: number, count: number): number => Math.min(14, atLeast(length, canvas) / count / 14);
  const captionHeight = panels.reduce(
    (most, { caption }) => Math.max(most, caption ? textSize(caption.text, caption.style).height + 4 : 0),
    0,
  );
  const frame = facets.outline.width > 0 ? facets.outline.width + 6 : 0;

  const widestHeader = (room.width * 0.25) / rowHeaders.length;
  const columns: Track[] = rowHeaders.map((level) =>
    Math.ceil(
      Math.min(
        widestHeader,
        level.reduce((most, { text }) => Math.max(most, lineWidth(text, header)), 0) + 14,
      ),
    ),
  );
  byColumn.forEach(({ left }, i) =>
    columns.push(
      Math.ceil(left + (i > 0 ? byColumn[i - 1].right + gap(room.width, facets.columns) : frame)),
      undefined,
    ),
  );
  columns.push(Math.ceil(byColumn[facets.columns - 1].right + frame));

  const rows: Track[] = [
    ...(title ? [lineHeight(title.style) + 4] : []),
    ...columnHeaders.map(() => lineHeight(header) + 8),
  ];
  const headerRows = rows.length;
  byRow.forEach(({ top }, i) => {
    const above =
      i > 0 ? byRow[i - 1].bottom + gap(room.height, facets.rows) : Math.max(frame, headerRows > 0 ? 4 : 0);
    rows.push(
      ...(captionHeight ? [Math.ceil(above), captionHeight, Math.ceil(top)] : [Math.ceil(above + top)]),
      undefined,
    );
  });
  rows.push(Math.ceil(byRow[facets.rows - 1].bottom + frame));

  const perRow = captionHeight ? 4 : 2;
  const columnOf = (column: number): number => rowHeaders.length + column * 2 + 1;
  const rowOf = (row: number): number => headerRows + (row + 1) * perRow - 1;
  const [width, height] = [shareOf(columns, room.width), shareOf(rows, room.height)];
  const cell = (
    role: GridCell['role'],
    { text, style }: Caption,
    across: readonly [number, number],
    down: readonly [number, number],
  ): GridCell => {
    const [cellWidth, cellHeight] = [
      columns.slice(across[0], across[1] + 1).reduce<number>((sum, track) => sum + (track ?? width), 0),
      rows[down[0]] ?? height * (1 + (down[1] - down[0]) / perRow),
    ];
    const fits = cellHeight >= style.fontSize && cellWidth > style.fontSize + 4;
    const lines = role === 'caption' ? text.split('\n') : [text];
    return {
      role,
      style,
      text: fits ? lines.map((line) => shorten(line, cellWidth - 4, style)).join('\n') : '',
      columns: across,
      rows: down,
    };
  };
  const cells = [
    ...(title ? [cell('title', title, [columnOf(0), columnOf(facets.columns - 1)], [0, 0])] : []),
    ...columnHeaders.flatMap((level, i) => {
      const row = i + Number(title !== undefined);
      return level.map(({ text, start, span }) =>
        cell('column', { text, style: header }, [columnOf(start), columnOf(start + span - 1)], [row, row]),
      );
    }),
    ...rowHeaders.flatMap((level, i) =>
      level.map(({ text, start, span }) =>
        cell('row', { text, style: header }, [i, i], [rowOf(start), rowOf(start + span - 1)]),
      ),
    ),
    ...panels.flatMap(({ caption, column, row }) =>
      caption
        ? cell('caption', caption, [columnOf(column), columnOf(column)], [rowOf(row) - 2, rowOf(row) - 2])
        : [],
    ),
  ];
  return { columns, rows, cells, trackOf: ({ column, row }) => [columnOf(column), rowOf(row)] };
}
