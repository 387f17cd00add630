import { sum } from '../../../builders/shared/utils.js';
import { pathOf } from '../../document/conform.js';
import type { MarkStatistic } from '../../document/types/annotations.js';
import { pileOf } from '../../reshape/stack.js';
import type { Plot } from '../../resolve/cartesian/plot.js';
import type { ChartContext } from '../../resolve/context.js';
import type { Layer } from '../../resolve/marks/layers.js';
import { quantile } from '../../stats/quantiles.js';

const WORDS = { mean: 'average', median: 'middle', min: 'least', max: 'greatest' } as const;

/** A stack is as long as all its parts. Every percent stack is as long as the next, so there the parts count. */
function lengthsOf(layers: readonly Layer[]): number[] {
  const piles = new Map<string, number>();
  const lengths: number[] = [];
  for (const { data, stack, stackName, shares, boxes, floating } of layers) {
    data.values.forEach((value, i) => {
      const length = boxes ? (boxes[i]?.median ?? NaN) : (shares?.[i] ?? value);
      if (Number.isNaN(length)) return;
      if (!stack || shares || floating) return void lengths.push(length);
      const pile = `${stackName} ${pileOf(data.categories[i], value)}`;
      piles.set(pile, (piles.get(pile) ?? 0) + value);
    });
  }
  return [...lengths, ...piles.values()];
}

/** A statistic of a panel's marks along an axis, and the text that names it. Undefined where there is none. */
export function statisticOf(
  statistic: MarkStatistic,
  axis: 'x' | 'y',
  { layers: all, facet, horizontal, scattered }: Plot,
  { format, language, reshaped, report }: ChartContext,
): { value: number; text: string } | undefined {
  const { across, dates } = facet.group;
  const isAcross = (axis === 'x') !== horizontal;
  if (isAcross && !(scattered && across && !dates)) {
    const other = axis === 'x' ? 'annotationHorizontalLine' : 'annotationVerticalLine';
    const message = `The marks' values do not run along the ${axis} axis, so this line is skipped. Use "${other}".`;
    report.warn('not-applicable', pathOf(statistic), message);
    return undefined;
  }
  const layers = all.filter(({ secondary }) => secondary === all.every((layer) => layer.secondary));
  const xs = isAcross && reshaped.source.measure(across!.id).values;
  const values = xs
    ? layers.flatMap(({ data, ends }) =>
        [...data.categories].flatMap((row, i) => (Number.isNaN(xs[row] + ends[i]) ? [] : xs[row])),
      )
    : lengthsOf(layers);
  if (values.length === 0) return undefined;

  const { stat } = statistic;
  const value =
    stat === 'mean'
      ? sum(values) / values.length
      : quantile(Float64Array.from(values).sort(), { min: 0, median: 0.5, max: 1 }[stat]);
  const [{ data, shares }] = layers;
  const write = shares ? language.share : format(xs ? across! : (data.measure ?? data.measures![0]));
  return { value, text: `${language.words[WORDS[stat]]}: ${write(value)}` };
}
