import type { CurveAnnotation } from '../../../builders/model/index.js';
import type { Bins } from '../../charts/histogram/bins.js';
import { pathOf } from '../../document/conform.js';
import { sampleCount, samplesOf } from '../../reshape/samples.js';
import type { SeriesData } from '../../reshape/series-data.js';
import type { ChartContext } from '../../resolve/context.js';
import { ecdf, kernelDensity } from '../../stats/density.js';
import { curveEntries, curveOf, sampleAlong } from './curves.js';

/** A histogram's density and cumulative curves. */
export function distributionCurves(
  series: SeriesData[],
  bins: Bins,
  percent: boolean,
  context: ChartContext,
): Record<'density' | 'cumulative', CurveAnnotation[]> {
  const [densities, cumulatives] = [
    curveEntries('kdeRegressionLine', context),
    curveEntries('ecdfRegressionLine', context),
  ];
  const entries = [...densities, ...cumulatives];
  if (bins.ready)
    for (const entry of entries)
      context.report.warn(
        'not-applicable',
        pathOf(entry),
        'This curve needs raw samples, and the rows are ready bins.',
      );
  const rows = Int32Array.from(
    bins.ready || entries.length === 0 ? [] : series.flatMap(({ table }) => [...table.order]),
  );
  if (rows.length === 0) return { density: [], cumulative: [] };

  const [{ id }, { source }] = [series[0].binned!.measure, context.reshaped];
  const samples = samplesOf(id, source, rows);
  const [min, max] = [bins.lows[0], bins.highs[bins.highs.length - 1]];
  const xs = sampleAlong(min, max);
  // A density times a bin's width is the share of samples expected in it.
  const scale = (bins.highs[0] - min) * (percent ? 1 : sampleCount(id, source, rows));
  const [density, shareBelow] = [kernelDensity(samples), ecdf(samples)];
  // Few samples show as true steps; many are smooth to the eye.
  const risers = samples.length <= 200 ? [...new Set(samples)] : [];
  const stepXs = risers.length > 0 ? [min, ...risers.flatMap((x) => [x, x]), max] : xs;
  const stepYs =
    risers.length > 0
      ? [0, 0, ...risers.flatMap((x) => [shareBelow(x), shareBelow(x)])]
      : xs.map((x) => shareBelow(x));
  const color = context.theme.textPrimary;
  return {
    density: densities.map((entry) =>
      curveOf(
        entry,
        xs,
        xs.map((x) => density(x) * scale),
        color,
        context,
      ),
    ),
    cumulative: cumulatives.map((entry) => curveOf(entry, stepXs, stepYs, color, context)),
  };
}
