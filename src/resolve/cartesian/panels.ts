import type { Annotation, Axes, CartesianPanel, CurveAnnotation } from '../../../builders/model/index.js';
import { memoize, sum } from '../../../builders/shared/utils.js';
import type { LinearAxis } from '../../document/types/axes.js';
import { useFeature } from '../../features/features.js';
import { enforceLimit } from '../../limits.js';
import type { SeriesData } from '../../reshape/series-data.js';
import { byGroup, type ChartContext } from '../context.js';
import { arrangeLayers, type Layer, type Layering } from '../marks/layers.js';
import { resolveSeries, resolveSlots } from '../marks/series.js';
import { type BandRequest, bandScale } from '../scales/band.js';
import type { LinearScale, ScaleRequest } from '../scales/linear.js';
import type { Scale } from '../scales/scale.js';
import { spacedScale } from '../scales/time.js';
import { annotatedValues, placeCurve, type Plot, resolveAnnotations } from './plot.js';
import { valueScales } from './value-scales.js';

/** A chart type whose marks stand along an axis of categories or time. Its hooks run in the order that they stand here. */
export interface AxisChart extends Layering {
  /** Values run along x. */
  horizontal?: boolean;
  /** The scale of categories that are not spaced by time. Default: bands. */
  baseScale?(request: BandRequest, context: ChartContext): Scale;
  /** The options of the left and the right value axis, from the document's for its one value axis. */
  valueAxes?(own: LinearAxis, groupIndex: number, context: ChartContext): [LinearAxis, LinearAxis];
  /** The two value scales of a type that puts measures on a second axis. */
  pairedScales?(requests: readonly [ScaleRequest, ScaleRequest], context: ChartContext): LinearScale[];
  /** Where series differ in how they are drawn. */
  layeringOf?(data: SeriesData): Layering;
  /** Moves a facet's layers, before there are scales. */
  adjust?(layers: Layer[], categoryCount: number, context: ChartContext): Layer[];
  /** Whether a facet's layers have what the type needs, and what to say when no facet's do. */
  needs?: { isMet(layers: readonly Layer[], categoryCount: number): boolean; message: string };
  /** Its marks grow from the foot of the value axis, as bars do. */
  grounded?: boolean;
  /** Whether the value axis has to name the measure, though there is a colour channel. */
  titlesValueAxis?(context: ChartContext): boolean;
  /** Completes the plot's series, and gives what is drawn with their marks. */
  finish?(plot: Plot, context: ChartContext): Annotation[];
}

