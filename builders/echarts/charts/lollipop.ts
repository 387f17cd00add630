import { headRect, lollipopShapes } from '../../layout/lollipop-shapes.js';
import type { PointSeries } from '../../model/index.js';
import { paintAt } from '../../shared/series.js';
import { cartesian } from '../cartesian.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { addCustomMarks } from '../custom-marks.js';
import type { SeriesBuilder } from '../series-builder.js';

const addLollipops: SeriesBuilder<PointSeries> = (series, context) =>
  addCustomMarks(
    series,
    {
      data: Array.from(series.lengths, (length, i) => [series.positions[i], length]),
      shapes: (index, plot) => lollipopShapes(series, index, context.panel, plot),
      body: (index, plot) => headRect(series, index, context.panel, plot),
      fillAt: (index) => paintAt(series.point, index),
    },
    context,
  );

export const draw: DrawChart = drawPanels(cartesian({ point: { add: addLollipops } }));
