import { carried, type Cell, cellOf, numberOf } from './compile/cells.js';
import { select, type Select } from './compile/select.js';
import type { Relation } from './relation.js';
import type { Session } from './session.js';

export type PlainRow = Record<string, Cell>;

const HASHES = 2 ** 31;

const rowsIn = (found: unknown[][], names: readonly string[], { columns }: Relation): PlainRow[] =>
  found.map((cells) =>
    Object.fromEntries(names.map((name, i) => [name, cellOf(cells[i], columns.get(name)!)])),
  );

/** A statement needs a column, though a chart may read none. */
const columnsOf = (names: readonly string[], { columns }: Relation, { engine }: Session): string[] =>
  names.length > 0 ? names.map((name) => carried(columns.get(name)!, engine.dialect)) : ['1'];

export async function fetchRows(
  names: readonly string[],
  clauses: Pick<Select, 'where' | 'order' | 'limit'>,
  relation: Relation,
  session: Session,
  run: Session['look'] = session.run,
): Promise<PlainRow[]> {
  const sql = select({ columns: columnsOf(names, relation, session), from: relation.from, ...clauses });
  return rowsIn(await run.call(session, sql), names, relation);
}

export async function countRows(
  where: readonly string[],
  { from }: Relation,
  session: Session,
): Promise<number> {
  return numberOf((await session.run(select({ columns: ['count(*)'], from, where })))[0][0]);
}

/** `maxRows` of `count` rows, picked evenly at random, the same each time, and in their own order. */
export async function fetchSample(
  names: readonly string[],
  where: readonly string[],
  count: number,
  relation: Relation,
  session: Session,
): Promise<PlainRow[]> {
  const { engine, maxRows } = session;
  const { from, ordinal } = relation;
  const columns = columnsOf(names, relation, session);
  const hash = engine.dialect.hash(
    ordinal ? [ordinal] : [...relation.columns.values()].map(({ sql }) => sql),
  );
  // A rough cut first leaves little to sort.
  const rough = `${hash} < ${Math.ceil(Math.min(1, (maxRows * 1.5 + 100) / count) * HASHES)}`;
  const picked = select({
    columns: [...columns, ordinal ?? hash],
    from,
    where: [...where, rough],
    order: [hash],
    limit: maxRows,
  });
  return rowsIn(
    await session.run(`SELECT * FROM (${picked}) AS s ORDER BY s.c${columns.length}`, true),
    names,
    relation,
  );
}
