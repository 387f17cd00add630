import { catalog } from '../../charts/generated/catalog.js';
import { indexesTo } from '../../data/grouping.js';
import type { Measure } from '../../document/types/fields.js';
import type { VSeed } from '../../document/types/vseed.js';
import { columnsRead, settled } from '../../node/page/narrowed.js';
import type { Total } from '../../query/answered.js';
import { compileKey } from '../compile/keys.js';
import type { Value } from '../engine.js';
import type { Question } from '../question.js';
import { countRows, fetchRows, fetchSample } from '../sample.js';
import { documentOf, withoutBigInts } from './document.js';
import { fetchGroups, orNull } from './groups.js';
import { recencyOf } from './keys.js';
import { warnOfCut } from './warnings.js';

export const hasCode = (options: Question['options']): boolean =>
  JSON.stringify({ ...options, filter: undefined }, withoutBigInts).includes('"code":');

export const isList = ({ document }: Question): boolean => catalog[document.chartType].reads === 'rows';

/** A list's `sort` as SQL, so that a cut leaves its first rows. With `keys`, the list is of groups. */
export function listOrder(
  {
    input: {
      options: { sort },
    },
    plan,
    sql,
  }: Question,
  keys?: readonly Value[],
): string[] {
  if (!sort || Object.keys(sort).length === 0 || sort.customOrder?.length) return [];
  const id = sort.orderBy ?? plan.dimensions[0]?.id ?? plan.measures[0]?.id;
  const place = plan.dimensions.findIndex((dimension) => dimension.id === id);
  const measure = plan.measures.find((one) => one.id === id);
  const by =
    place >= 0
      ? (keys?.[place] ?? sql.value(plan.dimensions[place].input)).sql
      : measure
        ? sql.number(keys ? measure.figure : measure.input!)
        : keys
          ? undefined
          : sql.relation.columns.get(id)?.sql;
  return by ? [`${by} ${sort.order === 'desc' ? 'DESC' : 'ASC'} NULLS LAST`] : [];
}

/** The total of a list that was cut to `count` rows, which is that of the whole table. */
export async function grandTotal(count: number, question: Question, where: string[] = []): Promise<Total[]> {
  const {
    plan: { measures },
    input,
  } = question;
  if (!isList(question) || !input.options.totals || measures.length === 0) return [];
  const [all] = await fetchGroups(
    { keys: [], figures: measures.map(({ figure }) => figure), where },
    question,
  );
  return [
    {
      rows: indexesTo(count),
      values: Object.fromEntries(measures.map(({ id }, i) => [id, orNull(all?.figures[i])])),
    },
  ];
}

/** A chart of single rows: those that pass the filter, with the columns that it reads. */
export async function answerRows(question: Question): Promise<VSeed> {
  const { document, declared, plan, sql, session, others, options } = question;
  const { relation } = sql;
  const recent: string[] = [];
  for (const dimension of plan.dimensions.filter(({ last }) => last)) {
    const recency = await recencyOf(
      dimension,
      await compileKey(dimension, question.where, sql, session),
      question,
    );
    if (recency) recent.push(recency.condition);
  }
  const where = [...question.where, ...recent];
  const read = new Set([...columnsRead(plan), ...others]);
  // Filter code may read any column.
  const columns = [...relation.columns.keys()].filter((name) => hasCode(options) || read.has(name));

  const count = await countRows(where, relation, session);
  const [isOver, isSampled] = [count > session.maxRows, count > session.maxRows && !isList(question)];
  const order = [...(isOver ? listOrder(question) : []), ...(relation.ordinal ? [relation.ordinal] : [])];
  const rows = isSampled
    ? await fetchSample(columns, where, count, relation, session)
    : await fetchRows(columns, { where, order, limit: session.maxRows }, relation, session);
  if (isOver) warnOfCut('rows', count, isSampled, question);
  const totals = isOver ? await grandTotal(rows.length, question, recent) : [];
  return documentOf(
    {
      dimensions: settled(document.dimensions, declared.dimensions),
      measures: settled(document.measures, declared.measures as Measure[]),
      columns,
      rows,
      answer: { rows: 'single', totals: totals.length > 0 ? totals : undefined },
    },
    question,
  );
}
