import type { CartesianPanel, PointSeries } from '../../../builders/model/index.js';
import { listOf, memoize } from '../../../builders/shared/utils.js';
import type { MeasureField } from '../../data/fields.js';
import { pick } from '../../data/grouping.js';
import { quote } from '../../diagnostics.js';
import { useFeature } from '../../features/features.js';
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
  const pointSets = context.facets.map((facet) => {
    const { across, measures } = facet.group;
    const series = select?.(facet.series, context) ?? facet.series;
    const xs = series.map(({ categories }) => pick(columnOf(across!), categories));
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
  const scalesOn = (name: 'x' | 'y'): ((id: string) => LinearScale) =>
    memoize((id) => {
      const own = pointSets.filter((pointSet) => pointSet[name].id === id);
      const axis = options[`${name}Axis`] ?? {};
      const extent = new Extent();
      for (const { layers, xs } of own) {
        layers.forEach(({ ends }, layer) => extent.addAll(name === 'x' ? xs[layer] : ends));
      }
      if (axis.min !== true && axis.max !== true && axis.nice !== false && !axis.log) addMargin(extent);
      const fitted = name === 'y' ? own.flatMap(({ curves }) => curves.flatMap(({ ys }) => ys)) : [];
      const measure = own[0][name];
      const role = { title: measure.alias, titled: true, line: true, grid: true, crosshair: 'line' as const };
      return linearScale(
        {
          ...role,
          options: axis,
          extent: widen(extent, fitted, name, axis, context),
          measures: [measure],
          steps: tickSteps(name, context),
        },
        context,
      );
    });
  const [xScaleOf, yScaleOf] = [scalesOn('x'), scalesOn('y')];
  const sizeColumn = sizes(context);

  return pointSets.map(({ facet, layers, curves, ...measures }): CartesianPanel => {
    const [x, y] = [xScaleOf(measures.x.id), yScaleOf(measures.y.id)];
    const series = pointSeries(layers, facet, x.positions(columnOf(measures.x)), y, context);
    if (sizeColumn) for (const one of series) one.sizes = pick(sizeColumn, one.categories);
    if (keys) for (const one of series) one.keys = Array.from(one.categories, (row) => String(keys[row]));
    return {
      ...grid.place(facet, false),
      kind: 'cartesian',
      frame: { x: x.axis, y: y.axis },
      horizontal: false,
      hover: 'mark',
      slots: resolveSlots([], mark, context),
      series,
      annotations: [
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

/** Each row's diameter, when a measure sets it. */
function sizes({ reshaped, options }: ChartContext): Float64Array | undefined {
  const [measure] = reshaped.plan.on('size');
  if (!measure) return undefined;
  const [least = 8, most = least] = listOf(options.size ?? options.sizeRange ?? [8, 24]);
  const { values } = reshaped.source.measure(measure.id);
  const { min, max } = new Extent().addAll(values);
  return values.map((value) =>
    Number.isNaN(value) ? least : least + (most - least) * (max > min ? (value - min) / (max - min) : 0.5),
  );
}
