import type { Panel } from '../model/index.js';
import { fixedLength } from '../layout/panel-grid.js';
import type { Drawing } from './drawing.js';
import { defuse } from './finish.js';
import { fontOf } from './paint.js';

export interface Placement {
  left: number;
  right: number;
  top: number;
  bottom: number;
  coordinateSystem?: 'matrix';
  coord?: [number, number];
}

/** A lone panel without headers is placed by its margins alone, which spares its users the matrix component. */
const needsMatrix = ({ model, layout }: Drawing): boolean =>
  model.panels.length > 1 || layout.grid.cells.length > 0;

/** The keys that put a grid or a series on a panel's plot. */
export function placementOf(panel: Panel, drawing: Drawing, alwaysMatrix = false): Placement {
  const { area, grid } = drawing.layout;
  const [column, row] = grid.trackOf(panel);
  if (alwaysMatrix || needsMatrix(drawing)) {
    drawing.option.matrix ??= matrixOf(drawing);
    return { coordinateSystem: 'matrix', coord: [column, row], left: 0, right: 0, top: 0, bottom: 0 };
  }
  return {
    left: area.left + fixedLength(grid.columns.slice(0, column)),
    right: area.right + fixedLength(grid.columns.slice(column)),
    top: area.top + fixedLength(grid.rows.slice(0, row)),
    bottom: area.bottom + fixedLength(grid.rows.slice(row)),
  };
}

/** The layout's tracks, with its headers as merged cells of the body. */
function matrixOf({ model, layout: { area, grid } }: Drawing): Drawing['option']['matrix'] {
  const { header } = model.facets;
  const dimension = (tracks: readonly (number | undefined)[]) => ({
    show: false,
    data: tracks.map((size, i) => ({ value: String(i), size })),
  });
  return {
    ...area,
    x: dimension(grid.columns),
    y: dimension(grid.rows),
    backgroundStyle: { borderWidth: 0 },
    body: {
      silent: true,
      itemStyle: { borderWidth: 0 },
      label: { padding: 0, overflow: 'truncate' },
      data: grid.cells.map(({ text, style, role, columns, rows }) => ({
        value: defuse(text),
        coord: [[...columns], [...rows]],
        mergeCells: true,
        label: fontOf(style),
        itemStyle: role === 'row' || role === 'column' ? { color: header.background } : undefined,
      })),
    },
  };
}
