import { quote } from '../diagnostics.js';
import { openClickHouse } from './engines/clickhouse.js';
import { duckdb, type DuckDBOptions } from './engines/duckdb.js';
import { openPostgres } from './engines/postgres.js';
import { databaseError, fail } from './errors.js';
import type { Database } from './types.js';

const FORMS =
  'Give a DuckDB file, postgres://user:password@host/database or clickhouse://user:password@host/database.';

/** Opens a database for reading: a DuckDB file, `postgres://…` or `clickhouse://…`. Close it when done. */
export async function connect(address: string, options?: DuckDBOptions): Promise<Database> {
  // No message quotes the address, which may hold a password.
  if (typeof address !== 'string' || address === '') fail('bad-option', 'database', `It is empty. ${FORMS}`);
  const scheme = /^([a-z][\w+.-]+):\/\//i.exec(address)?.[1].toLowerCase();
  if (!scheme) return duckdb(address, options);
  if (!/^(?:postgres(?:ql)?|clickhouses?)$/.test(scheme))
    fail('bad-option', 'database', `${quote(scheme)} is no kind of database that is known. ${FORMS}`);
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !(url.hostname || (scheme.startsWith('postgres') && url.searchParams.has('host'))))
    return fail(
      'bad-option',
      'database',
      `The address names no host, or has a sign such as # or / that needs %-encoding. ${FORMS}`,
    );
  return (scheme.startsWith('postgres') ? openPostgres(address) : openClickHouse(url)).catch((error) =>
    Promise.reject(databaseError(error, [url.password])),
  );
}
