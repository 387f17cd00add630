import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { decode } from '../data/read/decode.js';
import { parseLeniently } from '../data/read/json.js';
import { enforceBytes } from '../data/read/messages.js';
import { readTable, unfence } from '../data/read/read-table.js';
import type { ReadResult } from '../data/read/types.js';
import { ChartfoldError, type Diagnostic, didYouMean, quote, Report } from '../diagnostics.js';
import { type Entries, isEntries } from '../document/conform.js';
import { datasetIn } from '../document/forgive.js';
import type { FileDataset } from '../document/types/dataset.js';
import { type LongTable, type Need, readLongFile } from './long-file.js';
import { fail, failOnFile, progressOf } from './messages.js';
import { confine } from './root.js';

export interface ReadFlags {
  inputLocale?: string;
  encoding?: string;
  delimiter?: string;
  sheet?: string;
  /** The folder that a document's `dataset.file` must lie in. */
  root?: string;
  /** Further data files, whose rows follow those of the first. */
  more?: string[];
}

export interface Input {
  /** Present when the input is a chart document. A `{ file }` in it has been replaced by its table. */
  document?: Entries;
  /** Present when a data file was read, with how it was. */
  table?: ReadResult;
  /** In place of `table`, for a long file of which only some columns are needed. */
  long?: LongTable;
  origin?: FileDataset;
  diagnostics: Diagnostic[];
}

const FILE_KEYS = ['file', 'sheet', 'locale', 'encoding', 'delimiter'];

/** Reads a data file or a document, whichever `path` holds. `needOf` lets a long file be read into columns. */
export async function readInput(
  path: string,
  flags: ReadFlags,
  needOf?: (document?: Entries) => Need | undefined,
  onDocument?: (document: Entries) => Promise<void>,
): Promise<Input> {
  const { inputLocale: locale, encoding, delimiter, sheet } = flags;
  const given = Object.fromEntries(
    Object.entries({ locale, encoding, delimiter, sheet }).filter(([, value]) => value !== undefined),
  );
  const report = new Report();
  const bytes = await readBytes(path);
  const document = await naming(path, () => documentIn(bytes, path, encoding, report));
  if (document) await onDocument?.(document);
  if (flags.more?.length) {
    if (document)
      fail('usage', '', `${nameOf(path)} is a chart document, and only data files can be joined.`);
    const contents = [bytes];
    for (const file of flags.more) contents.push(await readBytes(file));
    const table = await readTable(contents, { ...given, fileNames: [path, ...flags.more].map(nameOf) });
    return { table, diagnostics: table.diagnostics };
  }
  if (!document) return tableIn(bytes, { file: path, ...given }, needOf?.());

  const dataset = datasetIn(document);
  if (!isEntries(dataset) || !('file' in dataset)) return { document, diagnostics: report.diagnostics };
  const own = fileDataset(dataset, report);
  const { root } = flags;
  const folder = root === undefined ? dirname(path) : resolve(path === '-' ? root : dirname(path));
  const file = isAbsolute(own.file) ? own.file : join(folder, own.file);
  if (root !== undefined) await confine(file, root, own.file);
  const input = await tableIn(await readBytes(file), { ...own, file, ...given }, needOf?.(document));
  return {
    ...input,
    document: { ...document, ...(dataset === document.data && { data: undefined }), dataset: input.table },
    diagnostics: [...report.diagnostics, ...input.diagnostics],
  };
}

function fileDataset(dataset: Entries, report: Report): FileDataset {
  const entries = Object.entries(dataset).filter(([key, value]) => {
    if (!FILE_KEYS.includes(key)) {
      report.warn(
        'unknown-key',
        `dataset.${key}`,
        `${quote(key)} is not an option here, so it is skipped.${didYouMean(key, FILE_KEYS)}`,
      );
      return false;
    }
    if (value === null && key !== 'file') return false;
    if (typeof value === 'string' || (key === 'sheet' && typeof value === 'number')) return true;
    return report.fail('bad-dataset', `dataset.${key}`, `${quote(value)} is not text.`);
  });
  return Object.fromEntries(entries) as unknown as FileDataset;
}

const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

export async function readBytes(path: string): Promise<Buffer> {
  const checkSize = (size: number): void => enforceBytes(size, `${nameOf(path)} is`, new Report());
  if (/^https?:\/\//.test(path))
    fail('unreadable-file', path, 'Only local files are read. Download it first.');
  try {
    const stats = path === '-' ? undefined : await stat(path);
    if (stats?.isFile()) {
      checkSize(stats.size);
      return await readFile(path);
    }
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of stats ? createReadStream(path) : process.stdin) {
      checkSize((size += (chunk as Buffer).length));
      chunks.push(chunk as Buffer);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    return failOnFile(error, 'unreadable-file', nameOf(path));
  }
}

/** A document is one JSON object with a `chartType` or a `dataset`, or with the loose forms of both and a measure. Any other JSON is data. */
export async function documentIn(
  bytes: Buffer,
  path: string,
  encoding: string | undefined,
  report: Report,
): Promise<Entries | undefined> {
  // Dropping all but ASCII sees through byte-order marks and UTF-16.
  const start = bytes.toString('latin1', 0, 4096).replace(/[^\n!-~]/g, '');
  if (!/^(?:\n|```.*\n|\/\/.*\n)*\{/.test(start) || /\.(?:jsonl|ndjson)$/i.test(path)) return undefined;
  const text = unfence((await decode(bytes, encoding, report)).replace(/^\ufeff/, ''));
  if (
    !/["']?chartType["']?\s*:|"(?:y|measures)"\s*:\s*["[{]|"dataset"\s*:\s*[[{]/.test(text) ||
    /^\s*\{.*\}[ \t]*[\r\n]+\{/.test(text)
  )
    return undefined;
  const value = parseLeniently(text, 1, report);
  if (!isEntries(value)) return undefined;
  const isLoose = typeof value.type === 'string' && 'data' in value && ('y' in value || 'measures' in value);
  return 'chartType' in value || 'dataset' in value || isLoose ? value : undefined;
}

async function tableIn(bytes: Buffer, origin: FileDataset, need?: Need): Promise<Input> {
  const { file, ...options } = origin;
  const long = need && readLongFile(bytes, { ...options, fileName: file }, need);
  if (long) {
    // The bytes would stay until the next full collection. Moved to a new object, they go with the next small one.
    structuredClone(bytes.buffer, { transfer: [bytes.buffer as ArrayBuffer] });
    return { long, origin, diagnostics: within(file, long.diagnostics) };
  }
  const progress = progressOf(nameOf(file));
  try {
    const table = await naming(file, () =>
      readTable(bytes, { ...options, fileName: file, onProgress: progress.show }),
    );
    return { table, origin, diagnostics: within(file, table.diagnostics) };
  } finally {
    progress.clear();
  }
}

/** A line number is of use only with its file, as a document and its data are two. */
const within = (file: string, diagnostics: Diagnostic[]): Diagnostic[] =>
  diagnostics.map((one) => ({ ...one, path: [nameOf(file), one.path].filter(Boolean).join(', ') }));

async function naming<Result>(file: string, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof ChartfoldError ? new ChartfoldError(within(file, error.diagnostics)) : error;
  }
}
