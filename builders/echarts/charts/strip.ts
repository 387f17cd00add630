import { isInPlot, type Rect } from '../../layout/canvas.js';
import { pixelOf } from '../../layout/geometry.js';
import { reportSwarm, swarmOf } from '../../layout/swarm.js';
import type { PointSeries } from '../../model/index.js';
import { paintAt } from '../../shared/series.js';
import { cartesian } from '../cartesian.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { addCustomMarks } from '../custom-marks.js';
import type { SeriesBuilder } from '../series-builder.js';

/** ECharts' own jitter keeps the size of dots, and falls back on chance where they have no room. */
const addDots: SeriesBuilder<PointSeries> = (series, context) => {
  const { panel, drawing } = context;
  const { id, point, positions, ends } = series;
  reportSwarm(panel, drawing.layout.plotRect(panel), drawing.context);
  const dotAt = (index: number, plot: Rect) => {
    const { offsets, scale } = swarmOf(panel, plot);
    const x = pixelOf(panel.frame.x, 'x', ends[index], plot);
    const y = pixelOf(panel.frame.y, 'y', positions[index], plot) + offsets.get(id)![index];
    return { center: { x, y }, radius: (paintAt(point, index).size * scale) / 2 };
  };
  addCustomMarks(
    series,
    {
      data: Array.from(ends, (end, i) => [positions[i], end]),
      shapes(index, plot) {
        const [dot, paint] = [dotAt(index, plot), paintAt(point, index)];
        const isShown = paint.visible !== false && isInPlot(plot, dot.center);
        return isShown ? [{ kind: 'circle', ...dot, fill: paint, stroke: paint.stroke }] : [];
      },
      body(index, plot) {
        const { center, radius } = dotAt(index, plot);
        return { x: center.x - radius, y: center.y - radius, width: 2 * radius, height: 2 * radius };
      },
      fillAt: (index) => paintAt(point, index),
    },
    context,
  );
};

export const draw: DrawChart = drawPanels(cartesian({ point: { add: addDots } }));
