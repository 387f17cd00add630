import {
  type Recommendation,
  recommend as recommendRows,
  type RecommendOptions,
} from '../advice/recommend.js';
import { detectColumn } from '../data/detect.js';
import { Report } from '../diagnostics.js';
import type { ColumnType, DatabaseDataset, Row } from '../document/types/dataset.js';
import { isTime, type Value } from './engine.js';
import { openRelation, type Relation } from './relation.js';
import { countRows, fetchRows, fetchSample } from './sample.js';
import { Session } from './session.js';
import type { Database, DatabaseVSeed, QueryOptions } from './types.js';

const GLANCED_ROWS = 1000;

/** A table's columns and some of its rows. It serves as a `dataset` too. */
export interface Inspection {
  /** How many rows the table has. */
  count: number;
  columns: { key: string; type: ColumnType }[];
  /** All rows, or where there are more than `maxRows` a random sample of them. */
  rows: Row[];
}

function described(rows: Row[], count: number, { columns }: Relation): Inspection {
  function typeOf(key: string, value: Value): ColumnType {
    if (isTime(value)) return 'date';
    const cells = rows.map((row) => row[key]);
    return value.kind !== 'text' && cells.every((cell) => cell === null)
      ? 'number'
      : detectColumn(cells, key).type;
  }
  return { count, columns: [...columns].map(([key, value]) => ({ key, type: typeOf(key, value) })), rows };
}

/** A table's columns, from its schema, and its rows or a sample of them. */
export async function inspect(
  dataset: DatabaseDataset,
  database: Database,
  options: QueryOptions = {},
): Promise<Inspection> {
  const session = new Session(database, options);
  return session.during(async () => {
    const relation = await openRelation(dataset, session, new Report());
    const { columns, ordinal } = relation;
    const [names, count] = [[...columns.keys()], await countRows([], relation, session)];
    const rows = await (count > session.maxRows
      ? fetchSample(names, [], count, relation, session)
      : fetchRows(names, { order: ordinal ? [ordinal] : [], limit: session.maxRows }, relation, session));
    return described(rows, count, relation);
  });
}

/** The same from the first rows alone, which takes no pass over the table. Only those are counted. */
export async function glance(
  dataset: DatabaseDataset,
  database: Database,
  options: QueryOptions,
): Promise<Inspection> {
  const session = new Session(database, options);
  return session.during(async () => {
    const relation = await openRelation(dataset, session, new Report());
    const rows = await fetchRows([...relation.columns.keys()], { limit: GLANCED_ROWS }, relation, session);
    return described(rows, rows.length, relation);
  });
}

export interface DatabaseRecommendation extends Omit<Recommendation, 'vseed'> {
  /** A document for `query`, whose `dataset` is the one that was given. */
  vseed: DatabaseVSeed;
}

/** The charts that suit a table, best first, judged by a random sample of `maxRows` rows. */
export async function recommend(
  dataset: DatabaseDataset,
  database: Database,
  options: QueryOptions & RecommendOptions = {},
): Promise<DatabaseRecommendation[]> {
  const { columns, rows } = await inspect(dataset, database, options);
  return recommendRows({ columns, rows }, options).map((choice) => ({
    ...choice,
    vseed: { ...choice.vseed, dataset },
  }));
}
