import { Report } from '../diagnostics.js';
import { checkDocument } from '../document/check.js';
import type { ChartType, VSeed } from '../document/types/vseed.js';
import { answerBoxes } from './answers/boxes.js';
import { withoutBigInts } from './answers/document.js';
import { answerGrouped } from './answers/grouped.js';
import { answerHistogram } from './answers/histogram.js';
import { answerRows, hasCode } from './answers/rows.js';
import { type Question, questionOf } from './question.js';
import { isInDatabase, openRelation } from './relation.js';
import { Rehearsed, Session } from './session.js';
import type { Database, DatabaseVSeed, QueryOptions, Statement } from './types.js';

/** The types whose samples a database can sum up, and the channels of measures that are no such samples. */
const SUMMARIES: Partial<Record<ChartType, [(question: Question) => Promise<VSeed>, RegExp]>> = {
  boxPlot: [answerBoxes, /^(?:q[13]|median)$/],
  violin: [answerBoxes, /^(?:q[13]|median)$/],
  histogram: [answerHistogram, /^(?:x[01]|tooltip|label|color)$/],
};

/** Answers in the way that shrinks a chart's data most. */
function answerOf(question: Question): Promise<VSeed> {
  const { document, layout, fields, input, isAsked, readsCells, options, report } = question;
  const [summarize, unfit] = SUMMARIES[document.chartType] ?? [];
  const isSummed =
    summarize && !isAsked && !fields.measures.some(({ encoding = 'value' }) => unfit!.test(encoding));
  const showsRows = !isAsked && !isSummed && (layout.rows !== 'repeats' || readsCells);
  if (input.source.count === 0 || showsRows) return answerRows(question);
  if (hasCode(options)) {
    const message = 'Filter code sees the groups that the database gives, and not the rows of the table.';
    report.warn('not-applicable', 'dynamicFilter', message);
  }
  return (isSummed ? summarize : answerGrouped)(question);
}

async function answer(vseed: DatabaseVSeed, session: Session): Promise<VSeed> {
  const { dataset } = checkDocument(vseed, new Report());
  if (!isInDatabase(dataset)) return vseed as VSeed;
  const report = new Report();
  const question = await questionOf(vseed, await openRelation(dataset, session, report), session);
  report.diagnostics.forEach((diagnostic) => question.report.add(diagnostic));
  return JSON.parse(JSON.stringify(await answerOf(question), withoutBigInts)) as VSeed;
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
