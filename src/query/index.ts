import type { AnyDefinition } from '../charts/definition.js';
import { type Fields, resolveFields } from '../data/fields.js';
import { crossGroupings, indexesWhere } from '../data/grouping.js';
import type { Source } from '../data/source.js';
import { Report } from '../diagnostics.js';
import type { CleanDocument } from '../document/check.js';
import { PLAIN_AGGREGATES } from '../features/query-keys.js';
import type { Language } from '../format/language.js';
import { selectPage } from '../reshape/narrow.js';
import type { ChartInput } from '../resolve/context.js';
import { answerOf, recencyTest } from './answer.js';
import { answeredIn, asMarks, withTotals } from './answered.js';
import { connect } from './connect.js';
import { derivedRows, describeFields, groupedFields, withDeclaredNames, withFormats } from './derived.js';
import { filterRows } from './filter.js';
import { groupRows } from './groups.js';
import { columnAt, readKey } from './keys.js';
import { type Layout, layoutOf } from './layout.js';
import { planQuery } from './plan-query.js';
import type { QueryPlan } from './plan.js';
import { Rows, schemaOf } from './rows.js';
import { isQuotient, ratioFormula, reportRepeats, reportUnreadableCells } from './warnings.js';

/** A chart's input before it has fields. Its source is the whole dataset. */
export type QueryInput = Omit<ChartInput, 'fields'>;

/** Works the fields out and plans their question. */
export function prepare(
  document: CleanDocument,
  {
    source,
    options,
    language: { timeZone },
    report,
  }: Pick<QueryInput, 'source' | 'options' | 'language' | 'report'>,
  countName?: string,
): { plan: QueryPlan; fields: Fields } {
  const declared = resolveFields(
    { ...document, measures: withFormats(document.measures) },
    withDeclaredNames(document, source),
    report,
    countName,
  );
  return planQuery(declared, { ...options, timeZone }, schemaOf(source), report);
}

function filtered({ filter, calendar }: QueryPlan, source: Source, locale: string): Rows {
  const rows = Rows.of(source, calendar);
  return filter ? rows.only(filterRows(filter, rows, locale)) : rows;
}

/** The rows with one dimension worked out. */
function withDimension(id: string | undefined, plan: QueryPlan, rows: Rows): Source {
  const dimensions = plan.dimensions.filter((dimension) => dimension.id === id);
  const keys = dimensions.map((key) => readKey(key, rows));
  return derivedRows({ ...plan, dimensions, measures: [] }, keys, rows);
}

/** The rows that the filter and the page leave. */
export function selectRows(
  plan: QueryPlan,
  { source, options: { page }, language, report }: QueryInput,
): Rows {
  const rows = filtered(plan, source, language.locale);
  if (rows.count === 0 && source.count > 0) report.warn('no-match', 'filter', 'No row passes the filter.');
  if (!page) return rows;
  const named = { ...withDimension(page.field, plan, rows), datasetIndex: (row: number) => row };
  const { count, datasetIndex } = selectPage(named, page, report);
  return rows.only(new Int32Array(count).map((_, row) => datasetIndex(row)));
}

/** For a pager: the rows that pass the filter, and the same with the page's field worked out. */
function pagedRows(
  document: CleanDocument,
  source: Source,
  language: Language,
): Record<'source' | 'named', Source> {
  const { options } = document;
  const { plan } = prepare(document, { source, options, language, report: new Report() });
  const rows = filtered(plan, source, language.locale);
  return { source: rows.source, named: withDimension(options.page?.field, plan, rows) };
}

/** Whether the rows become groups. A type that shows each row goes on doing so until a measure needs a group. */
export function needsGroups(plan: QueryPlan, { measures }: Fields, { rows }: Layout): boolean {
  if (plan.measures.some(({ input, window }) => !input || window)) return true;
  if (rows === 'samples') return measures.some(({ aggregate }) => aggregate === 'countDistinct');
  if (measures.some(({ aggregate }) => !PLAIN_AGGREGATES.includes(aggregate))) return true;
  const isStepped = plan.dimensions.some(({ timeUnit, bin }) => timeUnit ?? bin);
  if (rows === 'repeats') return isStepped || plan.missing === 'zero';
  return measures.some(
    ({ aggregate, field, formula }) => aggregate && (isStepped || (field ?? formula) !== undefined),
  );
}

/** The query step: from a document and its dataset to the fields and the rows that are drawn. */
function run(
  document: CleanDocument,
  chart: AnyDefinition,
  asked: QueryInput,
  countName?: string,
): Pick<ChartInput, 'fields' | 'source'> {
  const answered = answeredIn(document.dataset, asked.report);
  const { rest, distributions } = answered ?? {};
  // A database's columns have types of their own, which are not detected again.
  const given = answered
    ? { ...asked, source: { ...asked.source, declared: false, rest, distributions } }
    : asked;
  const { plan, fields: planned } = prepare(document, given, countName);
  const rows = selectRows(plan, given);
  const keys = plan.dimensions.map((key) => readKey(key, rows));
  const fields = describeFields(planned, plan, keys, given.language.locale);
  const input = { ...given, fields, source: derivedRows(plan, keys, rows) };
  reportUnreadableCells(plan, rows, input);
  const layout = layoutOf(chart, plan, input);
  for (const field of fields.measures)
    field.isRate = isQuotient(plan.measures.find(({ id }) => id === field.id)!.input);

  if (!(answered ? answered.rows === 'groups' : needsGroups(plan, fields, layout))) {
    const recent =
      plan.dimensions.some(({ last }) => last) && indexesWhere(rows.count, recencyTest(plan, keys));
    const own = recent ? rows.only(recent) : rows;
    const source = recent
      ? derivedRows(
          plan,
          keys.map((key) => columnAt(key, recent)),
          own,
        )
      : input.source;
    return answered ? asMarks({ fields, source }, answered, plan, own, given.report) : { fields, source };
  }

  const grouped = groupRows(keys, rows, plan.timeline);
  const groups = answered ? withTotals(grouped, answered, plan, rows, given.report) : grouped;
  const shaping = [...layout.along, ...layout.series].map((index) => groups.keys[index]);
  if (crossGroupings(shaping, groups.count).firstRows.length < rows.count) {
    const summed = plan.measures.flatMap(({ id, input: own }) => (own ? id : []));
    reportRepeats(
      fields.measures.filter(({ id, aggregate }) => !aggregate && summed.includes(id)),
      input,
    );
  }
  return { fields: groupedFields(fields, plan), source: answerOf(plan, groups, layout, input) };
}

/** Filters, time units, bins, formulas, further aggregates, windows and `missing`. */
export const queries = { name: 'queries', run, pagedRows, connect, ratioFormula } as const;
