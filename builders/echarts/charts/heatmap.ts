import type { HeatmapSeriesOption } from 'echarts';
import { atMost } from '../../layout/canvas.js';
import { stepOf } from '../../layout/geometry.js';
import { fitsInside, measureLabels, type PlacedLabel, withinLabelBudget } from '../../layout/label-plan.js';
import type { HeatmapPanel, HeatmapRow } from '../../model/index.js';
import { countOf } from '../../shared/panels.js';
import { addAxes } from '../axes.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { addDenseCells, isDenseGrid, LEAST_OUTLINED } from '../dense-cells.js';
import type { PanelBuilder } from '../drawing.js';
import { seriesLabels } from '../labels.js';
import { seriesMotion } from '../motion.js';
import { withItems } from '../series-items.js';

/** The cells that have a value, and for each its row and its index there. */
function cellsOf(rows: readonly HeatmapRow[]): {
  values: number[][];
  rowOf: Int32Array;
  indexOf: Int32Array;
} {
  const most = countOf(rows);
  const [rowOf, indexOf] = [new Int32Array(most), new Int32Array(most)];
  const values = new Array<number[]>(most);
  let cell = 0;
  for (let row = 0; row < rows.length; row++) {
    const { categories, y, values: own, count } = rows[row];
    for (let i = 0; i < count; i++) {
      if (Number.isNaN(own[i])) continue;
      rowOf[cell] = row;
      indexOf[cell] = i;
      values[cell++] = [categories[i], y, own[i]];
    }
  }
  values.length = cell;
  return { values, rowOf, indexOf };
}

/** One ECharts series for all rows. Its colours come from the visual map, which the legend adds. */
const heatmap: PanelBuilder<HeatmapPanel> = (panel, drawing) => {
  const { rows, frame, cell } = panel;
  const { plot, canvas } = drawing.layout;
  const size = { width: stepOf(frame.x, plot.width), height: stepOf(frame.y, plot.height) };
  const { xAxisIndex, yAxisIndex } = addAxes(panel, drawing);
  const common = { id: `cells ${panel.row}.${panel.column}`, xAxisIndex, yAxisIndex };
  if (!drawing.model.ramp) return;
  if (isDenseGrid(panel, size, drawing)) return addDenseCells(panel, size, common, drawing);

  const appearance = rows[0]?.labels;
  const room = appearance?.background
    ? size
    : { width: atMost(size.width, canvas), height: atMost(size.height, canvas) };
  const isLabelled = withinLabelBudget(rows);

  const { values, rowOf, indexOf } = cellsOf(rows);
  const texts = isLabelled
    ? rows.map((row) => new Map(measureLabels(row).map((one) => [one.index, one])))
    : [];
  const placed = (isLabelled ? values : []).flatMap((_, index): PlacedLabel | [] => {
    const label = texts[rowOf[index]].get(indexOf[index]);
    return label ? { ...label, index, side: 'inside' } : [];
  });
  // Only the short numbers of a grid would single out cells by chance, so they are judged by the longest.
  const longest = {
    width: placed.reduce((most, { size }) => Math.max(most, size.width), 0),
    height: placed[0]?.size.height ?? 0,
  };
  const { labelAt, ...labels } = seriesLabels({
    labels: appearance,
    placed: appearance?.hideOverlap && !fitsInside(longest, room) ? [] : placed,
    fillAt: (index) => ({ color: rows[rowOf[index]].colorAt(indexOf[index]), opacity: 1 }),
    fits: canvas.known ? undefined : (_, mark) => fitsInside(longest, mark),
  });
  const itemAt = (index: number): object | undefined => labelAt(index) && { label: labelAt(index) };
  drawing.addSeries(
    {
      type: 'heatmap',
      ...common,
      ...seriesMotion(drawing, panel, rows),
      ...labels,
      itemStyle: {
        borderColor: cell.stroke.color,
        borderWidth: Math.min(size.width, size.height) < LEAST_OUTLINED ? 0 : cell.stroke.width,
        borderRadius: cell.radius,
      },
      // ECharts' own 400 cells a frame would take seconds over a large grid.
      progressive: 5000,
      emphasis: { itemStyle: { shadowBlur: 6, shadowColor: cell.hoverShadow } },
      data: withItems({ values, markOf: (index) => index }, labels.label && itemAt),
    } as HeatmapSeriesOption,
    (dataIndex) => ({ panel, marks: rows[rowOf[dataIndex]], index: indexOf[dataIndex] }),
  );
};

export const draw: DrawChart = drawPanels(heatmap);
