import { basename, dirname, resolve } from 'node:path';
import { enforceSize } from '../data/read/messages.js';
import type { ReadResult } from '../data/read/types.js';
import { ChartfoldError, type Diagnostic, quote, Report } from '../diagnostics.js';
import { type Entries, isEntries } from '../document/conform.js';
import type { DatabaseDataset } from '../document/types/dataset.js';
import type { AnyVSeed } from '../document/types/vseed.js';
import { loadDriver } from '../sql/errors.js';
import { DATA_FILE } from '../sql/files.js';
import type { Database, DatabaseVSeed, QueryOptions } from '../sql/types.js';
import { type ChartFlags, compose } from './compose.js';
import { documentIn, type Input, readBytes, type ReadFlags, readInput } from './input.js';
import type { Need } from './long-file.js';
import { fail } from './messages.js';

export interface DatabaseFlags extends ReadFlags {
  database?: string;
  table?: string;
  sql?: string;
}

/** Rows that stay in a database. */
export interface Remote {
  dataset: DatabaseDataset;
  /** The columns and a random sample. With `isBrief` the first rows do, and are not counted. */
  read(isBrief?: boolean): Promise<ReadResult & { count: number }>;
  answer(vseed: object): Promise<AnyVSeed>;
}

export type OpenInput = Input & { remote?: Remote };

