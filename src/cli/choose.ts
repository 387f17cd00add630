import { listOf } from '../../builders/shared/utils.js';
import { type Recommendation, recommendations } from '../advice/recommend.js';
import { catalog } from '../charts/generated/catalog.js';
import { datePartOf } from '../data/meaning.js';
import { type Source, subset } from '../data/source.js';
import { type Diagnostic, Report } from '../diagnostics.js';
import type { Measure } from '../document/types/fields.js';
import type { Options } from '../document/types/options.js';
import type { Condition } from '../document/types/selectors.js';
import type { AnyVSeed, ChartType } from '../document/types/vseed.js';
import { filterRows } from '../query/filter.js';
import { planQuery } from '../query/plan-query.js';
import { Rows, schemaOf } from '../query/rows.js';
import { type FileColumn, type FileTable, sourceOfColumns } from './table.js';

/** What the flags say. */
export type Wanted = Partial<Pick<AnyVSeed, 'chartType' | 'dimensions' | 'measures' | 'filter'>>;

type Fields = readonly { id: string }[] | undefined;

/** A document, without its dataset, in which whatever the flags leave open is chosen. */
export function choose(
  table: FileTable,
  wanted: Wanted,
  note: (diagnostic: Diagnostic) => void,
): Partial<AnyVSeed> {
  const source = candidates(table, wanted);
  const [given] = wanted.chartType ? recommendations(source, [], wanted.chartType) : [];
  const choice = given ?? fittest(recommendations(source, []), wanted);
  const chartType = wanted.chartType ?? choice?.chartType ?? 'column';
  if (choice && !wanted.chartType)
    note({
      severity: 'info',
      code: 'chosen-type',
      path: '',
      message: `Chose "${chartType}": ${choice.reason}`,
    });

  // A plain table shows every column, not those that another type would pick.
  const chosen: Partial<AnyVSeed> = (catalog[chartType].reads === 'rows' ? undefined : choice?.vseed) ?? {};
  const own = wanted.dimensions
    ? withDimensions(chosen, wanted, chartType, table)
    : withMeasures(chosen, wanted);
  const filter = [...listOf<unknown>(wanted.filter), ...listOf<unknown>(own.filter)];
  return { ...own, chartType, filter: filter.length > 0 ? (filter as Wanted['filter']) : undefined };
}

/** The chosen question, asked of the measures that the flags name. */
function withMeasures(chosen: Partial<AnyVSeed>, { measures, filter }: Wanted): Partial<AnyVSeed> {
  const title = (measures ?? filter) ? undefined : chosen.title;
  // With no title to name the period or the value that the rows are held to, the subtitle must.
  const scope = leadsBoth(measures, chosen.measures)
    ? chosen.title
    : chosen.title?.replace(/^[^,]*(?:, )?/, '');
  const subtitle =
    !title && chosen.filter
      ? [scope && scope[0].toUpperCase() + scope.slice(1), chosen.subtitle].filter(Boolean).join('. ')
      : chosen.subtitle;
  const completed = (measure: Measure): Measure =>
    (measure.aggregate ?? measure.formula)
      ? measure
      : { ...chosen.measures?.find(({ id }) => id === measure.id), ...measure };
  const isRanked = chosen.sort?.orderBy !== undefined && measures;
  return {
    ...chosen,
    title,
    subtitle,
    measures: measures?.map(completed) ?? chosen.measures,
    ...(isRanked && { sort: { ...chosen.sort, orderBy: measures[0].id } }),
  };
}

/** A dimension that was asked for is shown whole, but for its totals, and keeps the order of a ranking of the same fields. */
function withDimensions(
  chosen: Partial<AnyVSeed>,
  wanted: Wanted,
  chartType: ChartType,
  table: FileTable,
): Partial<AnyVSeed> {
  const { dimensions, measures = chosen.measures } = wanted;
  const [first] = dimensions!;
  const isDate = table.columns.some(({ key, type }) => key === first.id && type === 'date');
  const isSame = leadsBoth(dimensions, chosen.dimensions) && leadsBoth(measures, chosen.measures);
  const { group, reads, takesTimeAxis } = catalog[chartType];
  const isSpaced = takesTimeAxis && (chosen.xAxis?.type === 'time' || chosen.dimensions?.[0].timeUnit);
  const inTimeOrder: Options =
    group === 'Races' || reads === 'days' || reads === 'points' || isSpaced ? {} : { sort: { order: 'asc' } };
  const order = first.timeUnit ? {} : isDate ? inTimeOrder : isSame ? { sort: chosen.sort } : {};

  const totals = listOf(chosen.filter as Condition[] | undefined).filter(
    ({ operator }) => operator === 'not in' || (!operator && chosen.subtitle?.includes('the unnamed total')),
  );
  const subtitle =
    totals.length > 0
      ? /Without (?:“|the unnamed).*?(?=\. [A-Z]|$)/.exec(chosen.subtitle ?? '')?.[0]
      : undefined;
  return { dimensions, measures, ...order, filter: totals, subtitle };
}

/** Whether a choice starts with the field that the flags start with, if they name any. */
const leadsBoth = (given: Fields, own: Fields): boolean => !given || given[0].id === own?.[0].id;

/** The rows and columns to choose from. The columns that the flags name play the part that they were given. */
function candidates(table: FileTable, { dimensions, measures, filter }: Wanted): Source {
  const { columns } = table;
  const isNumeric = ({ type }: FileColumn): boolean => type !== 'text' && type !== 'date';
  const named = (fields: Fields = []): FileColumn[] =>
    [...new Set(fields.map(({ id }) => id))].flatMap((id) => columns.find(({ key }) => key === id) ?? []);
  const [by, of] = [named(dimensions), named(measures)];
  const isOpen = (column: FileColumn): boolean =>
    !by.includes(column) &&
    !of.includes(column) &&
    !(isNumeric(column) && !datePartOf(column.key) ? measures : dimensions);
  const source = sourceOfColumns(table, [
    ...by.map((column) => (isNumeric(column) ? { ...column, type: 'text' as const } : column)),
    ...of.filter(isNumeric),
    ...columns.filter(isOpen),
  ]);
  if (!filter) return source;
  // A mistake in the filter is reported when the chart is drawn.
  const whole = sourceOfColumns(table, columns);
  const { plan } = planQuery({ dimensions: [], measures: [] }, { filter }, schemaOf(whole), new Report());
  const rows = plan.filter && filterRows(plan.filter, new Rows(whole, plan.calendar), 'en');
  return rows?.length ? subset(source, rows) : source;
}

/** The best choice that has a place for every field that was named. */
function fittest(
  choices: Iterable<Recommendation>,
  { dimensions, measures }: Wanted,
): Recommendation | undefined {
  const combines = measures?.some(({ aggregate, formula, window }) => aggregate ?? formula ?? window);
  const fits = (given: Fields, own: Fields): boolean =>
    !given || (given.length === own?.length && leadsBoth(given, own));
  const usable: Recommendation[] = [];
  for (const choice of choices) {
    const { reads, group } = catalog[choice.chartType];
    if (
      (combines && ['samples', 'bins', 'points'].includes(reads)) ||
      (group === 'Tables' && (dimensions ?? measures))
    )
      continue;
    if (fits(dimensions, choice.vseed.dimensions) && fits(measures, choice.vseed.measures)) return choice;
    usable.push(choice);
  }
  return usable.find(({ chartType }) => catalog[chartType].reads === 'categories') ?? usable[0];
}
