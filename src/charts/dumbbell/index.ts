import { linkOf, marksByCategory, needsPairs, spanOf } from '../../resolve/cartesian/links.js';
import type { AxisChart } from '../../resolve/cartesian/panels.js';
import { asDots, pointMark } from '../../resolve/marks/point.js';
import { alongAxis } from '../common/along-axis.js';
import type { ChartDefinition } from '../definition.js';

/** A dumbbell: a line from each category's lowest point to its highest. */
const linkedDots: AxisChart = {
  mark: pointMark(asDots),
  stacking: 'none',
  horizontal: true,
  needs: needsPairs('A dumbbell'),
  finish: (plot, context) =>
    [...marksByCategory(plot.layers).values()].flatMap((marks) => {
      const span = spanOf(marks, plot.series);
      const appearance = { color: context.theme.axisLineColor, width: 3 };
      return span.length > 1 ? linkOf([span[0], span.at(-1)!], appearance, plot, context) : [];
    }),
};

export const dumbbell: ChartDefinition = {
  name: 'dumbbell',
  titles: ['Dumbbell chart', '哑铃图'],
  defaults: { xAxis: { zero: false }, yAxis: { line: { visible: false } } },
  ...alongAxis(linkedDots),
};
