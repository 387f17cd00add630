import type { TotalAnnotation } from '../../../builders/model/index.js';
import { spotOf } from '../../../builders/shared/series.js';
import { measureAt } from '../../reshape/series-data.js';
import { pileOf } from '../../reshape/stack.js';
import type { Plot } from '../../resolve/cartesian/plot.js';
import type { ChartContext } from '../../resolve/context.js';
import { labelFormat } from '../../resolve/text/label-format.js';
import { labelStyle } from '../../resolve/text/labels.js';
import { totalPainter } from './shapes.js';

/** Beyond this many stacks, no total has room. */
const MOST = 400;

/** The total of each stack, one for each sign. A bar by itself has its own label for that. */
export function totalAnnotations(
  { layers, series, horizontal, y }: Plot,
  context: ChartContext,
): TotalAnnotation[] {
  const { label } = context.options;
  if (!label?.showTotal) return [];
  const style = {
    ...labelStyle(
      { ...context, options: { label: { ...label, enable: true, labelBackgroundColor: undefined } } },
      'outside',
    )!.style,
    fontWeight: 600,
  };
  const totals = new Map<string, TotalAnnotation>();
  layers.forEach(({ data, stack, stackName, slot, band }, layer) => {
    const { labels, ends } = series[layer];
    const repeatsLabel =
      !stack?.piled && labels?.position === 'outside' && !labels.selective && label.showValue !== false;
    if (repeatsLabel || data.values.length > MOST) return;
    data.values.forEach((value, i) => {
      if (!value || Number.isNaN(ends[i])) return;
      const category = data.categories[i];
      // A stream is centred on zero, so its upper edge is at half of its total.
      const edge = band?.highs[category];
      const total = edge ? edge * 2 : stack ? stack.total(category, value < 0) : value;
      const note = { text: labelFormat(context, measureAt(data, i))(total), style };
      // Later layers lie further out, so the last one to be set is the stack's end.
      totals.set(`${band ? 'stream' : (stackName ?? layer)} ${slot} ${pileOf(category, value)}`, {
        kind: 'total',
        painter: totalPainter,
        path: 'label.showTotal',
        spot: spotOf(series[layer], i, horizontal, edge && y.locate(edge)),
        negative: value < 0,
        note,
      });
    });
  });
  return [...totals.values()];
}
