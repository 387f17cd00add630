import {
  type Recommendation,
  recommend as recommendRows,
  type RecommendOptions,
} from '../advice/recommend.js';
import { detectColumn } from '../data/detect.js';
import { Report } from '../diagnostics.js';
import type { ColumnType, DatabaseDataset, Row } from '../document/types/dataset.js';
import { isTime } from './engine.js';
import { openRelation } from './relation.js';
import { countRows, fetchRows, fetchSample } from './sample.js';
import { Session } from './session.js';
import type { Database, DatabaseVSeed, QueryOptions } from './types.js';

/** A table's columns and some of its rows. It serves as a `dataset` too. */
export interface Inspection {
  /** How many rows the table has. */
  count: number;
  columns: { key: string; type: ColumnType }[];
  /** All rows, or where there are more than `maxRows` a random sample of them. */
  rows: Row[];
}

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
    const typeOf = (key: string): ColumnType => {
      const value = columns.get(key)!;
      const isEmpty = rows.every((row) => row[key] === null);
      if (isTime(value) || isEmpty) return isTime(value) ? 'date' : value.kind === 'text' ? 'text' : 'number';
      return detectColumn(
        rows.map((row) => row[key]),
        key,
      ).type;
    };
    return { count, columns: names.map((key) => ({ key, type: typeOf(key) })), rows };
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
