import { type Direction, growthOf, pixelOf, projector } from '../layout/geometry.js';
import { shownPoints } from '../layout/line-points.js';
import type { Shape } from '../layout/shapes.js';
import type { CartesianPanel, LineSeries, PointPaint } from '../model/index.js';
import { heldOn, narrowsAt, paintAt } from '../shared/series.js';
import { range } from '../shared/utils.js';
import { addBands } from './bands.js';
import type { Drawing, Part, Row } from './drawing.js';
import { fillOf, STROKE_KEYS, strokeOf } from './paint.js';
import { POINT_KEYS, pointAttributes } from './points.js';
import { MANY, type SeriesBuilder, type SeriesContext } from './series-builder.js';
import { addShapes, LAYERS } from './custom-marks.js';
import { perView, type View } from './view.js';

export function lineAttributes({ line, area }: LineSeries, fadeTo: Direction): Part {
  return {
    ...strokeOf(line),
    strokeOpacity: line.visible ? line.opacity : 0,
    curveType: line.smooth ? 'monotoneX' : 'linear',
    ...(area?.visible ? fillOf(area, area.gradient ? fadeTo : undefined) : { fill: false }),
  };
}

/** The line and the area of a VChart series. Both look the same all along, so each is worked out once a series. */
export function lineMarks(
  bundle: readonly LineSeries[],
  drawing: Drawing,
  attributesOf: (series: LineSeries, view: View) => Part,
): { line: Part; area: Part } {
  const stylesIn = perView((view) => new Map(bundle.map((one) => [one.id, attributesOf(one, view)])));
  const encode = (keys: string[]): Part =>
    drawing.encode(keys, ({ run }, view) => stylesIn(view).get(run) ?? {});
  return {
    line: {
      style: {
        ...encode([...STROKE_KEYS, 'strokeOpacity', 'curveType']),
        lineJoin: 'round',
        lineCap: 'butt',
      },
    },
    area: {
      visible: bundle[0].area !== undefined,
      interactive: false,
      style: encode(['fill', 'fillOpacity']),
    },
  };
}

export const lines: SeriesBuilder<LineSeries> = (bundle, context) => {
  const { panel, drawing, seriesOf, rowsOf, add } = context;
  addBands(bundle, context);
  const { line, area } = lineMarks(bundle, drawing, (series, view) => {
    const isBelow = series.ends.every((end) => !(end > 0));
    const appearance = lineAttributes(series, growthOf(panel, isBelow, series.secondary));
    if (!series.split) return appearance;
    const paint = splitPaint(series, panel, view);
    return { ...appearance, stroke: paint, fill: appearance.fill && paint };
  });
  const pointsIn = perView(
    (view) => new Map(bundle.map((one) => [one, shownPoints(one, panel, view.plotOf(panel))])),
  );
  const style = drawing.encode(POINT_KEYS, (row, view) => {
    const series = seriesOf(row);
    const isShown = row.value !== null && row.index >= 0 && pointsIn(view).get(series)!.isShown(row.index);
    return pointAttributes(pointPaint(series, row.index), isShown);
  });
  const rows = bundle.flatMap((series) => withBreaks(series, rowsOf(series), panel));
  const hasSymbols = rows.length <= MANY || bundle.some(({ point }) => point.base.visible);
  // A stream's points would be left behind once the legend has moved its layers.
  const state = {
    dimension_hover: {
      visible: (row: Row) => row.value !== null && !seriesOf(row).band?.stream,
      fillOpacity: 1,
    },
  };
  add(
    {
      type: bundle[0].area ? 'area' : 'line',
      zIndex: bundle[0].area ? 0 : 1,
      invalidType: 'break',
      line,
      ...(bundle[0].area && { area }),
      point: { visible: hasSymbols, style, state },
      activePoint: !hasSymbols,
    },
    rows,
  );
  if (!hasSymbols) addStandouts(bundle, context);
};

/** A split line's points take the colour of their side, unless a style gave them their own. */
function pointPaint({ point, split, ends }: LineSeries, index: number): PointPaint {
  const paint = paintAt(point, index);
  return split && paint === point.base
    ? { ...paint, color: ends[index] < split.at ? split.below : split.above }
    : paint;
}

/** A line that does not bridge the categories it lacks gets an empty row in each such gap, and a layer a row of no height. */
function withBreaks(series: LineSeries, rows: Row[], panel: CartesianPanel): Row[] {
  const { bridges, categories } = series;
  const { x } = panel.frame;
  const stops = x.kind === 'band' ? x.ids : x.stops?.positions;
  const filler = (category: number, y: 0 | null): Row => ({
    ...rows[0],
    index: -1,
    value: null,
    x: stops?.[category] ?? category,
    y,
  });
  const narrows = narrowsAt(series, panel);
  if (narrows && rows.length > 0) {
    let next = 0;
    return range(0, (x.kind === 'band' ? x.labels : stops!).length).map((category) =>
      categories[next] === category ? rows[next++] : filler(category, narrows(category) ? 0 : null),
    );
  }
  if (bridges || categories.at(-1)! - categories[0] === rows.length - 1) return rows;
  return rows.flatMap((row, i) =>
    categories[i + 1] > categories[i] + 1 ? [row, filler(categories[i] + 1, null)] : row,
  );
}

/** Dense lines have no symbols, so the few points that must be seen are drawn by themselves. */
function addStandouts(bundle: LineSeries[], { panel, drawing, shown }: SeriesContext<LineSeries>): void {
  const ids = new Set(bundle.map(({ id }) => id));
  const standouts = new Map(
    bundle.map((series) => {
      const { isShown } = shownPoints(series, panel, { width: 0, height: 0 });
      return [series.id, [...series.ends.keys()].filter((i) => !Number.isNaN(series.ends[i]) && isShown(i))];
    }),
  );
  addShapes(`${bundle[0].id} points`, LAYERS.over, drawing, (view) => {
    const project = projector(panel, view.plotOf(panel));
    return (shown(view).series.filter(({ id }) => ids.has(id)) as LineSeries[]).flatMap((series) =>
      standouts.get(series.id)!.map((index): Shape => {
        const { positions, ends, secondary } = series;
        const fill = pointPaint(series, index);
        const center = project({ x: positions[index], y: ends[index], secondary });
        return { kind: 'circle', center, radius: fill.size / 2, fill, stroke: fill.stroke };
      }),
    );
  });
}

/** One colour above a level and another below it: a gradient with a hard edge, across the bounds of the line. */
function splitPaint(
  { split, ends, area, line, secondary }: LineSeries,
  panel: CartesianPanel,
  view: View,
): Part {
  const { at, above, below } = split!;
  const axis = (secondary && panel.frame.y2) || panel.frame.y;
  const pixel = (value: number): number => pixelOf(axis, 'y', value, view.plotOf(panel));
  const drawn = ends.filter((end) => !Number.isNaN(end));
  const reach = [
    drawn.reduce((a, b) => Math.min(a, b), Infinity),
    drawn.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
  const foot = heldOn(axis, 0);
  const edges = [...reach, ...(area ? [foot] : [])].map(pixel);
  const [top, bottom] = [Math.min(...edges) - line.width / 2, Math.max(...edges) + line.width / 2];
  const offset = Math.max(0, Math.min(1, (pixel(at) - top) / (bottom - top))) || 0;
  const [upper, lower] = axis.inverse ? [below, above] : [above, below];
  return {
    gradient: 'linear',
    x0: 0,
    x1: 0,
    y0: 0,
    y1: 1,
    stops: [
      { offset, color: upper },
      { offset, color: lower },
    ],
  };
}
