import { isUtf8 } from 'node:buffer';
import { internedLists } from '../data/columnar.js';
import { type DimensionColumn, internCells } from '../data/columns.js';
import { readDelimited } from '../data/read/delimited.js';
import { detectFormat } from '../data/read/read-table.js';
import { namesTotal } from '../data/read/totals.js';
import type { Cell, RawColumn, ReadOptions, ReadResult } from '../data/read/types.js';
import { typeColumns } from '../data/read/typing.js';
import { ChartfoldError, type Diagnostic, Report } from '../diagnostics.js';
import { limits } from '../limits.js';
import { type Collector, Numbers, scan, Stamps, Texts } from './collectors.js';

/** Some of the columns of a file, with no object for each row. */
export interface LongTable {
  columns: ReadResult['columns'];
  cells: Map<string, ArrayLike<Cell>>;
  /** The names of all the file's columns. */
  keys: string[];
  diagnostics: Diagnostic[];
}

/** Whether a chart uses a column. Undefined while its fields are yet to be chosen. */
export type Need = (key: string) => boolean | undefined;

const LONG = 2 ** 21;
const HEAD = 2 ** 17;
/** A column with more values than this, such as order numbers, is never chosen to group by. */
const MOST_VALUES = 50_000;
const STAMP = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:\.\d{3})?Z?$/;

/**
 * Reads a long file of plain delimited text, by what `readTable` makes of its first lines. Undefined for any other
 * file, and where a later line breaks the pattern. `readTable` then reads it all, and has the messages for that.
 */
export function readLongFile(bytes: Buffer, options: ReadOptions, need: Need): LongTable | undefined {
  if (
    bytes.length < LONG ||
    options.encoding ||
    options.sheet != null ||
    bytes.subarray(0, HEAD).includes(0) ||
    !isUtf8(bytes)
  )
    return undefined;
  try {
    return read(bytes, options, need);
  } catch (error) {
    if (error instanceof ChartfoldError) return undefined;
    throw error;
  }
}

