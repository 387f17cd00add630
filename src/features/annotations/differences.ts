import type { DifferenceAnnotation, LinearAxis, Spot } from '../../../builders/model/index.js';
import { spotOf } from '../../../builders/shared/series.js';
import type { MeasureField } from '../../data/fields.js';
import { pathOf } from '../../document/conform.js';
import type { DifferenceAnchor } from '../../document/types/annotations.js';
import { autoFormatter, customFormatter, explicitFormat, numberFormatter } from '../../format/number.js';
import { measureAt } from '../../reshape/series-data.js';
import type { Plot } from '../../resolve/cartesian/plot.js';
import type { ChartContext } from '../../resolve/context.js';
import { annotationEntries, noteOf, strokeOf } from './entries.js';
import { differencePainter } from './shapes.js';

interface Anchor {
  spot: Spot;
  /** Where the mark or the stack ends, in the axis's units. */
  value: number;
  measure: MeasureField;
  isStack: boolean;
  isShare: boolean;
}

export function differenceAnnotations(plot: Plot, context: ChartContext): DifferenceAnnotation[] {
  const { language, report, options } = context;
  return annotationEntries('annotationDifferenceLine', context).flatMap(
    (entry): DifferenceAnnotation | [] => {
      const path = pathOf(entry);
      const skip = (problem: string): [] => (
        report.warn('bad-difference', path, `${problem}, so the line is skipped.`),
        []
      );
      const [start, end] = [
        findAnchor(entry.start, 'start', plot, context),
        findAnchor(entry.end, 'end', plot, context),
      ];
      if (typeof start === 'string') return skip(start);
      if (typeof end === 'string') return skip(end);
      if (!start || !end) return [];
      if (start.isStack !== end.isStack) return skip('One end matches a mark and the other a whole stack');
      if (start.spot.secondary || end.spot.secondary) return skip('It cannot reach the right-hand axis');
      const isPercent = entry.differenceType === 'percent';
      if (isPercent && start.value === 0) return skip('A change from 0 has no percentage');

      const [base, value] = plot.horizontal ? (['y', 'x'] as const) : (['x', 'y'] as const);
      const formatting = explicitFormat(end.measure) ? end.measure : (options[`${value}Axis`] ?? {});
      const format =
        isPercent || end.isShare
          ? customFormatter({ type: 'percent' }, language.locale)
          : numberFormatter(formatting, language.locale, autoFormatter(language.locale));
      const change = (end.value - start.value) / (isPercent ? start.value : 1);
      const [first, last] = [start.spot[base], end.spot[base]].sort((a, b) => a - b);
      let crest = Math.max(
        start.spot[value],
        end.spot[value],
        Math.min(0, (plot[value].axis as LinearAxis).max),
      );
      for (const { ends, positions, secondary } of plot.series) {
        if (!secondary)
          ends.forEach(
            (at, i) => positions[i] >= first && positions[i] <= last && at > crest && (crest = at),
          );
      }
      return {
        kind: 'difference',
        painter: differencePainter,
        path,
        from: start.spot,
        to: end.spot,
        crest,
        stroke: strokeOf(entry, context),
        note: noteOf({ ...entry, text: format(change) }, context),
      };
    },
  );
}

/** The one mark or whole stack that an anchor selects; undefined when the panel has none; else what is wrong. */
function findAnchor(
  anchor: DifferenceAnchor | undefined,
  name: string,
  { layers, series, horizontal }: Plot,
  { selections }: ChartContext,
): Anchor | string | undefined {
  const matcher = anchor && selections.of(anchor);
  if (!matcher) return `It needs "${name}.selector"`;
  const marks = layers.flatMap(({ data, ends }, layer) =>
    [...ends.keys()]
      .filter((i) => !Number.isNaN(ends[i]))
      .map((i) => ({
        layer,
        i,
        category: data.categories[i],
        value: data.values[i],
        matches: matcher.mark(data, i),
      })),
  );
  const matched = marks.filter(({ matches }) => matches);
  const top = matched.at(-1);
  if (!top) return undefined;
  const { stack, data, ends, shares } = layers[top.layer];
  const pile = marks.filter(
    ({ layer, category }) => stack && layers[layer].stack === stack && category === top.category,
  );
  const isStack = pile.length === matched.length && pile.every(({ matches }) => matches);
  if (matched.length > 1 && !isStack)
    return `"${name}" matches ${matched.length} marks, and must match one mark or one whole stack`;
  if (matched.some(({ value }) => value > 0) && matched.some(({ value }) => value < 0))
    return `The stack at "${name}" has values of both signs`;
  return {
    spot: spotOf(series[top.layer], top.i, horizontal),
    value: ends[top.i],
    measure: measureAt(data, top.i),
    isStack,
    isShare: shares !== undefined,
  };
}
