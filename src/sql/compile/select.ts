import { fail } from '../errors.js';
import { allOf } from './cells.js';

export interface Select {
  columns: readonly string[];
  from: string;
  where?: readonly string[];
  /** How many of the first columns are grouped by. */
  groups?: number;
  order?: readonly string[];
  limit?: number;
  prefix?: string;
}

/** A `SELECT` whose columns are named `c0`, `c1` and so on, or with another prefix. */
export function select({
  columns,
  from,
  where = [],
  groups = 0,
  order = [],
  limit,
  prefix = 'c',
}: Select): string {
  const clauses = [
    `SELECT ${columns.map((column, i) => `${column} AS ${prefix}${i}`).join(',\n  ')}`,
    `FROM ${from}`,
    where.length > 0 && `WHERE ${allOf(where)}`,
    groups > 0 && `GROUP BY ${Array.from({ length: groups }, (_, i) => i + 1).join(', ')}`,
    order.length > 0 && `ORDER BY ${order.join(', ')}`,
    limit !== undefined && `LIMIT ${limit}`,
  ];
  return clauses.filter(Boolean).join('\n');
}

const LONGEST = 200_000;

/** A guard repeats what it guards, so nested ones would grow without bound. */
export function bounded(sql: string): string {
  if (sql.length <= LONGEST) return sql;
  const fix = 'Nest round, sqrt, log and ^ less deeply, or work a part of it out in a view.';
  return fail('limit', 'measures', `A formula is too long as SQL. ${fix}`);
}

/** Collects the columns of a statement, each once. `add` gives a column's place. */
export class Columns {
  readonly all: string[];

  constructor(keys: readonly string[] = []) {
    this.all = [...keys];
  }

  add(sql: string): number {
    const place = this.all.indexOf(sql);
    return place >= 0 ? place : this.all.push(sql) - 1;
  }
}
