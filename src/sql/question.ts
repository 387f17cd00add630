import { Report } from '../diagnostics.js';
import { checkDocument, type CleanDocument } from '../document/check.js';
import type { Options } from '../document/types/options.js';
import type { VSeed } from '../document/types/vseed.js';
import { columnsNamed } from '../node/page/references.js';
import { type Survey, survey } from '../node/page/survey.js';
import { derivedRows, describeFields } from '../query/derived.js';
import { needsGroups } from '../query/index.js';
import { readKey } from '../query/keys.js';
import { type Layout, layoutOf } from '../query/layout.js';
import type { Predicate } from '../query/plan.js';
import { Rows } from '../query/rows.js';
import { isQuotient } from '../query/warnings.js';
import type { ChartInput } from '../resolve/context.js';
import { Expressions } from './compile/expressions.js';
import { compileFilter } from './compile/filter.js';
import { isTime } from './engine.js';
import type { Relation } from './relation.js';
import { fetchRows } from './sample.js';
import type { Session } from './session.js';

/** A document, planned against the first rows of its table. */
export interface Question extends Survey {
  /** The document before its chart type has adapted it. */
  written: CleanDocument;
  /** Whether the type reads cells in a way of its own, as dates for numbers, which only single rows allow. */
  readsCells: boolean;
  session: Session;
  sql: Expressions;
  report: Report;
  /** The conditions of the filter, and of a page that cannot be turned. */
  where: string[];
  /** The document's own, without what `where` has done. */
  options: Options;
  /** Those rows with the fields worked out, from which a chart type tells what it makes of each. */
  sampled: Omit<ChartInput, 'dataset'>;
  layout: Layout;
  /** Whether the query step would group the rows, before the chart does. */
  isAsked: boolean;
  /** The columns that no field declares, and that a sort, a selector or the pager reads. */
  others: string[];
}

const FIRST_ROWS = 200;

export async function questionOf(vseed: object, relation: Relation, session: Session): Promise<Question> {
  const dataset = await fetchRows(
    [...relation.columns.keys()],
    { limit: FIRST_ROWS },
    relation,
    session,
    session.look,
  );
  const surveyed = survey({ ...vseed, dataset } as unknown as VSeed);
  const { document, chart, input, plan } = surveyed;
  const { source, language, report } = input;
  const rows = new Rows(source, plan.calendar);
  const keys = plan.dimensions.map((key) => readKey(key, rows));
  const fields = describeFields(surveyed.fields, plan, keys, language.locale);
  const measures = fields.measures.map((field) => ({
    ...field,
    isRate: isQuotient(plan.measures.find(({ id }) => id === field.id)!.input),
  }));
  const sampled = { ...input, fields: { ...fields, measures }, source: derivedRows(plan, keys, rows) };
  const layout = layoutOf(chart, plan, sampled);

  const sql = new Expressions(session, relation, rows, plan.timeline);
  const paging = pageTest(input.options, surveyed, relation);
  const where: string[] = [];
  for (const predicate of [plan.filter, paging])
    if (predicate) where.push(await compileFilter(predicate, sql, session, language.locale));
  const page = paging ? undefined : document.options.page;
  const ids = [...plan.dimensions, ...plan.measures].map(({ id }) => id);
  const named = columnsNamed({ ...input.options, page: page && { ...page, pager: true } }, source);
  const written = checkDocument(vseed, new Report());
  const adapted = chart.adapt?.(written, { source, language, report: new Report() });
  return {
    ...surveyed,
    written,
    readsCells: (adapted?.source ?? source) !== source,
    session,
    sql,
    report,
    where,
    options: { ...document.options, filter: undefined, page },
    sampled,
    layout,
    isAsked: needsGroups(plan, fields, layout),
    others: [...new Set(named)].filter((name) => !ids.includes(name) && relation.columns.has(name)),
  };
}

/** A page that is named and cannot be turned is a filter. Other pages are all fetched. */
function pageTest({ page }: Options, { plan }: Survey, { columns }: Relation): Predicate | undefined {
  if (!page || page.pager || page.currentValue === undefined) return undefined;
  const column = columns.get(page.field);
  const dimension = plan.dimensions.find(({ id }) => id === page.field);
  const key = dimension ?? { input: { kind: 'column', name: page.field } };
  // As a filter, a date would cover its whole day.
  if (
    key.input.kind !== 'column' ||
    key.input.name !== page.field ||
    !column ||
    isTime(column) ||
    dimension?.bin ||
    dimension?.timeUnit
  )
    return undefined;
  return { kind: 'test', key: { input: key.input }, operator: 'in', values: [page.currentValue] };
}
