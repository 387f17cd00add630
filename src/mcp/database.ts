import { fail } from '../cli/messages.js';
import type { Database, QueryOptions } from '../sql/index.js';
import type { Call } from './call.js';

type Sql = typeof import('../sql/index.js');

/** The engine is told to stop before the worker is ended, which would leave its statement running. */
const SHARE_OF_TIME = 0.9;

/** The database is open only during a call, so that DuckDB's lock does not keep its owner from writing. */
export async function withDatabase<Result>(
  { database: address, seconds }: Call,
  use: (sql: Sql, database: Database, options: QueryOptions) => Promise<Result>,
): Promise<Result> {
  if (address === undefined)
    return fail('not-allowed', 'table', 'The server was started with no --database. Give a "file".');
  const sql = await import('../sql/index.js');
  const database = await sql.connect(address, { root: process.cwd() });
  try {
    return await use(sql, database, { allow: { tables: true }, timeout: seconds * SHARE_OF_TIME * 1000 });
  } finally {
    await database.close();
  }
}
