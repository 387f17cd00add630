import { quote } from '../../diagnostics.js';
import { measureAt } from '../../reshape/strand.js';
import type { Layer } from '../layers.js';
import { groupBy } from '../named-marks.js';
import type { Scene } from '../scene.js';
import { byCategory, type FormRules, linkOf, type MarkPlace } from './form.js';

const inOrder = (layers: readonly Layer[], places?: number[]): MarkPlace[] =>
  [...byCategory(layers, places).values()].flat();

/** A waterfall: each bar starts where the one before it ends. Series side by side each keep a sum of their own. */
export const steps: FormRules = {
  linear: true,
  arrange(given, _, scene) {
    const { options, selections, format, report } = scene;
    const matcher = options.waterfallTotal && selections.of(options.waterfallTotal);
    const layers = given.map((layer) => {
      const { strand } = layer;
      const totals = strand.runs.map((_, i) => Number(matcher?.mark(strand, i) ?? false));
      const [values, starts, ends] = [0, 1, 2].map(() => strand.values.slice());
      return { ...layer, strand: { ...strand, values }, starts, ends, totals, floating: true };
    });
    for (const places of groupBy(layers.keys(), (place) => layers[place].slot).values()) {
      let sum = NaN;
      for (const { layer, index } of inOrder(layers, places)) {
        const { strand, starts, ends, totals } = layers[layer];
        const { values } = strand;
        if (totals[index] && Number.isNaN(values[index])) values[index] = sum;
        const measure = measureAt(strand, index);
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
    return layers.map((layer) => ({ ...layer, ...stepLook(layer, scene) }));
  },
  finish(plot, scene) {
    const { layers } = plot;
    // Among bars side by side, a line to the next step would cross the other series.
    if (layers.some(({ slot }) => slot > 0)) return [];
    const drawn = inOrder(layers).filter(({ layer, index }) => !Number.isNaN(layers[layer].ends[index]));
    const look = { color: scene.look.axisLineColor, width: 1, level: true };
    return drawn.slice(1).flatMap((mark, i) => linkOf([drawn[i], mark], look, plot, scene));
  },
};

/** One series is coloured by what each step does, and several by which they are. */
function stepLook(
  { strand, ends, totals }: Layer & { totals: Int32Array },
  { options, look, colors, language, format }: Scene,
): Pick<Layer, 'colorAt' | 'marks'> {
  const { positiveColor = look.positiveColor, negativeColor = look.negativeColor } = options.color ?? {};
  const own = colors.each(strand) ?? ((): string => colors.of(strand));
  const stepColor = (i: number): string =>
    colors.items.length !== 1 ? own(i) : strand.values[i] < 0 ? negativeColor : positiveColor;
  return {
    colorAt: (i) => (totals[i] ? (options.waterfallTotal?.color ?? own(i)) : stepColor(i)),
    marks: {
      isChange: (i) => !totals[i],
      moreLines: (i) =>
        totals[i] || Number.isNaN(ends[i])
          ? []
          : [{ name: language.words.runningTotal, value: format(measureAt(strand, i))(ends[i]) }],
    },
  };
}
