import { type Fields, MEASURE_ID, type MeasureField, resolveFields } from '../../data/fields.js';
import { holdsYears, namesId, namesRate } from '../../data/meaning.js';
import { Report } from '../../diagnostics.js';
import type { Measure } from '../../document/types/fields.js';
import { expandFormat } from '../../format/number.js';
import type { ChartDefinition } from '../definition.js';

/** The channel of the measure that holds another's change, which the query works out beside its value. */
export const CHANGE_CHANNEL = 'x0';

/** That measure comes straight after its own, also in a document that has been written back with both. */
export function changeBeside({ path }: MeasureField, { measures }: Fields): MeasureField | undefined {
  const next = measures[measures.findIndex((measure) => measure.path === path) + 1];
  return next?.encoding === CHANGE_CHANNEL && next.window ? next : undefined;
}

/** A figure is a total, so a sum needs no warning. That of a rate keeps its own. */
function summed(measure: Measure): Measure {
  const { id, field = id, formula, aggregate, numFormat, format } = measure;
  const isRate = namesRate(field) || expandFormat(numFormat ?? format).type?.startsWith('per');
  return (aggregate ?? formula) !== undefined || isRate ? measure : { ...measure, aggregate: 'sum' };
}

/** A window that compares leaves the figure as it is, and says what its change is against. */
function asFigures(measure: Measure): Measure[] {
  const { children, window, encoding } = measure;
  if (children?.length) return [{ ...measure, children: children.flatMap(asFigures) }];
  const own = summed(measure);
  if ((window?.type !== 'change' && window?.type !== 'percentChange') || encoding === CHANGE_CHANNEL)
    return [own];
  return [
    { ...own, window: undefined },
    {
      ...own,
      encoding: CHANGE_CHANNEL,
      numFormat: window.type === 'change' ? {} : 'percent',
      window: { ...window, type: 'change' },
    },
  ];
}

/** A `kpi` infers no dimensions. Its inferred measures leave out ids and years, and with none the rows are counted. */
export const adapt: ChartDefinition['adapt'] = (document, { source, language }) => {
  const dimensions = document.dimensions.length > 0 ? document.dimensions : [{ id: MEASURE_ID }];
  if (document.measures.length > 0) return { dimensions, measures: document.measures.flatMap(asFigures) };
  const sample = (id: string): unknown[] =>
    Array.from({ length: Math.min(source.count, 50) }, (_, row) => source.cell(row, id));
  const numbers = resolveFields({ ...document, dimensions }, source, new Report()).measures;
  const amounts = numbers.filter(({ id }) => !namesId(id) && !holdsYears(sample(id), id));
  const measures = (amounts.length > 0 ? amounts : numbers).map(({ id }) => summed({ id }));
  const counts = source.columns
    .slice(0, 1)
    .map(({ key }): Measure => ({ id: key, alias: language.words.count, aggregate: 'count' }));
  return { dimensions, measures: measures.length > 0 ? measures : counts };
};
