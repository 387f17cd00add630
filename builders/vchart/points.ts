import { headRect, lollipopShapes } from '../layout/lollipop-shapes.js';
import { reportSwarm, swarmOf } from '../layout/swarm.js';
import type { PointPaint, PointSeries } from '../model/index.js';
import { uniqueNamer } from '../shared/names.js';
import { paintAt } from '../shared/series.js';
import { slotPlacer } from './bars.js';
import type { Part, Row } from './drawing.js';
import { fadeInAfterMarks } from './motion.js';
import { fillOf, PAINT_KEYS, STROKE_KEYS, strokeOf } from './paint.js';
import type { SeriesBuilder } from './series-builder.js';

export const POINT_KEYS = [...PAINT_KEYS, 'size'];

export const pointAttributes = (paint: PointPaint, visible = paint.visible ?? true): Part => ({
  visible,
  ...fillOf(paint),
  ...strokeOf(paint.stroke),
  size: paint.size,
});

export const points: SeriesBuilder<PointSeries> = (bundle, context) => {
  const { drawing, seriesOf, rowsOf, add } = context;
  if (bundle[0].stem) return lollipops(bundle, context);
  if (bundle[0].swarms) return swarm(bundle, context);
  const style = drawing.encode(POINT_KEYS, (row) => {
    const { point, sizes } = seriesOf(row);
    const paint = paintAt(point, row.index);
    // A style that sets a point's size beats the size measure.
    const size = sizes && paint.size === point.base.size ? sizes[row.index] : paint.size;
    return { ...pointAttributes(paint), size };
  });
  const rows = bundle.flatMap(rowsOf).filter(isPlaced);
  const isKeyed = bundle[0].keys !== undefined;
  const unique = uniqueNamer();
  if (isKeyed) for (const row of rows) row.key = unique(seriesOf(row).keys![row.index]);
  add(
    {
      type: 'scatter',
      zIndex: 2,
      dataKey: isKeyed ? 'key' : undefined,
      point: { style, state: { hover: { fillOpacity: 1 } } },
    },
    rows,
  );
};

const isPlaced = ({ x, y }: Row): boolean => x !== null && y !== null;

const swarm: SeriesBuilder<PointSeries> = (bundle, context) => {
  const { panel, drawing, shown, seriesOf, rowsOf, add } = context;
  const slotOf = slotPlacer(context);
  reportSwarm(panel, drawing.layout.plotRect(panel), drawing.context);
  const style = drawing.encode([...POINT_KEYS, 'y'], (row, view) => {
    const series = seriesOf(row);
    const paint = paintAt(series.point, row.index);
    const { offsets, scale } = swarmOf(shown(view), view.plotOf(panel));
    const y = slotOf(series, row.index, view).middle + (offsets.get(series.id)?.[row.index] ?? 0);
    return { ...pointAttributes(paint), size: paint.size * scale, y };
  });
  add({ type: 'scatter', stack: false, point: { style } }, bundle.flatMap(rowsOf).filter(isPlaced));
};

const lollipops: SeriesBuilder<PointSeries> = (bundle, context) => {
  const { id, panel, drawing, shown, seriesOf, rowsOf, add } = context;
  const slotOf = slotPlacer(context);
  const style = drawing.encode([...POINT_KEYS, 'x'], (row, view) => ({
    ...pointAttributes(paintAt(seriesOf(row).point, row.index)),
    size: headRect(seriesOf(row), row.index, shown(view), view.plotOf(panel)).width,
    x: slotOf(seriesOf(row), row.index, view).middle,
  }));
  const stem = drawing.encode(['visible', 'x', 'x1', 'y', 'y1', ...STROKE_KEYS], (row, view) => {
    const [line] = lollipopShapes(seriesOf(row), row.index, shown(view), { ...view.plotOf(panel), y: 0 });
    if (line?.kind !== 'polyline') return { visible: false };
    const x = slotOf(seriesOf(row), row.index, view).middle;
    return { visible: true, x, x1: x, y: line.points[0].y, y1: line.points[1].y, ...strokeOf(line.stroke!) };
  });
  const stems = {
    type: 'rule',
    name: 'stems',
    dataId: id,
    zIndex: 299,
    interactive: false,
    ...fadeInAfterMarks(drawing),
    style: stem,
  };
  add(
    { type: 'scatter', stack: false, point: { style }, extensionMark: [stems] },
    bundle.flatMap(rowsOf).filter(isPlaced),
  );
};
