import type { CustomSeriesOption, CustomSeriesRenderItemReturn } from 'echarts';
import type { Rect } from '../../layout/canvas.js';
import { within } from '../../layout/chart.js';
import {
  CELL_PADDING,
  fitTable,
  pictureRect,
  type FittedCell,
  NOTE_HEIGHT,
  type TableFit,
} from '../../layout/table-fit.js';
import { barRects } from '../../layout/table-grid.js';
import type { TableCell, TableModel } from '../../model/index.js';
import { lineHeight, shorten, type Size } from '../../shared/text.js';
import { tooltipHtml } from '../../shared/tooltip-html.js';
import { sum } from '../../shared/utils.js';
import { type DrawChart, drawChart } from '../chart.js';
import { elementOf } from '../custom-series.js';
import { type Component, Drawing } from '../drawing.js';
import { defuse } from '../finish.js';
import { fontOf } from '../paint.js';

type Matrix = Component<'matrix'>;
type MatrixCell = NonNullable<NonNullable<Matrix['body']>['data']>[number];

/** ECharts draws a cell's text one above the cell, so bars go in between. */
const [CELL_Z, BAR_Z, OUTLINED_Z] = [25, 25.5, 25.25];
const MATRIX_Z = -50;

/** Where the size is not known, the option holds a table for each of these, and ECharts picks the largest that fits. */
const WIDTHS = [320, 480, 600, 800, 1100, 1400];
const HEIGHTS = [240, 320, 400, 500, 600, 800];

/** A table as it fits a canvas of at least some size. */
interface Step {
  fit: TableFit;
  room: Rect;
  minWidth: number;
  minHeight: number;
}

function addTable(model: TableModel, drawing: Drawing): void {
  const { canvas, inner } = drawing.layout;
  // Fitting asks for the same cells many times.
  const made: TableCell[][] = [];
  const table: TableModel = {
    ...model,
    cell: (row, column) => ((made[row] ??= [])[column] ??= model.cell(row, column)),
  };
  const stepAt = (size: Size, minWidth = 0, minHeight = 0): Step => {
    const room = within(inner, size);
    return { fit: fitTable(table, room), room, minWidth, minHeight };
  };
  const usual = stepAt(canvas);
  reportHidden(table, usual.fit, drawing);

  const steps = canvas.known ? [] : distinctSteps(table, stepAt);
  // A table that is the same at every size needs no choice; the shares of the narrowest hold at all of them.
  const base = steps.length === 1 ? steps[0] : usual;
  const hasBars = [usual, ...steps].some(({ fit }) => fit.cells.some(hasShapes));
  const matrixFor = ({ fit, room }: Step): Matrix => matrixOf(table, fit, room, drawing);
  const barsFor = ({ fit, room }: Step): CustomSeriesOption => barSeries(table, fit, room, drawing);
  drawing.option.matrix = matrixFor(base);
  if (hasBars) drawing.addSeries(barsFor(base));
  if (steps.length > 1) {
    drawing.option.media = steps.map((step) => ({
      query: { minWidth: step.minWidth, minHeight: step.minHeight },
      option: { matrix: matrixFor(step), ...(hasBars && { series: [barsFor(step)] }) },
    }));
  }
}

/** The sizes at which the table differs from what a smaller one gives. ECharts uses the last that fits. */
function distinctSteps(
  { look }: TableModel,
  stepAt: (size: Size, minWidth: number, minHeight: number) => Step,
): Step[] {
  const steps: (Step & { key: string })[] = [];
  for (const [column, width] of WIDTHS.entries()) {
    for (const [row, height] of HEIGHTS.entries()) {
      const step = stepAt({ width, height }, column && width, row && height);
      const { cells, heights, widths, rigid, hiddenRows } = step.fit;
      const key = JSON.stringify([cells.map(({ lines }) => lines), heights, rigid.includes(true) && widths]);
      // Once every row is shown, a taller canvas changes nothing.
      const isLast = hiddenRows === 0 && look.heights !== 'fill';
      const inForce = steps.findLast(({ minHeight }) => isLast || minHeight <= height);
      if (inForce?.key !== key || inForce.minHeight > height) steps.push({ ...step, key });
      if (isLast) break;
    }
  }
  return steps;
}

function reportHidden(
  table: TableModel,
  { hiddenRows, hiddenColumns }: TableFit,
  { context }: Drawing,
): void {
  const { width, height } = context.canvas;
  const parts = [
    hiddenRows > 0 && `${hiddenRows} of ${table.rowCount} rows`,
    hiddenColumns > 0 && `${hiddenColumns} of ${table.columns.length} columns`,
  ].filter(Boolean);
  if (parts.length === 0) return;
  context.warn(
    'no-room',
    'dataset',
    `At ${width} × ${height} px there is no room for ${parts.join(' and ')}, which are left out. Build for a larger size, set "page", or mount the table, which scrolls.`,
  );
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
      !text || lines.at(-1)?.endsWith('…') === false ? [] : [[`${x},${y}`, text]],
    ),
  );
  return {
    ...layout.inner,
    z: MATRIX_Z,
    x: { show: false, data: widths.map((width, x) => ({ value: `${x}`, size: sizeOf(width, x) })) },
    y: { show: false, data: heights.map((size, y) => ({ value: `${y}`, size })) },
    backgroundStyle: { borderWidth: 0 },
    tooltip:
      model.tooltip && shortened.size > 0
        ? {
            show: true,
            formatter(params) {
              const name = shortened.get(String((params as { xyLocator?: number[] }).xyLocator));
              return name ? tooltipHtml([{ title: '', lines: [{ name, value: '' }] }], model.tooltip!) : '';
            },
          }
        : { show: false },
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

const hasShapes = ({ bar, picture }: FittedCell): boolean => (bar ?? picture) !== undefined;

/** What cells hold beside their text: progress bars, sparklines and pairs. */
function barSeries({ look }: TableModel, fit: TableFit, room: Rect, drawing: Drawing): CustomSeriesOption {
  const { inner, canvas } = drawing.layout;
  const cells = fit.cells.filter(hasShapes);
  return {
    type: 'custom',
    coordinateSystem: 'none',
    silent: true,
    z: MATRIX_Z,
    data: cells.map(({ value }) => value as number),
    renderItem({ dataIndex }, api) {
      const { x, y, bar, picture, value } = cells[dataIndex];
      const stretch = canvas.known ? 1 : (api.getWidth() - inner.left - inner.right) / room.width;
      const widths = fit.widths.map((width, i) => (fit.rigid[i] ? width : width * stretch));
      const [left, top] = [room.x + sum(widths.slice(0, x)), room.y + sum(fit.heights.slice(0, y))];
      const size = { width: widths[x], height: fit.heights[y] };
      const rects = bar ? barRects(bar, value as number, look.bar, size) : [];
      const shapes = picture?.shapes(pictureRect(picture, size)) ?? [];
      return {
        type: 'group',
        children: [
          ...rects.map(({ color, opacity, ...shape }) => ({
            type: 'rect',
            z2: BAR_Z,
            shape: { ...shape, x: left + shape.x, y: top + shape.y },
            style: { fill: color, opacity },
          })),
          ...shapes.map((shape) => ({
            ...elementOf(shape, drawing, size),
            type: shape.kind,
            x: left,
            y: top,
            z2: BAR_Z,
          })),
        ],
      } as CustomSeriesRenderItemReturn;
    },
  };
}

export const draw: DrawChart = (model, context) =>
  drawChart(new Drawing(model, context), (drawing) => model.table && addTable(model.table, drawing));
