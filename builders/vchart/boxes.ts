import { boxShapes, coreWidth } from '../layout/box-shapes.js';
import { type Shape, solid } from '../layout/shapes.js';
import type { BoxSeries, LinearAxis } from '../model/index.js';
import { paintAt } from '../shared/series.js';
import { slotPlacer } from './bars.js';
import { outlineOf } from './custom-marks.js';
import type { Part, Row } from './drawing.js';
import { fadeInAfterMarks } from './motion.js';
import { fillOf, PAINT_KEYS, strokeOf } from './paint.js';
import { POINT_KEYS, pointAttributes } from './points.js';
import type { SeriesBuilder, SeriesContext } from './series-builder.js';

/** VChart's box plot series decides its own widths and places, so a box is a floating bar with lines on it. */
export const boxes: SeriesBuilder<BoxSeries> = (bundle, context) => {
  const { panel, drawing, seriesOf, rowsOf, add } = context;
  const slotOf = slotPlacer(context);
  const boxOf = (row: Row): BoxSeries['boxes'][number] => seriesOf(row).boxes[row.index];
  const rows = bundle.flatMap(rowsOf).filter(boxOf);

  const style = drawing.encode([...PAINT_KEYS, 'x', 'width', 'cornerRadius'], (row, view) => {
    const paint = paintAt(seriesOf(row).box, row.index);
    const { middle, thickness } = slotOf(seriesOf(row), row.index, view);
    const isViolin = boxOf(row)?.outline !== undefined;
    const width = isViolin ? coreWidth(thickness) : thickness;
    return {
      visible: paint.visible,
      ...(isViolin
        ? { ...fillOf(solid(paint.whiskerColor)), stroke: false }
        : { ...fillOf(paint), ...strokeOf(paint.stroke) }),
      x: middle - width / 2,
      width,
      cornerRadius: paint.radii,
    };
  });
  add(
    {
      type: 'bar',
      stack: false,
      yField: 'q3',
      y2Field: 'q1',
      bar: { style },
      extensionMark: [
        ...(rows.some((row) => boxOf(row)!.outline) ? [lineMark('outline', context)] : []),
        lineMark('whiskers', context),
        lineMark('median', context),
      ],
    },
    rows.map((row) => {
      const { min, q1, median, q3, max } = boxOf(row)!;
      return { ...row, min, q1, median, q3, max };
    }),
  );

  const { min, max } = panel.frame.y as LinearAxis;
  const outliers = rows.flatMap((row) =>
    boxOf(row)!.outliers.flatMap(({ at }, outlier) =>
      at < min || at > max ? [] : { ...row, y: at, outlier },
    ),
  );
  const dots = drawing.encode([...POINT_KEYS, 'x'], (row, view) => {
    const paint = boxOf(row)?.outliers[row.outlier as number]?.paint;
    return paint ? { ...pointAttributes(paint), x: slotOf(seriesOf(row), row.index, view).middle } : {};
  });
  if (outliers.length > 0)
    add({ type: 'scatter', stack: false, point: { style: dots } }, outliers, 'outliers');
};

function lineMark(
  name: 'outline' | 'whiskers' | 'median',
  { id, panel, drawing, shown }: SeriesContext<BoxSeries>,
): Part {
  const style = drawing.encode(['path', ...PAINT_KEYS], ({ run, index }, view) => {
    const series = shown(view).series.find((one) => one.id === run) as BoxSeries | undefined;
    const shapes: Shape[] = series
      ? boxShapes(series, index, shown(view), { ...view.plotOf(panel), x: 0, y: 0 })
      : [];
    // The whiskers come before the box, and the median after it.
    const body = shapes.findIndex(({ kind }) => kind === 'rect');
    const lines = shapes
      .filter((_, i) => i < body === (name !== 'median'))
      .filter((shape) => shape.kind === (name === 'outline' ? 'polygon' : 'polyline')) as Extract<
      Shape,
      { points: unknown }
    >[];
    return {
      visible: lines.length > 0,
      path: lines.map(outlineOf).join('') || 'M0 0',
      ...(lines[0]?.fill ? fillOf(lines[0].fill) : { fill: false }),
      ...(lines[0] && strokeOf(lines[0].stroke!)),
    };
  });
  return {
    type: 'path',
    name,
    dataId: id,
    zIndex: name === 'outline' ? 299 : 301,
    interactive: false,
    ...fadeInAfterMarks(drawing),
    style,
  };
}
