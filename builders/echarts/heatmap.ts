import type { HeatmapSeriesOption } from 'echarts';
import { atMost } from '../layout/canvas.js';
import { stepOf } from '../layout/geometry.js';
import { fitsInside, measureLabels, type PlacedLabel, withinLabelBudget } from '../layout/label-plan.js';
import type { HeatmapPanel } from '../model/index.js';
import { cartesianFrame } from './axes.js';
import type { PanelBuilder } from './drawing.js';
import { seriesLabels } from './labels.js';
import { seriesMotion } from './motion.js';
import { withItems } from './series-data.js';

/** One ECharts series for all rows. Its colours come from the visual map, which the legend adds. */
export const heatmap: PanelBuilder<HeatmapPanel> = (panel, drawing) => {
  const { rows, frame, cell } = panel;
  const { plot, canvas } = drawing.layout;
  const size = { width: stepOf(frame.x, plot.width), height: stepOf(frame.y, plot.height) };
  const look = rows[0]?.labels;
  const room = look?.background
    ? size
    : { width: atMost(size.width, canvas), height: atMost(size.height, canvas) };
  const isLabelled = withinLabelBudget(rows);

  const values: number[][] = [];
  const [rowOf, indexOf]: number[][] = [[], []];
  const placed: PlacedLabel[] = [];
  rows.forEach((row, place) => {
    const texts = new Map(isLabelled ? measureLabels(row).map((label) => [label.index, label]) : []);
    for (let i = 0; i < row.count; i++) {
      if (Number.isNaN(row.values[i])) continue;
      const label = texts.get(i);
      if (label) placed.push({ ...label, index: values.length, side: 'inside' });
      values.push([row.categories[i], row.y, row.values[i]]);
      rowOf.push(place);
      indexOf.push(i);
    }
  });
  // Only the short numbers of a grid would single out cells by chance, so they are judged by the longest.
  const longest = {
    width: Math.max(0, ...placed.map(({ size }) => size.width)),
    height: placed[0]?.size.height ?? 0,
  };
  const { labelAt, ...labels } = seriesLabels({
    labels: look,
    placed: look?.hideOverlap && !fitsInside(longest, room) ? [] : placed,
    fillAt: (index) => ({ color: rows[rowOf[index]].colorAt(indexOf[index]), opacity: 1 }),
    fits: canvas.known ? undefined : (_, mark) => fitsInside(longest, mark),
  });
  const itemAt = (index: number): object | undefined => labelAt(index) && { label: labelAt(index) };
  const { xAxisIndex, yAxisIndex } = cartesianFrame(panel, drawing);
  if (!drawing.model.ramp) return;
  drawing.addSeries(
    {
      type: 'heatmap',
      id: `cells ${panel.row}.${panel.column}`,
      xAxisIndex,
      yAxisIndex,
      ...seriesMotion(drawing, panel, rows),
      ...labels,
      itemStyle: {
        borderColor: cell.stroke.color,
        borderWidth: Math.min(size.width, size.height) < 6 ? 0 : cell.stroke.width,
        borderRadius: cell.radius,
      },
      emphasis: { itemStyle: { shadowBlur: 6, shadowColor: cell.hoverShadow } },
      data: withItems({ values, markOf: (index) => index }, labels.label && itemAt),
    } as HeatmapSeriesOption,
    (dataIndex) => ({ panel, marks: rows[rowOf[dataIndex]], index: indexOf[dataIndex] }),
  );
};
