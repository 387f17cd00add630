import type { CustomSeriesOption } from 'echarts';
import type { Rect } from '../layout/canvas.js';
import { gridShapes } from '../layout/grid-shapes.js';
import type { Drawing } from './drawing.js';
import { elementOf, itemRenderer } from './custom-series.js';

/** The rules beside the headers of a grid of panels, its frame, and what a header shows under the pointer. */
export function addGridLines(drawing: Drawing): void {
  const { model, layout } = drawing;
  const { header, outline } = model.facets;
  if (
    model.panels.length === 0 ||
    (outline.width === 0 && layout.grid.cells.every(({ role }) => role === 'caption'))
  )
    return;
  const hoverable = (shape: Rect) => ({
    type: 'rect',
    shape,
    style: { fill: 'transparent' },
    emphasis: { style: { fill: header.hoverBackground } },
  });
  const headerCount = header.hoverBackground
    ? layout.grid.cells.filter(({ role }) => role === 'row' || role === 'column').length
    : 0;
  drawing.addSeries({
    type: 'custom',
    id: 'grid lines',
    coordinateSystem: 'none',
    // Under the matrix, which draws the headers' text.
    z: -60,
    silent: headerCount === 0,
    tooltip: { show: false },
    data: Array.from({ length: headerCount + 1 }, () => []),
    renderItem: itemRenderer(model.panels[0], drawing, (_, dataIndex, size) => {
      const { lines, headers } = gridShapes(model.facets, layout, size);
      return dataIndex === 0
        ? lines.map((shape) => elementOf(shape, drawing, size))
        : [hoverable(headers[dataIndex - 1])];
    }),
  } as CustomSeriesOption);
}
