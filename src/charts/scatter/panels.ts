import type { CartesianPanel, PointSeries } from '../../../builders/model/index.js';
import { memoize } from '../../../builders/shared/utils.js';
import type { MeasureField } from '../../data/fields.js';
import { pick } from '../../data/grouping.js';
import { quote } from '../../diagnostics.js';
import { useFeature } from '../../features/features.js';
import { inOrderOf } from '../../reshape/sequence.js';
import type { SeriesData } from '../../reshape/series-data.js';
import { tickSteps, widen } from '../../resolve/cartesian/extents.js';
import { placeCurve, resolveAnnotations } from '../../resolve/cartesian/plot.js';
import type { ChartContext, VisibleFacet } from '../../resolve/context.js';
import { keepPositive, type Layer } from '../../resolve/marks/layers.js';
import { pointMark } from '../../resolve/marks/point.js';
import { resolveSeries, resolveSlots } from '../../resolve/marks/series.js';
import { Extent } from '../../resolve/scales/extent.js';
import { type LinearScale, linearScale } from '../../resolve/scales/linear.js';
import { measureLine } from '../../resolve/text/tooltips.js';
import { dateColumn } from './dates.js';
import { resolveSizes } from './sizes.js';

const mark = pointMark();
const FIT_KEYS = [
  'linearRegressionLine',
  'polynomialRegressionLine',
  'lowessRegressionLine',
  'logisticRegressionLine',
];

/** What a race changes in a scatter plot. */
export interface PointRules {
  /** The points of a facet that are drawn. */
  select?(series: SeriesData[], context: ChartContext): SeriesData[];
  /** What each row's point is known by from frame to frame. */
  keys?: Int32Array;
}

/** One point a row. A point's category is its row, so a measure's column gives its other coordinates. */
export function scatterPanels(context: ChartContext, { select, keys }: PointRules = {}): CartesianPanel[] {
  const { reshaped, options, grid, colors } = context;
  const columnOf = ({ id }: MeasureField): Float64Array => reshaped.source.measure(id).values;
  const statistics = useFeature('statistics', context, FIT_KEYS);
  const { dates: dateField } = reshaped.plan.groups[0];
  const dates = dateField && dateColumn(dateField, context);
  const sizes = resolveSizes(context);
  const pointSets = context.facets.map((facet) => {
    const { across, measures } = facet.group;
    const chosen = select?.(facet.series, context) ?? facet.series;
    const series = sizes && !keys ? largestFirst(chosen, sizes.diameters) : chosen;
    const xs = series.map(({ categories }) => pick(dates?.xs ?? columnOf(across!), categories));
    const layers = series.map((data, i) => pointLayer(data, xs[i], across!, context));
    const points = () => layers.map(({ data, ends }, i) => ({ xs: xs[i], ys: ends, color: colors.of(data) }));
    return {
      facet,
      x: across!,
      y: measures[0],
      layers,
      xs,
      curves: statistics?.pointFits(points, context) ?? [],
    };
  });

  // Panels in a column of the matrix share an x scale, and those in a row a y scale.
  const scalesOn = (name: 'x' | 'y', sets = pointSets): ((id: string) => LinearScale) =>
    memoize((id) => {
      const own = sets.filter((pointSet) => pointSet[name].id === id);
      const axis = options[`${name}Axis`] ?? {};
      const extent = new Extent();
      for (const { layers, xs } of own) {
        layers.forEach(({ ends }, layer) => extent.addAll(name === 'x' ? xs[layer] : ends));
      }
      const marks = { min: extent.min, max: extent.max };
      if (axis.min !== true && axis.max !== true && axis.nice !== false && !axis.log) addMargin(extent);
      const fitted = name === 'y' ? own.flatMap(({ curves }) => curves.flatMap(({ ys }) => ys)) : [];
      const measure = own[0][name];
      const role = { title: measure.alias, titled: true, line: true, grid: true, crosshair: 'line' as const };
      return linearScale(
        {
          ...role,
          options: axis,
          marks,
          extent: widen(extent, fitted, name, axis, context),
          measures: [measure],
          steps: tickSteps(name, context),
        },
        context,
      );
    });
  const [xScaleOf, yScaleOf] = [scalesOn('x'), scalesOn('y')];

  return pointSets.map(({ facet, layers, curves, ...measures }, i): CartesianPanel => {
    const ownYScaleOf = options.independentScales && !keys ? scalesOn('y', [pointSets[i]]) : yScaleOf;
    const [x, y] = [dates?.scale ?? xScaleOf(measures.x.id), ownYScaleOf(measures.y.id)];
    const series = pointSeries(layers, facet, dates?.xs ?? x.positions(columnOf(measures.x)), y, context);
    if (sizes) for (const one of series) one.sizes = pick(sizes.diameters, one.categories);
    const place = grid.place(facet, false);
    const holdsKey = place.row === 0 && place.column === grid.facets.columns - 1;
    if (keys) for (const one of series) one.keys = Array.from(one.categories, (row) => String(keys[row]));
    return {
      ...place,
      kind: 'cartesian',
      frame: { x: x.axis, y: y.axis },
      horizontal: false,
      hover: 'mark',
      slots: resolveSlots([], mark, context),
      series,
      annotations: [
        ...(holdsKey && sizes?.key ? [sizes.key] : []),
        ...curves.map((curve) => placeCurve(curve, x.position, y.position)),
        ...resolveAnnotations({ facet, x, y, horizontal: false, scattered: true, layers, series }, context),
      ],
    };
  });
}