const isPattern = (path: string): boolean => /[*?[]/.test(path) && DATA_FILE.test(path);

/** The input, whose rows may be in a database: by the flags, by its document, or because its file is too long to read. */
export async function openInput(
  path: string | undefined,
  flags: DatabaseFlags,
  needOf?: (document?: Entries) => Need | undefined,
): Promise<OpenInput> {
  const { table, sql, more = [], root } = flags;
  const address = flags.database ?? (process.env.CHARTFOLD_DATABASE || undefined);
  if (table !== undefined && sql !== undefined) fail('usage', '', 'Give --table or --sql, and not both.');
  if (table !== undefined || sql !== undefined)
    return withFlaggedRows(path === undefined ? [] : [path, ...more], address, flags);
  if (path === undefined)
    return fail('usage', '', 'Name a file, or give --table or --sql. Add --help to see the usage.');

  let document: Entries | undefined;
  let input: Input;
  try {
    await refuseLongParquet(path);
    input = await readInput(path, flags, needOf, async (found) => {
      document = found;
      const { file } = Object(found.dataset) as Entries;
      if (typeof file === 'string' && root === undefined)
        await refuseLongParquet(resolve(dirname(path), file));
    });
  } catch (error) {
    if (!(error instanceof ChartfoldError)) throw error;
    return throughDuckDB(error, path, document, flags);
  }
  const dataset = input.document?.dataset;
  const key = isEntries(dataset) && ['table', 'sql'].find((name) => typeof dataset[name] === 'string');
  if (!key) {
    if (flags.database !== undefined)
      fail('usage', '--database', 'Nothing reads it. Add --table or --sql, or name a table in the document.');
    return input;
  }
  if (key === 'table' && !address) needDatabase('dataset.table');
  // A statement can read anything, which is what --root is there to prevent.
  if (key === 'sql' && root !== undefined)
    fail('not-allowed', 'dataset.sql', 'Under --root, a document may not hold SQL. Give it with --sql.');
  return {
    ...input,
    remote: remoteOf(dataset as unknown as DatabaseDataset, address, { tables: true, sql: true }),
  };
}

/** A Parquet file's last bytes say how long it is, which spares reading the rest. Its faults are the reader's to tell. */
async function refuseLongParquet(path: string): Promise<void> {
  if (!/\.parquet$/i.test(path)) return;
  const { asyncBufferFromFile, parquetMetadataAsync, parquetSchema } = await import('hyparquet');
  const metadata = await asyncBufferFromFile(path)
    .then(parquetMetadataAsync)
    .catch(() => undefined);
  if (metadata) enforceSize(Number(metadata.num_rows), parquetSchema(metadata).children.length, new Report());
}

const needDatabase = (path: string): never =>
  fail('usage', path, 'Say where the table is with --database, or with CHARTFOLD_DATABASE.');

/** `paths` are data files, which `--sql` knows by their names, after a document or none. */
async function withFlaggedRows(
  paths: string[],
  address: string | undefined,
  flags: DatabaseFlags,
): Promise<OpenInput> {
  const [{ table, sql }, report] = [flags, new Report()];
  const document =
    paths.length > 0 && /^-$|\.json$/i.test(paths[0])
      ? await documentIn(await readBytes(paths[0]), paths[0], flags.encoding, report)
      : undefined;
  const files = paths.slice(document ? 1 : 0);
  const given = { document, diagnostics: report.diagnostics };
  if (files.length === 0) {
    if (table !== undefined && !address) needDatabase('--table');
    return {
      ...given,
      remote: remoteOf(sql === undefined ? { table: table! } : { sql }, address, { tables: true, sql: true }),
    };
  }
  if (sql === undefined || flags.database?.includes('://'))
    return fail(
      'usage',
      '',
      `${quote(files[0])} is no chart document. Only --sql on DuckDB can read data files beside tables.`,
    );
  const views = files.map((file) => {
    if (!DATA_FILE.test(file))
      fail('usage', '', `--sql reads Parquet, CSV, TSV and JSON files, and ${quote(file)} is none.`);
    const name = basename(isPattern(basename(file)) ? dirname(resolve(file)) : file).replace(DATA_FILE, '');
    return `"${name.replaceAll('"', '""')}" AS (FROM '${resolve(file).replaceAll("'", "''")}')`;
  });
  const joined = `WITH ${views.join(', ')} FROM (${sql.replace(/[\s;]+$/, '')}\n)`;
  return { ...given, remote: remoteOf({ sql: joined }, flags.database, { sql: true }) };
}

/** A pattern, or a file past the readers' limits. Any other refusal stands. */
async function throughDuckDB(
  refusal: ChartfoldError,
  path: string,
  document: Entries | undefined,
  flags: DatabaseFlags,
): Promise<OpenInput> {
  const own = isEntries(document?.dataset) ? document.dataset : {};
  const named = document ? own.file : path;
  const cause = refusal.diagnostics.at(-1)!;
  const isOver = cause.code === 'limit' && /over the limit/.test(cause.message);
  if (typeof named !== 'string' || flags.more?.length || !(isOver ? DATA_FILE.test(named) : isPattern(named)))
    throw refusal;
  if (isOver)
    await loadDriver('@duckdb/node-api').catch(() => {
      const message = `${cause.message} DuckDB reads files of any size: npm install @duckdb/node-api`;
      throw new ChartfoldError([{ ...cause, message }]);
    });
  const { root, inputLocale: locale, encoding, delimiter } = flags;
  const file = !document ? named : resolve(path === '-' ? (root ?? '') : dirname(path), named);
  const settings = Object.entries({ locale, encoding, delimiter }).filter(([, value]) => value !== undefined);
  const dataset = { ...own, ...Object.fromEntries(settings), file };
  const message = "It is past the limits of chartfold's own readers, so DuckDB reads it.";
  return {
    document,
    origin: { file },
    diagnostics: isOver ? [{ severity: 'info', code: 'read-by-duckdb', path: named, message }] : [],
    remote: remoteOf(dataset, undefined, { files: (document && root) ?? true }),
  };
}

function remoteOf(
  dataset: DatabaseDataset,
  address: string | undefined,
  allow: QueryOptions['allow'],
): Remote {
  async function using<Result>(
    work: (database: Database, options: QueryOptions) => Promise<Result>,
  ): Promise<Result> {
    const { connect } = await import('../sql/connect.js');
    const database = await connect(address ?? ':memory:');
    // A server would go on working for a command that has gone.
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    process.once('SIGINT', abort);
    try {
      return await work(database, { allow, signal: controller.signal });
    } finally {
      process.off('SIGINT', abort);
      await database.close();
    }
  }
  return {
    dataset,
    async read(isBrief) {
      const { glance, inspect } = await import('../sql/inspect.js');
      const found = await using((database, options) =>
        (isBrief ? glance : inspect)(dataset, database, options),
      );
      return { ...found, rows: found.rows as ReadResult['rows'], diagnostics: [] };
    },
    async answer(vseed) {
      const { query } = await import('../sql/query.js');
      return using((database, options) => query({ ...vseed, dataset } as DatabaseVSeed, database, options));
    },
  };
}

/** The document to draw, answered where its rows are in a database. What the flags leave open is chosen from a sample. */
export async function documentToDraw(
  input: OpenInput,
  flags: ChartFlags,
  note: (diagnostic: Diagnostic) => void,
): Promise<AnyVSeed> {
  const { remote, document } = input;
  if (!remote) return compose(input, flags, note);
  const { dimension, measure, filter } = flags;
  const needsColumns = !document || (dimension ?? measure ?? filter);
  const table = needsColumns ? await remote.read(Boolean(document ?? (dimension && measure))) : undefined;
  return remote.answer(compose({ ...input, table }, flags, note));
}
