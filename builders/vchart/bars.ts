import { barMetrics, growthOf, projector } from '../layout/geometry.js';
import { barRect } from '../layout/mark-shapes.js';
import type { BarSeries, BoxSeries, PointSeries } from '../model/index.js';
import { paintAt } from '../shared/series.js';
import { fillOf, PAINT_KEYS, strokeOf } from './paint.js';
import type { SeriesBuilder, SeriesContext } from './series-builder.js';
import { perView, type View } from './view.js';

/** Where a bar or a box stands across its category, from the corner of the plot. */
export function slotPlacer<Kind extends BarSeries | BoxSeries | PointSeries>({
  panel,
  shown,
}: SeriesContext<Kind>): (series: Kind, index: number, view: View) => { middle: number; thickness: number } {
  const metricsIn = perView((view) => {
    const plot = { ...view.plotOf(panel), x: 0, y: 0 };
    const slots = new Map(shown(view).series.map((one) => [one.id, 'slot' in one ? one.slot : undefined]));
    return { slots, project: projector(shown(view), plot), ...barMetrics(shown(view), plot) };
  });
  return ({ id, positions }, index, view) => {
    const { slots, project, thickness } = metricsIn(view);
    const spot = project({ x: positions[index], y: positions[index], slot: slots.get(id) });
    return { middle: panel.horizontal ? spot.y : spot.x, thickness };
  };
}

export const bars: SeriesBuilder<BarSeries> = (bundle, context) => {
  const { panel, drawing, seriesOf, rowsOf, add } = context;
  const [start, size] = panel.horizontal ? ['y', 'height'] : ['x', 'width'];
  const slotOf = slotPlacer(context);
  const spanOf = (series: BarSeries, index: number, view: View): [number, number] => {
    if (series.edges) {
      const { x, width } = barRect(series, index, panel, { ...view.plotOf(panel), x: 0 });
      return [x, width];
    }
    const { middle, thickness } = slotOf(series, index, view);
    return [middle - thickness / 2, thickness];
  };
  const style = drawing.encode([...PAINT_KEYS, 'cornerRadius', start, size], (row, view) => {
    const series = seriesOf(row);
    const paint = paintAt(series.bar, row.index);
    const [from, length] = spanOf(series, row.index, view);
    return {
      visible: paint.visible,
      ...fillOf(paint, paint.gradient ? growthOf(panel, row.value! < 0, series.secondary) : undefined),
      ...strokeOf(paint.stroke),
      cornerRadius: paint.radii,
      [start]: from,
      [size]: length,
    };
  });
  add(
    { type: 'bar', bar: { style, state: { hover: { opacity: 0.85 } } } },
    bundle.flatMap(rowsOf).filter(({ x, y }) => x !== null && y !== null),
  );
};