function pointSeries(
  layers: Layer[],
  facet: VisibleFacet,
  stops: Float64Array,
  y: LinearScale,
  context: ChartContext,
): PointSeries[] {
  const { across, measures } = facet.group;
  const marks = ({ data }: Layer) => ({
    across,
    moreLines: (i: number) => (across!.id === measures[0].id ? [] : measureLine(context, data, i, across!)),
  });
  return resolveSeries(
    layers,
    { facet, stops, categoryCount: 0, scaleOf: () => y, marks },
    context,
  ) as PointSeries[];
}

/** A point with no place on either axis is a gap, in its values and in `xs`. */
function pointLayer(given: SeriesData, xs: Float64Array, across: MeasureField, context: ChartContext): Layer {
  const { options, report } = context;
  const data = options.yAxis?.log ? keepPositive(given, context) : given;
  const isLog = options.xAxis?.log;
  const refused = isLog ? xs.find((x) => x <= 0) : undefined;
  if (refused !== undefined)
    report.warn(
      'undrawable-value',
      across.path,
      `${quote(across.id)} holds ${refused}, and a log axis shows only values above 0, so values like it are left out.`,
    );
  const values = data.values.slice();
  for (let i = 0; i < values.length; i++)
    if (Number.isNaN(xs[i] + values[i]) || (isLog && xs[i] <= 0)) xs[i] = values[i] = NaN;
  return { data: { ...data, values }, mark, secondary: false, slot: 0, ends: values };
}

/** Keeps points off the edges, without taking an axis across zero for it. */
function addMargin(extent: Extent): void {
  const { min, max, isEmpty } = extent;
  if (isEmpty) return;
  const margin = (max - min) / 50;
  extent.min = min >= 0 ? Math.max(0, min - margin) : min - margin;
  extent.max = max <= 0 ? Math.min(0, max + margin) : max + margin;
}

/** Large points are drawn first, so that they hide no small ones. */
function largestFirst(series: SeriesData[], diameters: Float64Array): SeriesData[] {
  return series
    .map((data) => {
      const sizes = pick(diameters, data.categories);
      const order = inOrderOf(sizes.map((size) => -size));
      const [categories, buckets] = [data.categories, data.buckets].map((column) => pick(column, order));
      return { ...data, categories, buckets, values: pick(data.values, order) };
    })
    .sort((a, b) => diameters[b.categories[0]] - diameters[a.categories[0]]);
}
