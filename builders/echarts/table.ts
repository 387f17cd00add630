import type { CustomSeriesOption, EChartsOption } from 'echarts';
import { within } from '../layout/chart.js';
import {
  CELL_PADDING,
  type FittedCell,
  fitTable,
  NOTE_HEIGHT,
  sum,
  type TableFit,
} from '../layout/table-fit.js';
import { barRects } from '../layout/table-grid.js';
import type { TableModel } from '../model/index.js';
import { lineHeight, type Size, shorten } from '../shared/text.js';
import { escapeHtml } from '../shared/tooltip-html.js';
import type { Component, Drawing } from './drawing.js';
import { defuse } from './finish.js';
import { fontOf } from './paint.js';

type Matrix = Component<'matrix'>;
type MatrixCell = NonNullable<NonNullable<Matrix['body']>['data']>[number];

/** ECharts draws a cell's text one above the cell, so bars go in between. */
const [CELL_Z, BAR_Z, OUTLINED_Z] = [25, 25.5, 25.25];

/** Where the size is not known, the option holds a table for each of these, and ECharts picks the largest that fits. */
const WIDTHS = [320, 560, 800, 1100, 1400];
const HEIGHTS = [240, 360, 500, 600, 800];

export function addTable(table: TableModel, drawing: Drawing): void {
  const { canvas, inner } = drawing.layout;
  const partAt = (size: Size): { fit: TableFit; option: EChartsOption } => {
    const room = within(inner, size);
    const fit = fitTable(table, room);
    return { fit, option: { matrix: matrixOf(table, fit, room, drawing), series: [barSeries(table, fit)] } };
  };
  const { fit, option } = partAt(canvas);
  drawing.option.matrix = option.matrix;
  const hasBars = (one: TableFit): boolean => one.cells.some(({ bar }) => bar);
  if (fit.hiddenRows + fit.hiddenColumns > 0) {
    drawing.context.warn(
      'no-room',
      'dataset',
      `${fit.hiddenRows} of ${table.rowCount} rows and ${fit.hiddenColumns} of ${table.columns.length} columns do not fit in ${canvas.width} × ${canvas.height} px, and are left out. Build for a larger size, set "page", or mount the table, which scrolls.`,
    );
  }

  const steps: (Size & ReturnType<typeof partAt> & { key: string })[] = [];
  for (const width of canvas.known ? [] : WIDTHS) {
    for (const height of HEIGHTS) {
      const part = partAt({ width, height });
      const { cells, heights, widths, rigid } = part.fit;
      const key = JSON.stringify([cells.map(({ lines }) => lines), heights, rigid.includes(true) && widths]);
      const inForce = steps.findLast((step) => step.height <= height);
      if (inForce?.key !== key) steps.push({ width, height, ...part, key });
    }
  }
  const withBars = hasBars(fit) || steps.some((step) => hasBars(step.fit));
  if (withBars) drawing.addSeries(barSeries(table, fit));
  const [smallest, ...larger] = steps.map(({ width, height, option: { matrix, series } }) => ({
    query: { minWidth: width === WIDTHS[0] ? 0 : width, minHeight: height === HEIGHTS[0] ? 0 : height },
    option: withBars ? { matrix, series } : { matrix },
  }));
  if (larger.length > 0) drawing.option.media = [smallest, ...larger];
  else if (smallest) drawing.option.matrix = smallest.option.matrix;
}

function matrixOf(table: TableModel, fit: TableFit, room: Size, { layout, model }: Drawing): Matrix {
  const { look } = table;
  const { cells, widths, rigid, hiddenRows, hiddenColumns } = fit;
  const data = cells.map((cell) => matrixCell(cell, fit));
  const heights = [...fit.heights];
  if (hiddenRows + hiddenColumns > 0) {
    data.push({
      coord: [[0, widths.length - 1], heights.push(NOTE_HEIGHT) - 1],
      mergeCells: true,
      value: shorten(table.moreText(hiddenRows, hiddenColumns), Math.max(sum(widths), room.width), look.note),
      itemStyle: { borderWidth: 0 },
      label: {
        ...fontOf(look.note),
        fontFamily: model.fontFamily,
        position: 'insideBottomLeft',
        distance: 0,
      },
    });
  }
  // Shares let columns follow a canvas that is larger than was thought.
  const sizeOf = (width: number, x: number): number | string =>
    layout.canvas.known || rigid[x] ? width : `${(100 * width) / room.width}%`;
  const shortened = new Map(
    cells.flatMap(({ x, y, text, lines }) =>
      lines.at(-1)?.endsWith('…') === false ? [] : [[`${x},${y}`, text]],
    ),
  );
  return {
    ...layout.inner,
    x: { show: false, data: widths.map((width, x) => ({ value: `${x}`, size: sizeOf(width, x) })) },
    y: { show: false, data: heights.map((size, y) => ({ value: `${y}`, size })) },
    backgroundStyle: { borderWidth: 0 },
    tooltip: {
      show: model.tooltip !== undefined && shortened.size > 0,
      formatter: (params) =>
        escapeHtml(shortened.get(String((params as { xyLocator?: number[] }).xyLocator)) ?? ''),
    },
    body: {
      z2: CELL_Z,
      cursor: 'default',
      itemStyle: { borderColor: look.ruleColor, borderWidth: 1 },
      label: { overflow: 'none', padding: 0, distance: CELL_PADDING },
      data,
    },
  } as Matrix;
}

function matrixCell(cell: FittedCell, { heights }: TableFit): MatrixCell {
  const { x, y, columnSpan, rowSpan, style, lines } = cell;
  const isMerged = columnSpan * rowSpan > 1;
  // The name of a group of rows stands level with its first row.
  const top = cell.role === 'rowHeader' && rowSpan > 1 && Math.max(1, (heights[y] - lineHeight(style)) / 2);
  return {
    coord: isMerged
      ? [
          [x, x + columnSpan - 1],
          [y, y + rowSpan - 1],
        ]
      : [x, y],
    value: defuse(lines.join('\n')),
    ...(isMerged && { mergeCells: true }),
    ...(style.border && { z2: OUTLINED_Z }),
    itemStyle: {
      color: style.background,
      ...(style.border && { borderColor: style.border.color, borderWidth: style.border.width }),
    },
    label: {
      ...fontOf(style),
      fontFamily: style.fontFamily,
      lineHeight: lineHeight(style),
      position: ({ left: 'insideLeft', center: 'inside', right: 'insideRight' } as const)[cell.align],
      ...(top &&
        lines.length === 1 && { position: 'insideTopLeft', distance: 0, padding: [top, 0, 0, CELL_PADDING] }),
    },
  };
}

function barSeries({ look }: TableModel, fit: TableFit): CustomSeriesOption {
  const cells = fit.cells.filter(({ bar }) => bar);
  return {
    type: 'custom',
    coordinateSystem: 'matrix',
    silent: true,
    z: -50,
    data: cells.map(({ x, y, value }) => [x, y, value as number]),
    renderItem({ dataIndex }, api) {
      const { x, y, bar, value } = cells[dataIndex];
      const cell = api.layout!([x, y]).rect!;
      return {
        type: 'group',
        x: cell.x,
        y: cell.y,
        children: barRects(bar!, value as number, look.bar, cell).map(({ color, opacity, ...shape }) => ({
          type: 'rect',
          z2: BAR_Z,
          shape,
          style: { fill: color, opacity },
        })),
      };
    },
  };
}
