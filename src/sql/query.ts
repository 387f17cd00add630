import { catalog } from '../charts/generated/catalog.js';
import { Report } from '../diagnostics.js';
import { checkDocument } from '../document/check.js';
import type { VSeed } from '../document/types/vseed.js';
import { answerBoxes } from './answers/boxes.js';
import { answerGrouped } from './answers/grouped.js';
import { answerHistogram } from './answers/histogram.js';
import { answerRows } from './answers/rows.js';
import { type Question, questionOf } from './question.js';
import { isInDatabase, openRelation } from './relation.js';
import { Rehearsed, Session } from './session.js';
import type { Database, DatabaseVSeed, QueryOptions, Statement } from './types.js';

/** The way to answer that shrinks a chart's data most. */
function answerOf(question: Question): Promise<VSeed> {
  const { document, layout, fields, input, isAsked, options, report } = question;
  const { reads } = catalog[document.chartType];
  if (input.source.count === 0 || (!isAsked && layout.rows === 'points')) return answerRows(question);
  // Ready quartiles and ready bins are rows of their own.
  const encodings = fields.measures.map(({ encoding }) => encoding ?? 'value');
  const isSamples = !isAsked && layout.rows === 'samples' && (reads === 'samples' || reads === 'bins');
  if (
    isSamples &&
    encodings.some((one) =>
      (reads === 'bins' ? /^(?:x[01]|tooltip|label|color)$/ : /^(?:q[13]|median)$/).test(one),
    )
  )
    return answerRows(question);
  if (JSON.stringify(options).includes('"code":'))
    report.warn(
      'not-applicable',
      'dynamicFilter',
      'Filter code sees the groups that the database gives, and not the rows of the table.',
    );
  return (isSamples ? (reads === 'bins' ? answerHistogram : answerBoxes) : answerGrouped)(question);
}

async function answer(vseed: DatabaseVSeed, session: Session): Promise<VSeed> {
  const { dataset } = checkDocument(vseed, new Report());
  if (!isInDatabase(dataset)) return vseed as VSeed;
  const report = new Report();
  const question = await questionOf(vseed, await openRelation(dataset, session, report), session);
  report.diagnostics.forEach((diagnostic) => question.report.add(diagnostic));
  const plain = (_: string, value: unknown): unknown => (typeof value === 'bigint' ? Number(value) : value);
  return JSON.parse(JSON.stringify(await answerOf(question), plain)) as VSeed;
}

/**
 * Has a database answer a document. The result is a small document of plain JSON that draws as the table's rows would.
 * One that has rows of its own comes back as it is. Rejects with a `ChartfoldError`.
 */
export async function query(
  vseed: DatabaseVSeed,
  database: Database,
  options: QueryOptions = {},
): Promise<VSeed> {
  const session = new Session(database, options);
  return session.during(() => answer(vseed, session));
}

/** The statements that `query` runs, with their parameters. Those on which a later one may depend are run to find out. */
export async function toSQL(
  vseed: DatabaseVSeed,
  database: Database,
  options: QueryOptions = {},
): Promise<Statement[]> {
  const session = new Session(database, options, true);
  try {
    await session.during(() => answer(vseed, session));
  } catch (error) {
    if (!(error instanceof Rehearsed)) throw error;
  }
  return session.statements;
}
