import { ChartfoldError, type Diagnostic, quote, Report } from '../../diagnostics.js';
import { decode } from './decode.js';
import { readDelimited } from './delimited.js';
import { gunzip, isGzip } from './gzip.js';
import { joinTables } from './join.js';
import { readJson, readJsonLines } from './json.js';
import { enforceBytes, option } from './messages.js';
import { dropTotalRow } from './totals.js';
import { readArrow, readParquet } from './typed-files.js';
import { typeTable } from './typing.js';
import type { RawTable, ReadOptions, ReadResult } from './types.js';
import { readWorkbook } from './workbook.js';

type Input = string | Blob | ArrayBuffer | ArrayBufferView;

const FORMATS = ['csv', 'tsv', 'json', 'jsonl', 'xlsx', 'parquet', 'arrow'];
/** The first bytes of files that people mistake for ones that can be read. */
const SIGNATURES = [
  [
    '\xd0\xcf\x11\xe0',
    'an .xls workbook, or one with a password. Save it as .xlsx with no password, or as CSV',
  ],
  ['%PDF-', 'a PDF. Export its table as CSV'],
  ['\x28\xb5\x2f\xfd', 'compressed with Zstandard. Unpack it first'],
  ['\xfd7zXZ', 'compressed with xz. Unpack it first'],
  ['FEA1', 'in the first version of Feather. Save it as Arrow or Parquet'],
];
/** The share of the work that is done once the cells are split. */
const SPLIT = 0.5;

/**
 * Reads CSV or other delimited text, JSON, JSON Lines, an xlsx workbook, Parquet or Arrow into a `dataset`, gzipped or not.
 * A string is the content of a file, not its path. A list of files with the same columns is joined end to end.
 * Rejects with a `ChartfoldError`.
 */
export async function readTable(
  input: Input | readonly Input[],
  options: ReadOptions = {},
): Promise<ReadResult> {
  const report = new Report();
  checkOptions(options, report);
  const { onProgress, locale } = options;
  const splitting = { ...options, onProgress: (share: number) => onProgress?.(share * SPLIT) };
  const raw = await (Array.isArray(input)
    ? readSeveral(input, splitting, report)
    : readOne(input as Input, splitting, report));
  const table = typeTable(
    raw,
    { locale, onProgress: (share) => onProgress?.(SPLIT + share * (1 - SPLIT)) },
    report,
  );
  if (table.rows.length === 0) report.warn('no-rows', '', 'The file has a header and no rows.');
  return Object.defineProperty(table, 'diagnostics', { value: report.diagnostics }) as ReadResult;
}

const nameOf = (input: Input): string | undefined => (input as Partial<File> | null)?.name;

async function readOne(input: Input, options: ReadOptions, report: Report): Promise<RawTable> {
  const content = await load(input, report);
  const fileName = (options.fileName ?? nameOf(input))?.replace(/\.gz$/i, '');
  const isPacked = typeof content !== 'string' && isGzip(content);
  return readCells(isPacked ? await gunzip(content, report) : content, { ...options, fileName }, report);
}

async function readSeveral(
  inputs: readonly Input[],
  options: ReadOptions,
  report: Report,
): Promise<RawTable> {
  if (inputs.length === 0) report.fail('bad-input', '', 'readTable got a list with no files.');
  const names = inputs.map((input, i) => options.fileNames?.[i] ?? nameOf(input) ?? `file ${i + 1}`);
  const tables: RawTable[] = [];
  for (const [i, input] of inputs.entries()) {
    const placed = (note: Diagnostic): Diagnostic => ({
      ...note,
      path: [names[i], note.path].filter(Boolean).join(', '),
    });
    const own = new Report();
    const onProgress = (share: number): void => options.onProgress?.((i + share) / inputs.length);
    try {
      const table = await readOne(input, { ...options, fileName: names[i], onProgress }, own);
      if (table.count === undefined) dropTotalRow(table, own);
      tables.push(table);
    } catch (error) {
      throw error instanceof ChartfoldError ? new ChartfoldError(error.diagnostics.map(placed)) : error;
    }
    for (const note of own.diagnostics) report.add(placed(note));
  }
  return joinTables(tables, names, report);
}

function checkOptions({ format, locale }: ReadOptions, report: Report): void {
  if (format && !FORMATS.includes(format)) {
    report.fail('bad-option', '', `"format" is ${quote(format)}. Use one of ${FORMATS.join(', ')}.`);
  }
  if (locale && !isLocale(locale)) {
    report.fail(
      'bad-option',
      '',
      `${option('locale')} is ${quote(locale)}. Use a tag such as en-US, en-GB or de-DE.`,
    );
  }
}