function read(bytes: Buffer, options: ReadOptions, need: Need): LongTable | undefined {
  const text = bytes.toString('utf8', 0, bytes.lastIndexOf(10, HEAD) + 1).replace(/^\ufeff/, '');
  const lastLine = bytes.toString('utf8', bytes.lastIndexOf(10, bytes.length - 3) + 1);
  if (!/^\s*[^\s<`]/.test(text) || detectFormat(text, options) !== 'csv') return undefined;
  const report = new Report();
  const head = readDelimited(text, { delimiter: options.delimiter }, report);
  const { delimiter = '', columns: raw } = head;
  const isPlain = report.diagnostics.every(({ code }) =>
    ['skipped-title', 'units-row', 'no-header'].includes(code),
  );
  if (!isPlain || !/^[\t!-~]$/.test(delimiter) || raw[0].cells.length < 100) return undefined;
  if (lastLine.split(delimiter).some((cell) => namesTotal(cell.replaceAll('"', '').trim()))) return undefined;

  const firstLine = parseInt(head.placeOf(0).replace(/^\D+/, ''));
  let [start, lines] = [bytes[0] === 0xef && bytes[1] === 0xbb ? 3 : 0, 1];
  for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1))
    if (++lines === firstLine) start = at + 1;
  if (lines > limits.rows || lines * raw.length > 50_000_000) return undefined;

  const typed = raw.map((column): RawColumn => ({ ...column, cells: [...column.cells] }));
  const doubts = new Report();
  const types = typeColumns({ ...head, columns: typed }, { locale: options.locale }, doubts);
  const firstDate = types.findIndex(({ type }, i) => type === 'date' && !raw[i].cells.includes(null));
  const textsFor = (i: number): Texts =>
    new Texts(
      bytes,
      lines,
      need(raw[i].key) || i === firstDate || !['text', 'date'].includes(types[i].type)
        ? Infinity
        : MOST_VALUES,
    );
  const collectors = raw.map(({ key, cells }, i): Collector | undefined => {
    if (need(key) === false) return undefined;
    const isDoubted = doubts.diagnostics.some(({ path }) => path.includes(JSON.stringify(key)));
    if (
      !isDoubted &&
      types[i].type === 'number' &&
      cells.every((cell, row) => typed[i].cells[row] === (cell && Number(cell)) || cell === 'NA')
    )
      return new Numbers(
        bytes,
        lines,
        (delimiter !== ';' && !options.locale) || cells.some((cell) => /\.(?!\d{3}$)/.test(String(cell))),
      );
    const areStamps =
      types[i].type === 'date' && cells.every((cell) => cell === null || STAMP.test(String(cell)));
    return areStamps && (need(key) || i === firstDate)
      ? new Stamps(bytes, lines, String(cells.find(Boolean)).length)
      : textsFor(i);
  });

  const tried = [...collectors];
  const count = scan(bytes, start, delimiter.charCodeAt(0), collectors);
  if (count === undefined) return undefined;
  // Numbers and stamps that proved untidy are read again, as text.
  const again = tried.map((one, i) =>
    one && !collectors[i] && !(one instanceof Texts) ? textsFor(i) : undefined,
  );
  if (again.some(Boolean)) scan(bytes, start, delimiter.charCodeAt(0), again);
  const kept = collectors.map((one, i) => one ?? again[i]);

  // Each distinct cell is typed once, and stands for the first row that has it.
  const distinct = kept.map((one, i): RawColumn | undefined => {
    if (!(one instanceof Texts)) return undefined;
    const isText = types[i].type === 'text' && raw[i].cells.some(Boolean);
    return {
      ...raw[i],
      cells: one.distinct(),
      rows: one.firstRows,
      declared: isText ? { type: 'text' } : undefined,
    };
  });
  const mixed = distinct.filter((column) => column !== undefined);
  if (mixed.length > 0 && mixed.every(({ key, cells }) => cells.includes(key))) return undefined;
  const placeOf = (row: number): string =>
    lines - firstLine - count > 1 ? `record ${row + 1}` : `line ${firstLine + row}`;
  const mixedTypes = typeColumns(
    { columns: mixed, delimiter, placeOf, count },
    { locale: options.locale },
    report,
  );
  for (const doubt of doubts.diagnostics) if (doubt.code === 'text-column') report.add(doubt);

  const table: LongTable = {
    columns: [],
    cells: new Map(),
    keys: raw.map(({ key }) => key),
    diagnostics: report.diagnostics,
  };
  for (const [i, one] of kept.entries()) {
    if (!one) continue;
    const column = distinct[i] ? mixedTypes[mixed.indexOf(distinct[i])] : types[i];
    if (column.type !== types[i].type && raw[i].cells.some(Boolean)) return undefined;
    table.columns.push(column);
    table.cells.set(
      column.key,
      cellsOf(one, distinct[i]?.cells ?? [], column.type !== 'text' && column.type !== 'date', count),
    );
  }
  return table;
}

function cellsOf(
  collector: Collector,
  distinct: Cell[],
  areNumbers: boolean,
  count: number,
): ArrayLike<Cell> {
  if (collector instanceof Numbers) return collector.values.subarray(0, count);
  if (collector instanceof Stamps) {
    const stamps = Object.assign(collector.values, { length: count });
    const runs = collector.areInOrder && !stamps.includes(null) && runsOf(stamps);
    if (runs) internedLists.set(stamps, runs);
    return stamps;
  }
  const { codes, firstRows } = collector as Texts;
  const cells = areNumbers ? new Float64Array(count) : new Array<Cell>(count);
  for (let row = 0; row < count; row++)
    cells[row] = (distinct[codes[row]] ?? (areNumbers ? NaN : null)) as number;
  // Cells that were written differently may have come to the same value.
  const { values } = internCells(distinct.length, (code) => distinct[code]);
  if (values.length === distinct.length)
    internedLists.set(cells, { codes: codes.subarray(0, count), values, firstRows });
  return cells;
}

/** Interns cells that are in order, with no lookup. Undefined where nearly all differ, as a chart will then group them. */
function runsOf(cells: readonly Cell[]): DimensionColumn | undefined {
  const codes = new Int32Array(cells.length);
  const firstRows: number[] = [];
  for (let row = 0; row < cells.length; row++) {
    if (cells[row] !== cells[row - 1] && firstRows.push(row) > cells.length / 2) return undefined;
    codes[row] = firstRows.length - 1;
  }
  return { codes, firstRows, values: firstRows.map((row) => cells[row]) };
}
