import { pixelOf, stepOf } from '../../layout/geometry.js';
import { fitsInside, measureLabels, withinLabelBudget } from '../../layout/label-plan.js';
import { solid } from '../../layout/shapes.js';
import type { HeatmapPanel } from '../../model/index.js';
import type { Size } from '../../shared/text.js';
import { addAxes } from '../axes.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { addShapes, LAYERS, rectOutline } from '../custom-marks.js';
import type { PanelBuilder } from '../drawing.js';
import { centered, type LabelShape, labelShape } from '../labels.js';
import { seriesMotion } from '../motion.js';
import { STROKE_KEYS, strokeOf } from '../paint.js';
import { addRegion, idOf } from '../placement.js';
import { perView, type View } from '../view.js';

const cellSize = (panel: HeatmapPanel, view: View): Size => ({
  width: stepOf(panel.frame.x, view.plotOf(panel).width),
  height: stepOf(panel.frame.y, view.plotOf(panel).height),
});

const heatmap: PanelBuilder<HeatmapPanel> = (panel, drawing) => {
  const { rows, cell } = panel;
  const byId = new Map(rows.map((row) => [row.id, row]));
  const styleIn = perView((view) => {
    const { width, height } = cellSize(panel, view);
    const isTiny = Math.min(width, height) < 6;
    const stroke = strokeOf({ ...cell.stroke, width: isTiny ? 0 : cell.stroke.width });
    if (isTiny || cell.radius === 0) return { ...stroke, shape: 'rect', size: [width, height] };
    // A cell is a symbol, and only one with an outline of its own has round corners. That is scaled to its longer side.
    const outline = rectOutline({ x: -width / 2, y: -height / 2, width, height }, cell.radius);
    return { ...stroke, shape: outline, size: Math.max(width, height) };
  });
  const style = {
    fill: ({ run, index }: { run: string; index: number }) => byId.get(run)?.colorAt(index),
    ...drawing.encode([...STROKE_KEYS, 'shape', 'size'], (_, view) => styleIn(view)),
  };
  const values = rows.flatMap((row) => {
    const rowAt = drawing.rowMaker(panel, row);
    return Array.from(row.categories, (x, index) => Object.assign(rowAt(index), { x, y: row.y }));
  });
  drawing.addSeries(
    {
      type: 'heatmap',
      id: idOf(panel, 'cells'),
      regionId: addRegion(panel, drawing),
      xField: 'x',
      yField: 'y',
      valueField: 'value',
      ...seriesMotion('heatmap', panel, drawing),
      cell: { style, state: { hover: { shadowBlur: 6, shadowColor: cell.hoverShadow, zIndex: 1 } } },
    },
    values.filter(({ value }) => value !== null),
  );
  addAxes(panel, drawing);
  if (withinLabelBudget(rows))
    addShapes(idOf(panel, 'labels'), LAYERS.text, drawing, (view) => cellLabels(panel, view));
};

function cellLabels(panel: HeatmapPanel, view: View): LabelShape[] {
  const { rows, frame } = panel;
  const [plot, size] = [view.plotOf(panel), cellSize(panel, view)];
  const [low, high] = view.range ?? [-Infinity, Infinity];
  // Only the short numbers of a grid would single out cells by chance, so all must fit.
  if (
    rows[0]?.labels?.hideOverlap &&
    !rows.flatMap(measureLabels).every((label) => fitsInside(label.size, size))
  )
    return [];
  return rows.flatMap((row) =>
    measureLabels(row)
      .filter(({ index }) => row.values[index] >= low && row.values[index] <= high)
      .map((label) => {
        const x = pixelOf(frame.x, 'x', row.categories[label.index], plot);
        const box = centered({ x, y: pixelOf(frame.y, 'y', row.y, plot) }, label.size);
        return labelShape(row.labels!, { ...label, side: 'inside' }, box, solid(row.colorAt(label.index)));
      }),
  );
}

export const draw: DrawChart = drawPanels(heatmap);
