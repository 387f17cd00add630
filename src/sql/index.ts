export type { DatabaseDataset } from '../document/types/dataset.js';
export { connect } from './connect.js';
export { clickhouse } from './engines/clickhouse.js';
export { duckdb } from './engines/duckdb.js';
export { postgres } from './engines/postgres.js';
export { inspect, recommend } from './inspect.js';
export { query, toSQL } from './query.js';
export type { Database, DatabaseVSeed, QueryOptions, Statement } from './types.js';
