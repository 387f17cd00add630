import type { ScatterSeriesOption } from 'echarts';
import type { HeatmapPanel } from '../model/index.js';
import { colorAlong } from '../shared/color.js';
import { countOf } from '../shared/panels.js';
import type { Size } from '../shared/text.js';
import type { Drawing } from './drawing.js';
import { MANY } from './series-builder.js';

/** Cells narrower or lower than this, in pixels, have no outline. */
export const LEAST_OUTLINED = 6;

/** Neighbours among this many shades of a ramp cannot be told apart. */
const SHADES = 64;

/** Dense cells have a fixed cell size, and neither a brush nor the legend's handles can pick cells out of it. */
export function isDenseGrid({ rows }: HeatmapPanel, cell: Size, { mayThin, model }: Drawing): boolean {
  const isPicked = model.interaction?.brush !== undefined || model.legend?.handleColor !== undefined;
  const isLabelled = rows.some(({ labels }) => labels?.selective);
  const isFine = Math.min(cell.width, cell.height) < LEAST_OUTLINED;
  return mayThin && isFine && !isPicked && !isLabelled && countOf(rows) >= MANY * 10;
}

/**
 * Draws a heatmap's cells as one shape for each shade, where ECharts' own series makes an object of each cell.
 * The highest shades are on top, so a cell of less than a pixel is not lost under its lower neighbours.
 */
export function addDenseCells(
  panel: HeatmapPanel,
  cell: Size,
  common: Pick<ScatterSeriesOption, 'id' | 'xAxisIndex' | 'yAxisIndex'>,
  drawing: Drawing,
): void {
  const { rows } = panel;
  const { min, max, stops } = drawing.model.ramp!;
  const shadeOf = (value: number): number =>
    min < max ? Math.round(((value - min) / (max - min)) * (SHADES - 1)) : SHADES - 1;
  // For each shade: a row, an index in it, a row, an index, and so on.
  const shades = Array.from({ length: SHADES }, (): number[] => []);
  rows.forEach(({ values, count }, row) => {
    for (let i = 0; i < count; i++) if (!Number.isNaN(values[i])) shades[shadeOf(values[i])].push(row, i);
  });
  shades.forEach((cells, shade) => {
    if (cells.length === 0) return;
    const data = new Float64Array((cells.length / 2) * 3);
    for (let from = 0, to = 0; from < cells.length; from += 2) {
      const { categories, y, values } = rows[cells[from]];
      data[to++] = categories[cells[from + 1]];
      data[to++] = y;
      data[to++] = values[cells[from + 1]];
    }
    drawing.addSeries(
      {
        type: 'scatter',
        ...common,
        id: `${common.id} ${shade}`,
        large: true,
        largeThreshold: 0,
        progressive: 0,
        symbol: 'rect',
        // Cells overlap a little, or the background would show in the seams.
        symbolSize: [cell.width, cell.height].map((side) => Math.max(1, side + 0.5)),
        itemStyle: { color: colorAlong(stops, shade / (SHADES - 1)), opacity: 1 },
        dimensions: ['x', 'y', 'value'],
        encode: { x: 0, y: 1 },
        data,
      } as unknown as ScatterSeriesOption,
      (dataIndex) => ({ panel, marks: rows[cells[dataIndex * 2]], index: cells[dataIndex * 2 + 1] }),
    );
  });
}
