export { readTable } from './read/read-table.js';
export type { ReadOptions, ReadResult } from './read/types.js';
