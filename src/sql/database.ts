import type { Engine, TableName } from './engine.js';
import { databaseError, fail } from './errors.js';
import type { Database } from './types.js';

const engines = new WeakMap<Database, Engine>();

export const tableNamesIn = (catalog: readonly unknown[][]): TableName[] =>
  catalog.map(([schema, name, type, isVisible, isSystem]) => ({
    schema: String(schema),
    name: String(name),
    type: String(type),
    isVisible: Number(isVisible) === 1,
    isSystem: Number(isSystem) === 1,
  }));

export const shortName = ({ schema, name, isVisible }: TableName): string =>
  isVisible ? name : `${schema}.${name}`;

/** The handle that callers hold, which shows nothing of the engine. */
export function databaseOf(name: Database['engine'], engine: Engine): Database {
  const database: Database = {
    engine: name,
    async tables() {
      const catalog = await engine
        .run({ sql: engine.catalog, parameters: [] }, new AbortController().signal)
        .catch((error) => Promise.reject(databaseError(error, engine.secrets)));
      return tableNamesIn(catalog)
        .filter(({ isSystem }) => !isSystem)
        .map(shortName)
        .sort();
    },
    close: () => engine.close(),
  };
  engines.set(database, engine);
  return database;
}

export const engineOf = (database: Database): Engine =>
  engines.get(database) ??
  fail(
    'bad-option',
    'database',
    'This is not a database. Pass what `await duckdb()`, `postgres(client)` or `clickhouse(client)` gives.',
  );
