import type { BarSeries, CartesianPanel, CurveAnnotation } from '../../../builders/model/index.js';
import { pick } from '../../data/grouping.js';
import { pathOf } from '../../document/conform.js';
import { sortedSamples } from '../../reshape/aggregate.js';
import type { PlottedMeasure } from '../../reshape/measures.js';
import type { Strand } from '../../reshape/strand.js';
import { ecdf, kernelDensity } from '../../stats/density.js';
import { resolveAnnotations } from '../annotations/index.js';
import { curveEntries, curveOf, placeCurve, sampleAlong } from '../curves.js';
import { arrangeLayers } from '../layers.js';
import { Extent } from '../scales/extent.js';
import { linearScale, type LinearScale } from '../scales/linear.js';
import type { Scene } from '../scene.js';
import { resolveSeries, resolveSlots } from '../series.js';
import { type Bins, binStrand, findBins } from './bins.js';
import { byGroup, layersExtent, tickSteps, widen } from './shared.js';

const sum = (values: Iterable<number>): number =>
  [...values].reduce((total, value) => total + (value || 0), 0);

export function histogramPanels(scene: Scene): CartesianPanel[] {
  const { options, language, grid } = scene;
  const percent = options.binValueType === 'percentage';
  const yAxis = options.yAxis ?? {};
  return byGroup(scene, (panes, { measures: [measure] }) => {
    const bins = findBins(measure, scene);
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
    const binned = panes.map(({ strands }) => {
      const counted = strands.map((strand) => binStrand(strand, bins, height, scene));
      const total = sum(counted.map(({ values }) => sum(values)));
      return percent
        ? counted.map((strand) => ({ ...strand, values: strand.values.map((value) => value / total) }))
        : counted;
    });
    const layers = binned.map((strands) =>
      arrangeLayers(strands, bins.lows.length, () => yAxis.log ?? false, scene),
    );
    const curves = binned.map((strands) => distributionCurves(strands, bins, percent, scene));

    const x = binScale(bins, measure, scene);
    const extent = widen(
      layersExtent(layers.flat()),
      curves.flatMap(({ density }) => density.flatMap(({ ys }) => ys)),
      'y',
      yAxis,
      scene,
    );
    const steps = tickSteps('y', scene);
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
      scene,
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
          scene,
        )
      : undefined;
    const atShare = (share: number): number =>
      yAxis.log
        ? y.axis.min * (y.axis.max / y.axis.min) ** share
        : y.axis.min + (y.axis.max - y.axis.min) * share;

    const [lows, highs] = [x.positions(bins.lows), x.positions(bins.highs)];
    const stops = lows.map((low, bin) => (low + highs[bin]) / 2);
    return panes.map((pane, i): CartesianPanel => {
      const series = resolveSeries(
        layers[i],
        { pane, stops, categoryCount: stops.length, scaleOf: () => y },
        scene,
      ).map((one, layer): BarSeries => {
        const edges = { lows: pick(lows, one.categories), highs: pick(highs, one.categories) };
        const title = (bin: number): string =>
          `${x.axis.textAt(edges.lows[bin])} – ${x.axis.textAt(edges.highs[bin])}`;
        return {
          ...(one as BarSeries),
          id: `${one.id}.${layer}`,
          edges,
          tooltipAt: (bin) => ({ ...one.tooltipAt(bin), title: title(bin) }),
        };
      });
      return {
        ...grid.place(pane, false),
        kind: 'cartesian',
        frame: { x: x.axis, y: y.axis, y2: shares?.axis },
        horizontal: false,
        hover: 'mark',
        slots: resolveSlots(layers[i], scene),
        series,
        annotations: [
          ...curves[i].density.map((curve) => placeCurve(curve, x.position, y.position)),
          ...curves[i].cumulative.map((curve) => placeCurve(curve, x.position, atShare)),
          ...resolveAnnotations({ pane, x, y, horizontal: false, layers: layers[i], series }, scene),
        ],
      };
    });
  });
}

/** The axis spans exactly the bins, with ticks on their edges where those are few and round. */
function binScale({ lows, highs, ready }: Bins, measure: PlottedMeasure, scene: Scene): LinearScale {
  const { options, shape, report } = scene;
  if (options.xAxis?.log)
    report.warn(
      'not-applicable',
      pathOf(options.xAxis, 'log'),
      'Bins are of equal width, so their axis stays linear.',
    );
  const axis = { nice: false, zero: false, ...options.xAxis, log: false };
  const edges = [...new Set([...lows, ...highs])].sort((a, b) => a - b);
  const binned = ready ? [...shape.plan.on('x0'), ...shape.plan.on('x1')] : [measure];
  const steps = tickSteps('x', scene) + 2;
  const ticks =
    edges.length <= 2 * steps && edges.every((edge) => Number(edge.toPrecision(5)) === edge)
      ? edges
      : undefined;
  const extent = widen(new Extent().addAll(edges), [], 'x', axis, scene);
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
    scene,
  );
}

function distributionCurves(
  strands: Strand[],
  bins: Bins,
  percent: boolean,
  scene: Scene,
): Record<'density' | 'cumulative', CurveAnnotation[]> {
  const [densities, cumulatives] = [
    curveEntries('kdeRegressionLine', scene),
    curveEntries('ecdfRegressionLine', scene),
  ];
  const entries = [...densities, ...cumulatives];
  if (bins.ready)
    for (const entry of entries)
      scene.report.warn(
        'not-applicable',
        pathOf(entry),
        'This curve needs raw samples, and the rows are ready bins.',
      );
  const rows = Int32Array.from(
    bins.ready || entries.length === 0 ? [] : strands.flatMap(({ table }) => [...table.order]),
  );
  if (rows.length === 0) return { density: [], cumulative: [] };

  const samples = sortedSamples(strands[0].binned!.cells, rows);
  const [min, max] = [bins.lows[0], bins.highs[bins.highs.length - 1]];
  const xs = sampleAlong(min, max);
  // A density times a bin's width is the share of samples expected in it.
  const scale = (bins.highs[0] - min) * (percent ? 1 : samples.length);
  const [density, shareBelow] = [kernelDensity(samples), ecdf(samples)];
  // Few samples show as true steps; many are smooth to the eye.
  const risers = samples.length <= 200 ? [...new Set(samples)] : [];
  const stepXs = risers.length > 0 ? [min, ...risers.flatMap((x) => [x, x]), max] : xs;
  const stepYs =
    risers.length > 0
      ? [0, 0, ...risers.flatMap((x) => [shareBelow(x), shareBelow(x)])]
      : xs.map((x) => shareBelow(x));
  const color = scene.look.textPrimary;
  return {
    density: densities.map((entry) =>
      curveOf(
        entry,
        xs,
        xs.map((x) => density(x) * scale),
        color,
        scene,
      ),
    ),
    cumulative: cumulatives.map((entry) => curveOf(entry, stepXs, stepYs, color, scene)),
  };
}
