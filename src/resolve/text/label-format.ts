import type { MeasureField } from '../../data/fields.js';
import { setFormatter } from '../../format/number-set.js';
import {
  expandFormat,
  explicitFormat,
  type FormatNumber,
  lazyIntl,
  numberFormatter,
} from '../../format/number.js';
import type { PlottedMeasure } from '../../reshape/measures.js';
import type { ChartContext } from '../context.js';

const sets = new WeakMap<ChartContext, Map<unknown, FormatNumber>>();

/** The values that a measure's labels are read with: those of every measure on its axis, in every panel. */
function valuesBeside({ facets }: ChartContext, measure: Partial<PlottedMeasure>): Float64Array[] {
  return facets
    .filter(({ group }) => group.measures.includes(measure as PlottedMeasure))
    .flatMap(({ allSeries }) => allSeries)
    .filter(
      ({ measure: other }) => !other || (other.secondary === measure.secondary && !explicitFormat(other)),
    )
    .map(({ values }) => values);
}

const shareSets = new WeakMap<ChartContext, { columns: Float64Array[]; areWhole?: boolean }>();

/** The format of a chart's shares, which `column` joins: whole percents where all are that, else one decimal in each. */
export function shareFormat(context: ChartContext, column?: Float64Array): FormatNumber {
  const { locale, share: brief } = context.language;
  const set = shareSets.get(context) ?? shareSets.set(context, { columns: [] }).get(context)!;
  if (context.options.label?.autoFormat ?? context.reshaped.plan.plotted[0]?.autoFormat) return brief;
  if (column) set.columns.push(column);
  const even = lazyIntl(locale, { style: 'percent', minimumFractionDigits: 1 });
  return (share) => {
    set.areWhole ??= set.columns.every((shares) => shares.every((one) => !(Math.round(one * 1000) % 10)));
    return (set.areWhole || share === 1 || Math.abs(share) < 0.001 ? brief : even)(share);
  };
}

/** A measure's format for labels: its own keys over the label's. `values` stand in for the measure's own. */
export function labelFormat(
  context: ChartContext,
  measure: MeasureField,
  values?: Float64Array,
): FormatNumber {
  const { options, language, reshaped } = context;
  const made = sets.get(context) ?? sets.set(context, new Map()).get(context)!;
  const key = values ?? measure;
  if (!made.has(key)) {
    const beside = values ? [values] : valuesBeside(context, measure);
    const all = beside.length > 0 ? beside : [reshaped.source.measure(measure.id).values];
    made.set(key, setFormatter(all, language.locale));
  }
  const numFormat = { ...expandFormat(options.label?.numFormat), ...expandFormat(measure.numFormat) };
  const autoFormat = measure.autoFormat ?? options.label?.autoFormat;
  return numberFormatter({ autoFormat, numFormat }, language.locale, made.get(key));
}
