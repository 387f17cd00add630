import { DuckDBInstance } from '@duckdb/node-api';
import { PGlite } from '@electric-sql/pglite';
import { afterAll, beforeAll, describe } from 'vitest';
import { type Database, duckdb, postgres } from '../../src/sql/index.js';
import { ordersIn } from './orders.js';
import { testEngine } from './suite.js';

describe('DuckDB', () => {
  let [instance, database] = [] as unknown as [DuckDBInstance, Database];
  beforeAll(async () => {
    instance = await DuckDBInstance.create(':memory:', { threads: '1' });
    const connection = await instance.connect();
    // The connection's own zone must play no part.
    await connection.run(["SET TimeZone = 'Pacific/Auckland'", ...ordersIn('duckdb')].join(';'));
    database = await duckdb(connection);
  });
  afterAll(() => instance.closeSync());
  testEngine('duckdb', () => database);
});

describe('PGlite', () => {
  let lite: PGlite;
  beforeAll(async () => {
    lite = await PGlite.create();
    await lite.exec(["SET TimeZone = 'Pacific/Auckland'", ...ordersIn('postgres')].join(';'));
  });
  afterAll(() => lite.close());
  testEngine('postgres', () => postgres(lite));
});
