import type { TotalAnnotation } from '../../../builders/model/index.js';
import { spotOf } from '../../../builders/shared/series.js';
import { pileOf } from '../../reshape/stack.js';
import { measureAt } from '../../reshape/strand.js';
import { labelFormat, labelLook } from '../labels.js';
import type { Scene } from '../scene.js';
import { type Plot } from './plot.js';

/** Beyond this many stacks, no total has room. */
const MOST = 400;

/** The total of each stack, one for each sign. A bar by itself has its own label for that. */
export function totalAnnotations({ layers, series, horizontal, y }: Plot, scene: Scene): TotalAnnotation[] {
  const { label } = scene.options;
  if (!label?.showTotal) return [];
  const style = {
    ...labelLook(
      { ...scene, options: { label: { ...label, enable: true, labelBackgroundColor: undefined } } },
      'outside',
    )!.style,
    fontWeight: 600,
  };
  const totals = new Map<string, TotalAnnotation>();
  layers.forEach(({ strand, stack, stackName, slot, band }, layer) => {
    const { labels, ends } = series[layer];
    const repeatsLabel =
      !stack?.piled && labels?.position === 'outside' && !labels.selective && label.showValue !== false;
    if (repeatsLabel || strand.values.length > MOST) return;
    strand.values.forEach((value, i) => {
      if (!value || Number.isNaN(ends[i])) return;
      const category = strand.categories[i];
      // A stream is centred on zero, so its upper edge is at half of its total.
      const edge = band?.highs[category];
      const total = edge ? edge * 2 : stack ? stack.total(category, value < 0) : value;
      const note = { text: labelFormat(scene, measureAt(strand, i))(total), style };
      // Later layers lie further out, so the last one to be set is the stack's end.
      totals.set(`${band ? 'stream' : (stackName ?? layer)} ${slot} ${pileOf(category, value)}`, {
        kind: 'total',
        path: 'label.showTotal',
        spot: spotOf(series[layer], i, horizontal, edge && y.locate(edge)),
        negative: value < 0,
        note,
      });
    });
  });
  return [...totals.values()];
}
