import type { PointPaint, PointSeries } from '../model/index.js';
import type { Part } from './drawing.js';
import { fillOf, PAINT_KEYS, paintAt, strokeOf } from './paint.js';
import type { SeriesBuilder } from './series-builder.js';

export const POINT_KEYS = [...PAINT_KEYS, 'size'];

export const pointAttributes = (paint: PointPaint, visible = paint.visible ?? true): Part => ({
  visible,
  ...fillOf(paint),
  ...strokeOf(paint.stroke),
  size: paint.size,
});

export const points: SeriesBuilder<PointSeries> = (bundle, { drawing, seriesOf, rowsOf, add }) => {
  const style = drawing.encode(POINT_KEYS, (row) => {
    const { point, sizes } = seriesOf(row);
    const paint = paintAt(point, row.index);
    // A style that sets a point's size beats the size measure.
    const size = sizes && paint.size === point.base.size ? sizes[row.index] : paint.size;
    return { ...pointAttributes(paint), size };
  });
  add(
    { type: 'scatter', zIndex: 2, point: { style, state: { hover: { fillOpacity: 1 } } } },
    bundle.flatMap(rowsOf).filter(({ x, y }) => x !== null && y !== null),
  );
};
