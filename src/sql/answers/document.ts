import type { Dimension, Measure } from '../../document/types/fields.js';
import type { VSeed } from '../../document/types/vseed.js';
import type { Answered } from '../../query/answered.js';
import type { Question } from '../question.js';
import type { PlainRow } from '../sample.js';

/** What stands in the answered document for the table. */
export interface Reply {
  dimensions: Dimension[];
  measures: Measure[];
  columns: readonly string[];
  rows: PlainRow[];
  answer: Answered;
}

export function documentOf(
  { dimensions, measures, columns, rows, answer }: Reply,
  question: Question,
): VSeed {
  const {
    document,
    options,
    input,
    plan,
    where,
    report,
    sql: { clock },
  } = question;
  if (rows.length === 0 && where.length > 0 && input.source.count > 0)
    report.warn(
      'no-match',
      plan.filter ? 'filter' : 'page.currentValue',
      plan.filter ? 'No row passes the filter.' : 'No row is on this page.',
    );
  return {
    chartType: document.chartType,
    dimensions,
    measures,
    ...options,
    // Periods were cut in this zone, wherever the chart is drawn.
    ...(clock.isUsed && { timeZone: clock.zone }),
    // This key leads every host to the query step, which reads `answer`.
    filter: [],
    dataset: {
      columns: columns.map((key) => ({ key })),
      rows,
      answer: { ...answer, diagnostics: report.diagnostics },
    },
  } as VSeed;
}

/** For `JSON.stringify`, which refuses the BigInt that a selector may hold. */
export const withoutBigInts = (_: string, value: unknown): unknown =>
  typeof value === 'bigint' ? Number(value) : value;
