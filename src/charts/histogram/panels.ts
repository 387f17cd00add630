import type { BarSeries, CartesianPanel } from '../../../builders/model/index.js';
import { sum } from '../../../builders/shared/utils.js';
import { pick } from '../../data/grouping.js';
import { pathOf } from '../../document/conform.js';
import { useFeature } from '../../features/features.js';
import type { PlottedMeasure } from '../../reshape/measures.js';
import { layersExtent, tickSteps, widen } from '../../resolve/cartesian/extents.js';
import { placeCurve, resolveAnnotations } from '../../resolve/cartesian/plot.js';
import { byGroup, type ChartContext } from '../../resolve/context.js';
import { barMark } from '../../resolve/marks/bar.js';
import { arrangeLayers, type Layering } from '../../resolve/marks/layers.js';
import { resolveSeries, resolveSlots } from '../../resolve/marks/series.js';
import { Extent } from '../../resolve/scales/extent.js';
import { linearScale, type LinearScale } from '../../resolve/scales/linear.js';
import { type Bins, binSeries, findBins } from './bins.js';

// The theme's limit on the width of bars is not for bins, which fill their axis.
const layering: Layering = { mark: { ...barMark({ radius: 0 }), spacing: undefined }, stacking: 'stack' };

const totalOf = (values: Iterable<number>): number => sum(Array.from(values, (value) => value || 0));

export function histogramPanels(context: ChartContext): CartesianPanel[] {
  const { options, language, grid } = context;
  const percent = options.binValueType === 'percentage';
  const yAxis = options.yAxis ?? {};
  return byGroup(
    context,
    (facets, { measures: [measure] }) => {
      const bins = findBins(measure, context);
      const height: PlottedMeasure = percent
        ? {
            ...measure,
            alias: language.words.share,
            autoFormat: undefined,
            numFormat: { type: 'percent', fractionDigits: 1 },
          }
        : bins.ready
          ? measure
          : { ...measure, alias: language.words.count, autoFormat: undefined, numFormat: undefined };
      const binned = facets.map(({ series }) => {
        const counted = series.map((data) => binSeries(data, bins, height, context));
        const total = sum(counted.map(({ values }) => totalOf(values)));
        return percent
          ? counted.map((data) => ({ ...data, values: data.values.map((value) => value / total) }))
          : counted;
      });
      const layers = binned.map((series) =>
        arrangeLayers(
          series,
          () => layering,
          bins.lows.length,
          () => yAxis.log ?? false,
          context,
        ),
      );
      const statistics = useFeature('statistics', context, ['kdeRegressionLine', 'ecdfRegressionLine']);
      const curves = binned.map(
        (series) =>
          statistics?.distributionCurves(series, bins, percent, context) ?? { density: [], cumulative: [] },
      );

      const x = binScale(bins, measure, context);
      const extent = widen(
        layersExtent(layers.flat()),
        curves.flatMap(({ density }) => density.flatMap(({ ys }) => ys)),
        'y',
        yAxis,
        context,
      );
      const steps = tickSteps('y', context);
      const y = linearScale(
        {
          options: yAxis,
          extent,
          measures: [height],
          percent,
          grounded: true,
          steps,
          title: height.alias,
          grid: true,
        },
        context,
      );
      const shares = curves.some(({ cumulative }) => cumulative.length > 0)
        ? linearScale(
            {
              options: { inverse: yAxis.inverse },
              extent: new Extent().addAll([0, 1]),
              measures: [],
              percent: true,
              steps,
              title: '',
            },
            context,
          )
        : undefined;
      const atShare = (share: number): number =>
        yAxis.log
          ? y.axis.min * (y.axis.max / y.axis.min) ** share
          : y.axis.min + (y.axis.max - y.axis.min) * share;

      const [lows, highs] = [x.positions(bins.lows), x.positions(bins.highs)];
      const stops = lows.map((low, bin) => (low + highs[bin]) / 2);
      return facets.map((facet, i): CartesianPanel => {
        const series = resolveSeries(
          layers[i],
          { facet, stops, categoryCount: stops.length, scaleOf: () => y },
          context,
        ).map((one, layer): BarSeries => {
          const edges = { lows: pick(lows, one.categories), highs: pick(highs, one.categories) };
          const title = (bin: number): string => {
            const first = bins.wholes?.firsts[one.categories[bin]] ?? NaN;
            const ends = bins.wholes
              ? [first, first + bins.wholes.step - 1].map(x.position)
              : [edges.lows[bin], edges.highs[bin]];
            return [...new Set(ends)].map(x.axis.textAt).join(' – ');
          };
          return {
            ...(one as BarSeries),
            id: `${one.id}.${layer}`,
            edges,
            tooltipAt: (bin) => ({ ...one.tooltipAt(bin), title: title(bin) }),
          };
        });
        return {
          ...grid.place(facet, false),
          kind: 'cartesian',
          frame: { x: x.axis, y: y.axis, y2: shares?.axis },
          horizontal: false,
          hover: 'mark',
          slots: resolveSlots(layers[i], layering.mark, context),
          series,
          annotations: [
            ...curves[i].density.map((curve) => placeCurve(curve, x.position, y.position)),
            ...curves[i].cumulative.map((curve) => placeCurve(curve, x.position, atShare)),
            ...resolveAnnotations({ facet, x, y, horizontal: false, layers: layers[i], series }, context),
          ],
        };
      });
    },
    options.independentScales,
  );
}

/** The axis spans exactly the bins, with ticks on their edges where those are few and round. */
function binScale(
  { lows, highs, ready, wholes }: Bins,
  measure: PlottedMeasure,
  context: ChartContext,
): LinearScale {
  const { options, reshaped, report } = context;
  if (options.xAxis?.log)
    report.warn(
      'not-applicable',
      pathOf(options.xAxis, 'log'),
      'Bins are of equal width, so their axis stays linear.',
    );
  const axis = { nice: false, zero: false, ...options.xAxis, log: false };
  const edges = [...new Set([...lows, ...highs])].sort((a, b) => a - b);
  const binned = ready ? [...reshaped.plan.on('x0'), ...reshaped.plan.on('x1')] : [measure];
  const steps = tickSteps('x', context) + 2;
  const marked = wholes?.step === 1 ? [...wholes.firsts] : edges;
  const ticks =
    marked.length <= 2 * steps && marked.every((edge) => Number(edge.toPrecision(5)) === edge)
      ? marked
      : undefined;
  const extent = widen(new Extent().addAll(edges), [], 'x', axis, context);
  return linearScale(
    {
      options: axis,
      extent,
      measures: binned,
      steps,
      ticks,
      title: binned.map(({ alias }) => alias).join(' – '),
      line: true,
      crosshair: 'band',
    },
    context,
  );
}