function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

async function load(input: Input, report: Report): Promise<string | Uint8Array> {
  const checkSize = (bytes: number): void => enforceBytes(bytes, 'The file is', report);
  if (typeof input === 'string') {
    checkSize(input.length);
    return input;
  }
  if (typeof input !== 'object' || !input || !('byteLength' in input || 'arrayBuffer' in input)) {
    return report.fail(
      'bad-input',
      '',
      `readTable takes text, bytes, a Blob or a File, and got ${quote(input)}.`,
    );
  }
  checkSize('byteLength' in input ? input.byteLength : input.size);
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return new Uint8Array('arrayBuffer' in input ? await input.arrayBuffer() : input);
}

async function readCells(
  content: string | Uint8Array,
  options: ReadOptions,
  report: Report,
): Promise<RawTable> {
  if (typeof content !== 'string') {
    const start = String.fromCharCode(...content.subarray(0, 8));
    if (start.startsWith('PK\x03\x04')) return readWorkbook(content, options, report);
    const typed = start.startsWith('PAR1\x15')
      ? readParquet
      : /^(?:ARROW1\0|\xff{4})/.test(start) && readArrow;
    if (typed) {
      ignoreSheet(options, report);
      return typed(content, report);
    }
    const other = SIGNATURES.find(([signature]) => start.startsWith(signature));
    if (other) report.fail('unsupported-file', '', `This file is ${other[1]}.`);
  }
  if (content.length > 0 && (options.format === 'xlsx' || /\.xls[xm]$/i.test(options.fileName ?? ''))) {
    const fix =
      typeof content === 'string'
        ? 'Pass its bytes, not text.'
        : 'If it is text, give it its real extension.';
    if ((options.format ?? 'xlsx') === 'xlsx')
      report.fail('broken-file', '', `This is not an xlsx workbook. ${fix}`);
  }
  if (options.format === 'parquet' || options.format === 'arrow')
    report.fail('broken-file', '', `This does not start as a file in the format "${options.format}" does.`);
  return readText(
    typeof content === 'string' ? content : await decode(content, options.encoding, report),
    options,
    report,
  );
}

function ignoreSheet({ sheet }: ReadOptions, report: Report): void {
  if (sheet != null)
    report.warn('unused-option', '', `${option('sheet')} has no effect, because this file has no sheets.`);
}

function readText(content: string, options: ReadOptions, report: Report): RawTable {
  const text = unfence(content.replace(/^\ufeff/, ''));
  if (!/\S/.test(text)) report.fail('empty-file', '', 'The file is empty.');
  if (/^\s*<(?:!doctype|html|\?xml|table)\b/i.test(text)) {
    report.fail('unsupported-file', '', 'This file is HTML or XML. Export its table as CSV.');
  }
  const format = options.format ?? detectFormat(text, options);
  if (format === 'json' || format === 'jsonl') ignoreSheet(options, report);
  if (format === 'json') return readJson(text, report);
  if (format === 'jsonl') return readJsonLines(text, report);
  return readDelimited(
    text,
    format === 'tsv' ? { ...options, delimiter: options.delimiter ?? '\t' } : options,
    report,
  );
}

/** Text copied from a chat or a README comes in a code fence. Its lines stay, so that line numbers hold. */
export function unfence(text: string): string {
  return /^\s*```/.test(text) ? text.replace(/```.*/, '').trimEnd().replace(/```$/, '') : text;
}

export function detectFormat(text: string, { fileName = '', delimiter }: ReadOptions): ReadOptions['format'] {
  const start = text.slice(0, 2 ** 20);
  // A list saved under the name of JSON Lines is still a list.
  if (/\.(?:jsonl|ndjson)$/i.test(fileName)) return /^\s*\[\s*[{\r\n]/.test(start) ? 'json' : 'jsonl';
  const named = /\.json$/i.test(fileName);
  if (!named && (delimiter || !/^\s*(?:\{\s*["}]|\[\s*(?:[[{"\]]|-?[\d.]+\s*,))/.test(start))) return 'csv';
  // One whole value on the first line, and the start of another on the next.
  return /^\s*[[{].*[\]}][ \t]*[\r\n]\s*[[{]/.test(start) ? 'jsonl' : 'json';
}