/** Lines, areas, bars and boxes over categories or time, on one value axis or two. */
export function cartesianPanels(chart: AxisChart, context: ChartContext): CartesianPanel[] {
  const { reshaped, options, grid } = context;
  const horizontal = chart.horizontal ?? false;
  const layeringOf = chart.layeringOf ?? (() => chart);
  const baseScaleOf = memoize((keys: number[]) => baseScale(keys, chart, context));
  return byGroup(
    context,
    (facets, group, index) => {
      const keys = reshaped.categories.get(group)!;
      const base = baseScaleOf(keys);
      const stops = base.axis.kind === 'band' ? undefined : base.axis.stops!.positions;
      const valueAxis = options[horizontal ? 'xAxis' : 'yAxis'] ?? {};
      const axes = chart.valueAxes?.(valueAxis, index, context) ?? [valueAxis, {}];
      const layers = facets.map(({ series }) => {
        const plain = arrangeLayers(
          series,
          layeringOf,
          keys.length,
          (secondary) => axes[Number(secondary)].log ?? false,
          context,
        );
        return chart.adjust?.(plain, keys.length, context) ?? plain;
      });
      // Areas, and any stack over time, are drawn with a point in every category.
      const filled = layers.flat().filter(({ stack, mark }) => stack && (stops ?? mark.name === 'area'));
      enforceLimit(
        'gaps',
        sum(filled.map(({ ends }) => keys.length - ends.length)),
        'dimensions',
        context.report,
      );
      const { needs } = chart;
      const isWhole = facets.every(({ series, allSeries }) => series.length === allSeries.length);
      if (
        needs &&
        isWhole &&
        layers.flat().length > 0 &&
        !layers.some((own) => needs.isMet(own, keys.length))
      )
        context.report.warn('missing-channel', 'chartType', needs.message);
      const curves = layers.map((own) => columnFits(own, keys.length, stops, chart, context));
      const scales = valueScales(layers.flat(), curves.flat(), group, index, axes, chart, context);

      const [x, y] = horizontal ? [scales[0], base] : [base, scales[0]];
      const frame: Axes = { x: x.axis, y: y.axis, y2: scales[1]?.axis };
      const refit = (first: number, last: number): Axes => {
        // A custom distribution has moved the marks to where they are on this frame.
        const probe = new Float64Array(0);
        if (scales.some(({ positions }) => positions(probe) !== probe)) return frame;
        const shown = layers.flat().map((layer) => layerWithin(layer, first, last));
        const [own, second] = valueScales(shown, [], group, index, axes, chart, context);
        return { ...frame, [horizontal ? 'x' : 'y']: own.axis, y2: second?.axis };
      };
      return facets.map((facet, i): CartesianPanel => {
        const series = resolveSeries(
          layers[i],
          { facet, stops, categoryCount: keys.length, scaleOf: ({ secondary }) => scales[Number(secondary)] },
          context,
        );
        const plot = { facet, x, y, horizontal, layers: layers[i], series };
        return {
          kind: 'cartesian',
          ...grid.place(facet, false),
          frame,
          refit,
          horizontal,
          hover: 'category',
          slots: resolveSlots(layers[i], chart.mark, context),
          series,
          annotations: [
            ...curves[i].map((curve) => placeCurve(curve, (at) => at, scales[0].position)),
            ...(chart.finish?.(plot, context) ?? []),
            ...resolveAnnotations(plot, context),
          ],
        };
      });
    },
    options.independentScales && !context.chart.play,
  );
}

function layerWithin(layer: Layer, first: number, last: number): Layer {
  const { categories } = layer.data;
  const isWithin = (_: unknown, i: number): boolean => categories[i] >= first && categories[i] <= last;
  const { starts, ends, boxes, band } = layer;
  return {
    ...layer,
    starts: starts?.filter(isWithin),
    ends: ends.filter(isWithin),
    boxes: boxes?.filter(isWithin),
    band: band && { lows: band.lows.slice(first, last + 1), highs: band.highs.slice(first, last + 1) },
  };
}

function baseScale(keys: number[], chart: AxisChart, context: ChartContext): Scale {
  const { reshaped, options } = context;
  const name = chart.horizontal ? 'y' : 'x';
  const mark = chart.mark.name;
  const isLine = mark === 'line' || mark === 'area';
  const own = options[`${name}Axis`] ?? {};
  const request: BandRequest = {
    channel: reshaped.channels.category,
    keys,
    ids: context.categoryId && keys.map(context.categoryId),
    // Down the side, the first date is at the top, as a first category is.
    options: reshaped.timed && name === 'y' ? { ...own, inverse: !own.inverse } : own,
    // Areas fill the plot from edge to edge.
    padded: reshaped.timed ? !isLine : mark !== 'area',
    line: true,
    crosshair: isLine ? 'line' : 'band',
  };
  if (reshaped.timed) return spacedScale(request, annotatedValues(name, context), context);
  return (chart.baseScale ?? bandScale)(request, context);
}

/** Fits over upright columns that stack, and so have one total in each category. */
function columnFits(
  layers: Layer[],
  categoryCount: number,
  stops: Float64Array | undefined,
  { horizontal, stacking }: AxisChart,
  context: ChartContext,
): CurveAnnotation[] {
  const columns = layers.filter(
    ({ mark, secondary, shares }) => mark.name === 'bar' && !secondary && !shares,
  );
  if (columns.length === 0 || horizontal || stacking !== 'stack') return [];
  const statistics = useFeature('statistics', context, ['polynomialRegressionLine']);
  return statistics?.columnFits(columns, categoryCount, stops, context) ?? [];
}
