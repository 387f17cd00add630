import { isPeriodUnit } from '../../query/periods.js';
import { type PlannedDimension, signatureOf } from '../../query/plan.js';
import { carried, type Cell, cellOf, numberOf } from '../compile/cells.js';
import { compileKey, plainKey, type SqlKey } from '../compile/keys.js';
import { select } from '../compile/select.js';
import { isTime } from '../engine.js';
import type { Question } from '../question.js';

/** A key for each of the plan's dimensions. */
export async function dimensionKeys({ plan, where, sql, session }: Question): Promise<SqlKey[]> {
  const keys: SqlKey[] = [];
  for (const dimension of plan.dimensions) keys.push(await compileKey(dimension, where, sql, session));
  return keys;
}

/** What `last` makes of a key. */
export interface Recency {
  /** Holds for the rows of the last periods. */
  condition: string;
  /** The key with all earlier periods as one, which keeps every series and the start of the axis. */
  key: SqlKey;
}

/** Undefined where all periods are needed, or only the chart knows their order. */
export async function recencyOf(
  { last }: PlannedDimension,
  key: SqlKey,
  { where, sql, session, options }: Question,
): Promise<Recency | undefined> {
  if (!last || options.page || key.kind === 'text' || (key.declaration.timeUnit && !key.steps))
    return undefined;
  const {
    dialect,
    relation: { from },
    bind,
  } = sql;
  const number = isTime(key) ? carried(key, dialect) : sql.numberIn(key);
  const found = await session.run(
    key.steps
      ? select({ columns: [`max(${number}) - ${bind(last)}`], from, where })
      : select({
          columns: [number],
          from,
          where,
          groups: 1,
          order: ['1 DESC NULLS LAST'],
          limit: Math.min(last, 1e9) + 1,
        }),
  );
  const before = numberOf(found[key.steps ? 0 : last]?.[0]);
  if (Number.isNaN(before)) return undefined;
  const floored = `CASE WHEN ${number} < ${bind(before)} THEN ${bind(before)} ELSE ${number} END`;
  const standIn = (cell: Cell): Cell => key.standIn(cellOf(cell, key));
  return { condition: `${number} > ${bind(before)}`, key: { ...key, kind: 'number', sql: floored, standIn } };
}

/** The keys with the periods that `last` hides gathered, where nothing looks back at those, and the conditions of those shown. */
export async function withRecency(
  keys: readonly SqlKey[],
  question: Question,
): Promise<{ keys: SqlKey[]; shown?: string[] }> {
  const { dimensions, measures } = question.plan;
  const [own, conditions] = [[...keys], [] as (string | undefined)[]];
  for (const [i, dimension] of dimensions.entries()) {
    if (!dimension.last) continue;
    const recency = await recencyOf(dimension, keys[i], question);
    conditions.push(recency?.condition);
    const isAlone = dimensions.every(
      (other) => other === dimension || signatureOf(other.input) !== signatureOf(dimension.input),
    );
    const hasOwnScale = !keys[i].steps || isPeriodUnit(keys[i].steps.unit);
    if (recency && isAlone && hasOwnScale && !measures.some(({ window }) => window)) own[i] = recency.key;
  }
  return { keys: own, shown: conditions.every((one) => one !== undefined) ? conditions : undefined };
}

/** How the undeclared columns are fetched: most tell groups apart, and some numbers are summed up for each. */
export function otherColumns({ others, sql, input: { options }, isAsked }: Question): {
  keys: Map<string, SqlKey>;
  summed: string[];
} {
  const sorted = [options.sort?.orderBy, options.sortLegend?.orderBy];
  const valueOf = (name: string) => sql.relation.columns.get(name)!;
  const summed = others.filter(
    (name) =>
      ['number', 'integer'].includes(valueOf(name).kind) &&
      name !== options.page?.field &&
      (isAsked || sorted.includes(name)),
  );
  return {
    keys: new Map(others.flatMap((name) => (summed.includes(name) ? [] : [[name, plainKey(valueOf(name))]]))),
    summed,
  };
}
