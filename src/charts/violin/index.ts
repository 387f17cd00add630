import type { BoxSeries } from '../../../builders/model/index.js';
import { samplesOf } from '../../reshape/samples.js';
import { measureAt, rowsAt } from '../../reshape/series-data.js';
import type { AxisChart } from '../../resolve/cartesian/panels.js';
import { kernelDensity } from '../../stats/density.js';
import { boxesAlongAxis } from '../box-plot/index.js';
import type { ChartDefinition } from '../definition.js';

/** The points on each side of an outline. */
const STEPS = 80;

/** A violin: a box inside the outline of its samples' density. Each is as wide as its place allows. */
const outlines: Partial<AxisChart> = {
  needs: {
    isMet: (layers) =>
      layers.some(({ data, boxes }) =>
        data.buckets.some(
          (_, i) => rowsAt(data, i).length > 1 || (boxes?.[i] && boxes[i].min < boxes[i].max),
        ),
      ),
    message:
      'A violin needs raw samples, several rows to a category. Each category here has one row, so no outline is drawn.',
  },
  finish({ layers, series, y }, { reshaped, options }) {
    const isLog = y.axis.kind === 'log';
    const [forth, back] = isLog ? [Math.log, Math.exp] : [Number, Number];
    (series as BoxSeries[]).forEach(({ boxes }, layer) =>
      boxes.forEach((box, i) => {
        const { data } = layers[layer];
        const { id, encoding } = measureAt(data, i);
        if (!box || (encoding === 'median' && reshaped.plan.on('q1').length > 0)) return;
        const samples = samplesOf(id, reshaped.source, rowsAt(data, i))
          .filter((value) => !isLog || value > 0)
          .map((value) => forth(value));
        const [least, most] = [samples[0], samples.at(-1)!];
        if (least === most) return;
        // A far outlier leaves few even steps where the samples are, so some steps follow the samples.
        const stops = Array.from({ length: STEPS + 1 }, (_, step) =>
          step % 4 === 2
            ? samples[Math.floor((samples.length * step) / STEPS)]
            : least + ((most - least) * step) / STEPS,
        ).sort((a, b) => a - b);
        const widths = stops.map(kernelDensity(samples));
        const widest = Math.max(...widths);
        box.outline = stops.map((stop, step) => ({ at: y.locate(back(stop)), width: widths[step] / widest }));
        // The outline already reaches them.
        if (!options.outlierStyle) box.outliers = [];
      }),
    );
    return [];
  },
};

export const violin: ChartDefinition = {
  name: 'violin',
  titles: ['Violin plot', '小提琴图'],
  defaults: { yAxis: { zero: false }, boxMaxWidth: 140 },
  ...boxesAlongAxis(outlines),
};
