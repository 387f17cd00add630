import type { Facets } from '../model/index.js';
import type { Size } from '../shared/text.js';
import type { Rect } from './canvas.js';
import { type ChartLayout, within } from './chart.js';
import { type GridCell, trackRect } from './panel-grid.js';
import { rectBetween, type Shape } from './shapes.js';

export function cellRect({ columns, rows }: GridCell, { grid, area }: ChartLayout, size: Size): Rect {
  const [first, last] = [0, 1].map((end) => trackRect(grid, [columns[end], rows[end]], within(area, size)));
  return rectBetween(first, { x: last.x + last.width, y: last.y + last.height });
}

/** A rule along each header shows which panels it spans. */
export function gridShapes(
  { header, outline }: Facets,
  layout: ChartLayout,
  size: Size,
): { lines: Shape[]; headers: Rect[] } {
  const cells = layout.grid.cells.filter(({ role }) => role === 'row' || role === 'column');
  const headers = cells.map((cell) => cellRect(cell, layout, size));
  const lines = headers.map(({ x, y, width, height }, i): Shape => {
    const [right, bottom] = [Math.round(x + width) - 2.5, Math.round(y + height) - 0.5];
    const points =
      cells[i].role === 'row'
        ? [
            { x: right, y },
            { x: right, y: y + height },
          ]
        : [
            { x, y: bottom },
            { x: x + width, y: bottom },
          ];
    return { kind: 'polyline', points, stroke: { color: header.ruleColor, width: 1, dash: [] } };
  });
  if (outline.width > 0)
    lines.push({ kind: 'rect', rect: within(layout.area, size), radii: outline.radius, stroke: outline });
  return { lines, headers };
}
