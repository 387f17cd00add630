import { boxShapes } from '../../layout/box-shapes.js';
import { projector } from '../../layout/geometry.js';
import { topOf } from '../../layout/label-plan.js';
import { rectBetween } from '../../layout/shapes.js';
import type { BoxSeries } from '../../model/index.js';
import { paintAt } from '../../shared/series.js';
import { cartesian } from '../cartesian.js';
import { type DrawChart, drawPanels } from '../chart.js';
import { addCustomMarks } from '../custom-marks.js';
import type { SeriesBuilder } from '../series-builder.js';

const addBoxes: SeriesBuilder<BoxSeries> = (series, context) =>
  addCustomMarks(
    series,
    {
      data: series.boxes.map((box, i) => {
        // Every outlier is drawn; the data holds the outermost ones, so that it stays a small table.
        const outliers = box?.outliers.map(({ at }) => at) ?? [];
        const listed = outliers.length > 20 ? [...outliers.slice(0, 10), ...outliers.slice(-10)] : outliers;
        return box ? [series.positions[i], box.min, box.q1, box.median, box.q3, box.max, ...listed] : [];
      }),
      shapes: (index, plot) => boxShapes(series, index, context.panel, plot),
      body(index, plot) {
        const box = series.boxes[index]!;
        const [low, high] = [box.min, topOf(box)].map((y) =>
          projector(context.panel, plot)({ x: series.positions[index], y, slot: series.slot }),
        );
        return rectBetween(low, high);
      },
      fillAt: (index) => paintAt(series.box, index),
    },
    context,
  );

export const draw: DrawChart = drawPanels(cartesian({ box: { add: addBoxes } }));
