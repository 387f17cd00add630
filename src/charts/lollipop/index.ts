import type { PointSeries } from '../../../builders/model/index.js';
import type { AxisChart } from '../../resolve/cartesian/panels.js';
import { asDots, pointMark } from '../../resolve/marks/point.js';
import { styledOf } from '../../resolve/marks/series.js';
import { matchEntries, paintMarks } from '../../resolve/style/entries.js';
import { linePaint } from '../../resolve/style/paints.js';
import { alongAxis } from '../common/along-axis.js';
import type { ChartDefinition } from '../definition.js';

/** A lollipop: points that stand on stems, side by side like bars. */
const dotsOnStems: AxisChart = {
  mark: pointMark(asDots),
  stacking: 'group',
  grounded: true,
  finish({ layers, series }, context) {
    (series as PointSeries[]).forEach((one, layer) => {
      const { color, point, values } = one;
      const styled = {
        ...styledOf(layers[layer], context),
        color,
        colorAt: point.at && ((i: number) => point.at!(i).color),
      };
      const entries = matchEntries(context.options.lineStyle, styled, context.selections);
      one.stem = paintMarks(entries, styled, (entry, own) => linePaint(entry, own, 2));
      one.slot = layers[layer].slot;
      one.facing = Int8Array.from(values, (value) => (value < 0 ? -1 : 1));
    });
    return [];
  },
};

export const lollipop: ChartDefinition = {
  name: 'lollipop',
  titles: ['Lollipop chart', '棒棒糖图'],
  ...alongAxis(dotsOnStems),
  color: { bySign: true },
};
