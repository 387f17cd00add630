import { memoize } from '../../../builders/shared/utils.js';
import { didYouMean, quote, Report } from '../../diagnostics.js';
import type { Entries } from '../../document/conform.js';
import type { DatabaseDataset } from '../../document/types/dataset.js';
import type { Database, DatabaseVSeed } from '../../sql/types.js';
import type { Remote } from '../host.js';
import type { Files } from './files.js';

/** A table of up to so many rows is read whole. Each question to a larger one is answered by its database. */
export const MOST_ROWS = 250_000;
const SAMPLE_ROWS = 1000;

const KEYS = ['table', 'sql', 'database', 'filter'];

/** The databases of one report. A report may name a file beside it, and only its caller may name a server. */
export class Databases {
  readonly #opened: Database[] = [];

  constructor(
    private readonly files: Files,
    private readonly given: Database | string | undefined,
    private readonly tablesOnly = false,
  ) {}

  /** With no address, an empty DuckDB, whose SQL can read the files under the root. */
  readonly #connect = memoize(async (address: string | undefined): Promise<Database> => {
    const { connect, duckdb } = await import('../../sql/index.js');
    const options = { root: this.files.root };
    const database = await (address === undefined ? duckdb(undefined, options) : connect(address, options));
    this.#opened.push(database);
    return database;
  });

  async #databaseOf({ database, table, sql }: Entries): Promise<Database> {
    const { given, files } = this;
    if (typeof database === 'string' && database.includes('://'))
      new Report().fail(
        'not-allowed',
        'database',
        'A report names no server. Pass the address with --database.',
      );
    if (typeof database === 'string') return this.#connect(await files.locate(database));
    if (given === undefined && table !== undefined)
      new Report().fail(
        'database',
        'table',
        'A table needs a database. Pass --database, or name a DuckDB file with "database".',
      );
    if (given !== undefined && sql !== undefined && this.tablesOnly)
      new Report().fail('not-allowed', 'sql', 'This database takes no SQL from a report. Name a "table".');
    return typeof given === 'object' ? given : this.#connect(given);
  }

  async open(entry: Entries): Promise<Remote> {
    const wrong = Object.keys(entry).find((key) => !KEYS.includes(key));
    if (wrong)
      new Report().fail(
        'unknown-key',
        '',
        `${quote(wrong)} is not an option of a table.${didYouMean(wrong, KEYS)}`,
      );
    const [{ inspect, query }, database] = await Promise.all([
      import('../../sql/index.js'),
      this.#databaseOf(entry),
    ]);
    const dataset = (
      entry.sql === undefined ? { table: entry.table } : { sql: entry.sql }
    ) as DatabaseDataset;
    const allow = { tables: true, sql: true };
    const sample = await inspect(dataset, database, { allow, maxRows: SAMPLE_ROWS });
    const isHeld = sample.count > SAMPLE_ROWS && sample.count <= MOST_ROWS;
    const { count, columns, rows } = isHeld
      ? await inspect(dataset, database, { allow, maxRows: MOST_ROWS })
      : sample;
    return {
      count,
      table: { columns, rows },
      answer: (document) => query({ ...document, dataset } as DatabaseVSeed, database, { allow }),
    };
  }

  async close(): Promise<void> {
    await Promise.all(this.#opened.map((database) => database.close()));
  }
}
