import { listOf, memoize } from '../../../builders/shared/utils.js';
import { readDataset } from '../../data/dataset.js';
import { readTable } from '../../data/read/read-table.js';
import type { ReadOptions } from '../../data/read/types.js';
import { type Source, subset } from '../../data/source.js';
import { ChartfoldError, type Diagnostic, didYouMean, quote, Report } from '../../diagnostics.js';
import { type Entries, isEntries } from '../../document/conform.js';
import { filterRows } from '../../query/filter.js';
import { planFilter } from '../../query/plan-filter.js';
import { calendarOf } from '../../query/plan-query.js';
import { Rows, schemaOf } from '../../query/rows.js';
import { fault, faultOf, type Findings } from '../findings.js';
import type { Host, Remote } from '../host.js';
import type { BlockOf, Region } from '../model.js';
import type { Params } from './params.js';
import { choiceOf } from './selection.js';

/** One entry of `data`, read. */
export interface Data {
  rows: Rows;
  /** Present where the rows are too many to hold, and `rows` is a sample. `filter` narrows them. */
  remote?: Remote & { filter: unknown[] };
}

const FILE_KEYS = ['file', 'sheet', 'locale', 'encoding', 'delimiter', 'format', 'filter'];

const isOrigin = (entry: unknown): entry is Entries =>
  isEntries(entry) && ['file', 'table', 'sql'].some((key) => typeof entry[key] === 'string');

/** The data that a report names, each entry read once. */
export class Datasets {
  readonly #opened = new Map<string, Data | ChartfoldError>();
  /** The params that were found to be columns. */
  readonly narrowedBy = new Set<string>();

  constructor(
    private readonly host: Host,
    private readonly params: Params,
    private readonly region: Region,
    private readonly findings: Findings,
  ) {}

  get all(): Data[] {
    return [...this.#opened.values()].filter((data): data is Data => !(data instanceof Error));
  }

  has(name: string): boolean {
    return this.#opened.has(name);
  }

  /** Gives a fault where it cannot be read. Each block that names it then says so briefly. */
  async add(name: string, entry: unknown, line: number): Promise<BlockOf<'fault'> | undefined> {
    try {
      this.#opened.set(name, await this.#open(entry, line));
      return undefined;
    } catch (error) {
      const { code, message } = faultOf(error, line);
      const problem = `The data ${quote(name)} cannot be read.`;
      this.#opened.set(name, new ChartfoldError([{ severity: 'error', code, path: '', message: problem }]));
      return fault(line, code, `${problem} ${message}`);
    }
  }

  /** Default: the first. */
  named(name: string | undefined = [...this.#opened.keys()][0]): Data {
    const data = this.#opened.get(name);
    if (data instanceof Error) throw data;
    if (data) return data;
    const names = [...this.#opened.keys()];
    const fix =
      names.length === 0
        ? ' Name a file in the front matter, as in "data: { orders: orders.csv }".'
        : didYouMean(name, names) || ` It has ${names.map(quote).join(', ')}.`;
    const problem = name === undefined ? 'The report has no data.' : `"data" has no entry ${quote(name)}.`;
    return new Report().fail('unknown-dataset', '', problem + fix);
  }

  /** What a document's `dataset` stands for. */
  async of(dataset: unknown, line: number): Promise<Data> {
    const isPath = typeof dataset === 'string' && !this.has(dataset) && /\.\w{2,7}$/.test(dataset);
    if (!isPath && (dataset ?? '') === '') return this.named();
    return typeof dataset === 'string' && !isPath ? this.named(dataset) : this.#open(dataset, line);
  }

  async #open(given: unknown, line: number): Promise<Data> {
    const report = new Report();
    const written = typeof given === 'string' ? { file: given } : given;
    const entry = isOrigin(written) ? this.params.fill(written) : undefined;
    const remote =
      entry && (entry.table ?? entry.sql) !== undefined ? await this.#openRemote(entry) : undefined;
    const table = remote?.table ?? (entry ? await this.#readFile(entry, report) : written);
    const source = readDataset(table, report);
    const narrowings = [...this.params.values].filter(
      ([name, value]) => value !== null && source.has(name) && !this.params.isPlaced(name),
    );
    narrowings.forEach(([name]) => this.narrowedBy.add(name));
    const conditions = narrowings.map(([field, value]) => ({ field, operator: 'in', value: listOf(value) }));
    const filter = [...listOf(entry?.filter ?? undefined), ...conditions];

    const isSample = remote !== undefined && remote.count > source.count;
    const rows = this.#rowsOf(isSample ? source : this.#narrowed(source, filter, report));
    if (rows.count === 0 && source.count > 0) {
      const hints = narrowings.map(([name, value]) =>
        didYouMean(String(value), source.dimension(name).values.map(choiceOf)),
      );
      const what = narrowings
        .map(([name, value]) => `${name} = ${listOf(value).map(quote).join(' or ')}`)
        .join(' and ');
      report.warn(
        'no-match',
        '',
        `${what ? `No row has ${what}.` : 'No row passes the filter.'}${hints.join('')}`,
      );
    }
    this.findings.adopt(line, report.diagnostics);
    return { rows, remote: isSample ? { ...remote, filter } : undefined };
  }

  #rowsOf(source: Source): Rows {
    return new Rows(source, calendarOf(this.region));
  }

  #narrowed(source: Source, filter: unknown[], report: Report): Source {
    const schema = schemaOf(source);
    const findKey = (name: string) =>
      schema.has(name)
        ? { input: { kind: 'column', name } as const }
        : `No row has ${quote(name)}.${didYouMean(name, schema.names)}`;
    const predicate = planFilter(filter, schema, findKey, report);
    return predicate
      ? renumbered(subset(source, filterRows(predicate, this.#rowsOf(source), this.region.locale)))
      : source;
  }

  #openRemote(entry: Entries): Promise<Remote> {
    return (
      this.host.openRemote?.(entry) ??
      new Report().fail('not-allowed', '', 'No database can be reached from here.')
    );
  }

  /** Many charts may name one file. */
  readonly #tableIn = memoize(async (origin: string) => {
    const { file, ...options } = JSON.parse(origin) as ReadOptions & { file: string };
    const bytes = await this.host.readFile(file);
    try {
      return await readTable(bytes, { ...options, fileName: file });
    } catch (error) {
      throw error instanceof ChartfoldError ? new ChartfoldError(within(file, error.diagnostics)) : error;
    }
  });

  async #readFile(entry: Entries, report: Report): Promise<unknown> {
    for (const key of Object.keys(entry).filter((one) => !FILE_KEYS.includes(one)))
      report.warn(
        'unknown-key',
        key,
        `It is not an option of a file, so it is skipped.${didYouMean(key, FILE_KEYS)}`,
      );
    const table = await this.#tableIn(JSON.stringify({ ...entry, filter: undefined }));
    within(entry.file as string, table.diagnostics).forEach((diagnostic) => report.add(diagnostic));
    return table;
  }
}

/** Rows that are left out are no part of the report, so nothing counts them. */
export const renumbered = (source: Source): Source => ({ ...source, datasetIndex: (row) => row });

const within = (file: string, diagnostics: readonly Diagnostic[]): Diagnostic[] =>
  diagnostics.map((one) => ({ ...one, path: [file, one.path].filter(Boolean).join(', ') }));
