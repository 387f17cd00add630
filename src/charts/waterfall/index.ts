import { groupBy } from '../../../builders/shared/utils.js';
import { quote } from '../../diagnostics.js';
import { measureAt } from '../../reshape/series-data.js';
import { linkOf, type MarkPlace, marksByCategory } from '../../resolve/cartesian/links.js';
import type { AxisChart } from '../../resolve/cartesian/panels.js';
import type { ChartContext } from '../../resolve/context.js';
import { barMark } from '../../resolve/marks/bar.js';
import type { Layer } from '../../resolve/marks/layers.js';
import { alongAxis, linearOnly } from '../common/along-axis.js';
import type { ChartDefinition } from '../definition.js';

const isOneSeries = ({ colors }: ChartContext): boolean => colors.items.length === 1;

const inOrder = (layers: readonly Layer[], places?: number[]): MarkPlace[] =>
  [...marksByCategory(layers, places).values()].flat();

/** A waterfall: each bar starts where the one before it ends. Series side by side each keep a sum of their own. */
const runningBars: AxisChart = {
  mark: barMark(),
  stacking: 'group',
  valueAxes: linearOnly,
  titlesValueAxis: isOneSeries,
  adjust(given, _, context) {
    const { options, selections, format, report } = context;
    const matcher = options.waterfallTotal && selections.of(options.waterfallTotal);
    const layers = given.map((layer) => {
      const { data } = layer;
      const totals = data.buckets.map((_, i) => Number(matcher?.mark(data, i) ?? false));
      const [values, starts, ends] = [0, 1, 2].map(() => data.values.slice());
      return { ...layer, data: { ...data, values }, starts, ends, totals, floating: true };
    });
    for (const places of groupBy(layers.keys(), (place) => layers[place].slot).values()) {
      let sum = NaN;
      for (const { layer, index } of inOrder(layers, places)) {
        const { data, starts, ends, totals } = layers[layer];
        const { values } = data;
        if (totals[index] && Number.isNaN(values[index])) values[index] = sum;
        const measure = measureAt(data, index);
        if (totals[index] && Math.abs(values[index] - sum) > Math.abs(sum) / 1000 + 1e-9) {
          const [stated, reached] = [values[index], sum].map(format(measure));
          report.warn(
            'total-mismatch',
            'waterfallTotal',
            `A total of ${quote(measure.id)} is ${stated}, but the steps before it reach ${reached}. It is drawn as given; leave its cell empty to have it summed.`,
          );
        }
        starts[index] = totals[index] ? 0 : sum || 0;
        // Decimal steps that cancel out must end on zero, not on a rounding error.
        const end = starts[index] + values[index];
        ends[index] = Math.abs(end) < Math.abs(values[index]) * 1e-12 ? 0 : end;
        if (!Number.isNaN(end)) sum = ends[index];
      }
    }
    return layers.map((layer) => ({ ...layer, ...stepStyle(layer, context) }));
  },
  finish(plot, context) {
    const { layers } = plot;
    // Among bars side by side, a line to the next step would cross the other series.
    if (layers.some(({ slot }) => slot > 0)) return [];
    const drawn = inOrder(layers).filter(({ layer, index }) => !Number.isNaN(layers[layer].ends[index]));
    const appearance = { color: context.theme.axisLineColor, width: 1, level: true };
    return drawn.slice(1).flatMap((mark, i) => linkOf([drawn[i], mark], appearance, plot, context));
  },
};

/** One series is coloured by what each step does, and several by which they are. */
function stepStyle(
  { data, ends, totals }: Layer & { totals: Int32Array },
  { options, theme, colors, language, format }: ChartContext,
): Pick<Layer, 'colorAt' | 'marks'> {
  const { positiveColor = theme.positiveColor, negativeColor = theme.negativeColor } = options.color ?? {};
  const own = colors.each(data) ?? ((): string => colors.of(data));
  const stepColor = (i: number): string =>
    colors.items.length !== 1 ? own(i) : data.values[i] < 0 ? negativeColor : positiveColor;
  return {
    colorAt: (i) => (totals[i] ? (options.waterfallTotal?.color ?? own(i)) : stepColor(i)),
    marks: {
      isChange: (i) => !totals[i],
      moreLines: (i) =>
        totals[i] || Number.isNaN(ends[i])
          ? []
          : [{ name: language.words.runningTotal, value: format(measureAt(data, i))(ends[i]) }],
    },
  };
}

export const waterfall: ChartDefinition = {
  name: 'waterfall',
  titles: ['Waterfall chart', '瀑布图'],
  defaults: { cornerRadius: 2 },
  ...alongAxis(runningBars),
  // The axis names the measure.
  hidesLegend: (context) => isOneSeries(context) && !context.options.legend?.enable,
};
