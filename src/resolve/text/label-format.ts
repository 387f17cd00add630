import type { MeasureField } from '../../data/fields.js';
import { setFormatter } from '../../format/number-set.js';
import { expandFormat, explicitFormat, type FormatNumber, numberFormatter } from '../../format/number.js';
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
