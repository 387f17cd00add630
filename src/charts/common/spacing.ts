import { isDateBound } from '../../data/dates.js';
import type { Source } from '../../data/source.js';
import { pathOf } from '../../document/conform.js';
import type { Axis } from '../../document/types/axes.js';
import { selectPlaced } from '../../reshape/narrow.js';
import type { RowSelection } from '../../reshape/reshape.js';
import { inSequence, isArranged, leastGap, runs, sequenceOf } from '../../reshape/sequence.js';
import type { SeriesData } from '../../reshape/series-data.js';
import type { AxisChart } from '../../resolve/cartesian/panels.js';
import type { Hooks } from '../definition.js';

/** Up to this many categories can each have a label. More need an axis with round ticks. */
const FEW = 24;

/** Whether the document leaves the order and the spacing of its categories to their values. */
export const isLeftOpen = (axis: Axis | undefined, sort: object = {}): boolean =>
  axis?.type !== 'band' && Object.keys(sort).length === 0;

/** How categories are ordered and spaced along an axis. */
export function spacing(chart: AxisChart): Hooks<'selectDated' | 'naturalOrder' | 'ranksSeries'> {
  const base = chart.horizontal ? 'yAxis' : 'xAxis';
  const isOpen = ({ options }: RowSelection): boolean =>
    !chart.baseScale && isLeftOpen(options[base], options.sort);
  const lineFlags = ({ plan }: RowSelection): boolean[] =>
    plan.groups
      .flatMap(({ measures }) => measures)
      .map((measure) => /line|area/.test((chart.layeringOf?.({ measure } as SeriesData) ?? chart).mark.name));

  /** The kind of continuous axis that the values call for, if any. */
  function detect(selection: RowSelection): 'time' | 'linear' | undefined {
    const { encoding, options } = selection;
    const sequence = isOpen(selection) && sequenceOf(encoding.category, selection);
    if (!sequence || sequence.kind === 'names' || sequence.wraps) return undefined;
    const { kind, places } = sequence;
    const type = kind === 'dates' ? 'time' : 'linear';
    const sorted = runs(places) && !places.includes(NaN) ? places : places.filter(Number.isFinite).sort();
    const count = sorted.length;
    if (kind === 'dates' && count > 0 && [options[base]?.min, options[base]?.max].some(isDateBound))
      return type;
    // Among a few, a category that has no place is shown beside the others.
    if (count < 2 || (count < places.length && count <= FEW)) return undefined;
    const lines = lineFlags(selection);
    const areLines = !lines.includes(false);
    if (kind === 'dates' && areLines) return type;

    const slots = (sorted[count - 1] - sorted[0]) / leastGap(sorted, 1) + 1;
    if (kind === 'numbers') return areLines && (count > FEW || slots > count + 0.01) ? type : undefined;
    // Bars are as wide as the least gap, so scattered dates would leave them too thin to see.
    const suitsBars = count > FEW && slots < count * 4 && !chart.horizontal && !options.topN;
    return suitsBars && (lines.includes(true) || !isArranged(sequence, encoding.category[0], selection))
      ? type
      : undefined;
  }

  return {
    selectDated(selection): Source | undefined {
      const axis = selection.options[base];
      const type = axis?.type ?? detect(selection);
      return type && type !== 'band' ? selectPlaced(type, pathOf(axis ?? {}, 'type'), selection) : undefined;
    },
    ranksSeries: (selection) =>
      isOpen(selection) && sequenceOf(selection.encoding.category, selection)?.kind === 'dates',
    naturalOrder: (channel, selection) =>
      isOpen(selection) ? inSequence(channel, selection, lineFlags(selection).includes(true)) : undefined,
  };
}
