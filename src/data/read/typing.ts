import { quote, type Report } from '../../diagnostics.js';
import { detectColumn, sampleOf, type DetectedColumn } from '../detect.js';
import { isBlank, readNumber, readWritten } from '../numbers.js';
import { dateOrder, decimalMark, settle } from './conventions.js';
import { isoText, monthTranslator, serialTime, standardDate } from './date-text.js';
import { andMore, columnPath } from './messages.js';
import { readNotation } from './notation.js';
import { remembering } from './remembering.js';
import { toText } from './text.js';
import { dropTotalRow } from './totals.js';
import type { Cell, RawColumn, RawTable, ReadOptions, ReadResult } from './types.js';
import { settleYearFirst } from './year-first.js';

/** What a failed formula or division leaves. It says nothing of the type of its column. */
const FAILURE =
  /^(?:#(?:DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|CALC!|#+)|[-+]?(?:inf|Inf|Infinity|∞))$/;
const DATE_NAME =
  /(?:^|[^a-z])(?:date|datum|fecha|datetime|timestamp)(?:$|[^a-z])|[a-z]Date$|^(?:day|month|week)$|日期|日付/i;
/** The days from 1954 to 2064, as spreadsheets count them. */
const SERIALS = [20_000, 60_000];

/** Types the columns, and puts their cells into rows. The raw cells are used up. */
export function typeTable(
  table: RawTable,
  options: ReadOptions,
  report: Report,
): Omit<ReadResult, 'diagnostics'> {
  const columns = typeColumns(table, options, report);
  const rows = table.count === undefined ? toRows(table.columns) : toSparseRows(table.columns, table.count);
  options.onProgress?.(1);
  return { columns, rows };
}

/** Gives each column a type, and turns its cells into values of that type. */
export function typeColumns(
  table: RawTable,
  { locale, onProgress }: ReadOptions,
  report: Report,
): ReadResult['columns'] {
  // A column that holds only its filled cells counts its rows differently.
  const viewOf = ({ rows }: RawColumn): RawTable =>
    rows ? { ...table, placeOf: (i) => table.placeOf(rows[i]) } : table;
  for (const column of table.columns) readNotation(column, viewOf(column), report);
  const translate = locale ? monthTranslator(locale) : undefined;
  const kinds = new Map(table.columns.map((column) => [column, roughKind(column, translate)]));
  const ofKind = (kind: string): RawColumn[] => table.columns.filter((column) => kinds.get(column) === kind);
  for (const { cells } of ofKind('number')) cells.forEach((cell, row) => (cells[row] = leadingMinus(cell)));
  if (translate) for (const column of ofKind('date')) column.cells = column.cells.map(remembering(translate));
  settle(decimalMark, ofKind('number'), { viewOf, locale, report });
  // One date on every row under such a name only says when the file was made. No order need be guessed for it.
  for (const column of locale ? [] : ofKind('date')) {
    const [first] = column.cells;
    const isDoubtful = typeof first === 'string' && dateOrder.readings(first)?.every(Boolean);
    const isStamp = isDoubtful && column.cells.every((cell) => cell === first);
    if (isStamp && /update|export|extract|generated|retrieved|as of/i.test(column.key)) {
      column.declared = { type: 'text' };
      kinds.set(column, 'text');
    }
  }
  for (const column of ofKind('date')) settleYearFirst(column, locale, report);
  settle(dateOrder, ofKind('date'), { viewOf, locale, report });
  if (table.count === undefined) dropTotalRow(table, report);

  return table.columns.map((column, i) => {
    onProgress?.(i / (table.columns.length + 1));
    const { key, label } = column;
    return { key, ...(label && { label }), ...convert(column, viewOf(column), report) };
  });
}

/** Whether a column is numbers or dates in the conventions of any country. Only those may be rewritten. */
function roughKind(
  { key, cells, declared, stamped }: RawColumn,
  translate?: (cell: Cell) => Cell,
): 'number' | 'date' | 'text' {
  if (declared?.type === 'text' || stamped) return 'text';
  const sample = (sampleOf(cells) as Cell[]).map((written) => {
    const cell = leadingMinus(translate?.(written) ?? written);
    if (typeof cell !== 'string') return cell;
    return FAILURE.test(cell) ? null : (decimalMark.readings(cell)?.find(Boolean) ?? cell);
  });
  // A row of totals must not count against a short column of dates.
  const { type } = detectColumn(sample, key);
  if (type === 'text')
    return sample.length > 2 && detectColumn(sample.slice(0, -1), key).type === 'date' ? 'date' : 'text';
  return type === 'date' ? 'date' : 'number';
}

/** Ledgers put the minus last: `100-`. */
function leadingMinus(cell: Cell): Cell {
  return typeof cell === 'string' && cell.endsWith('-') && /^[\d.,]+-$/.test(cell)
    ? `-${cell.slice(0, -1)}`
    : cell;
}

function convert(column: RawColumn, table: RawTable, report: Report): DetectedColumn {
  const { key, cells, declared } = column;
  const warn = (code: string, message: string): void => report.warn(code, columnPath(key), message);
  if (column.stamped) return { type: 'date' };
  const isFailure = (cell: Cell): boolean => typeof cell === 'string' && FAILURE.test(cell);
  const sound = cells.some(isFailure) ? cells.filter((cell) => !isFailure(cell)) : cells;
  let detected = declared?.type === 'text' ? declared : detectColumn(sound, key);
  if (declared?.numFormat && detected.type !== 'text' && cells.some((cell) => typeof cell === 'number'))
    detected = declared;

  const sample = sampleOf(sound);
  if (detected.type === 'text') {
    const odd = sample.filter((cell) => Number.isNaN(readNumber(cell)));
    const example = `${quote(odd[0])} on ${table.placeOf(cells.indexOf(odd[0] as Cell))}`;
    if (!declared && odd.length > 0 && (odd.length * 2 < sample.length || sample.every(hasUnit))) {
      warn('text-column', `This was read as text, because ${example} is not a number.`);
    }
    toText(cells);
    return detected;
  }

  if (detected.type === 'number' && DATE_NAME.test(key) && sample.every(isSerial)) {
    warn(
      'serial-dates',
      `Numbers such as ${quote(sample[0])} were read as a spreadsheet's dates: ${serialDate(sample[0])}.`,
    );
    cells.forEach((cell, row) => (cells[row] = isSerial(cell) ? serialDate(cell) : cell));
    detected = { type: 'date' };
  }
  const units = new Set(sample.map((cell) => readWritten(String(cell))?.unit.trim()).filter(Boolean));
  if (units.size > 1)
    warn('mixed-units', `The amounts are in ${[...units].join(' and ')}, and were not converted.`);

  const isDate = detected.type === 'date';
  const unreadable = isDate ? rewrite(cells, standardDate, true) : rewrite(cells, toNumber, false);
  if (unreadable) {
    const { row, cell, count } = unreadable;
    const outcome = isDate ? 'a date, and was kept as text' : 'a number, and was read as missing';
    warn('unreadable-cell', `${quote(cell)} on ${table.placeOf(row)} is not ${outcome}${andMore(count)}.`);
  }
  return detected;
}

/** Reads each cell in place. Returns the first that could not be read, and how many there were. */
function rewrite(cells: Cell[], read: (cell: Cell) => Cell | undefined, keepUnreadable: boolean) {
  let unreadable: { row: number; cell: Cell; count: number } | undefined;
  const valueOf = remembering((cell: Cell) => read(cell) ?? (isBlank(cell) ? null : undefined));
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    const value = valueOf(cell);
    if (value === undefined) (unreadable ??= { row, cell, count: 0 }).count++;
    cells[row] = value === undefined && keepUnreadable ? String(cell) : (value ?? null);
  }
  return unreadable;
}

function toNumber(cell: Cell): number | undefined {
  const value = readNumber(cell);
  return Number.isNaN(value) ? undefined : value;
}

/** Such as `12 kg`. */
function hasUnit(cell: unknown): boolean {
  return /^-?\d[\d.,]* ?[\p{L}°/²³]{1,5}$/u.test(String(cell));
}

function isSerial(cell: unknown): boolean {
  return readNumber(cell) >= SERIALS[0] && readNumber(cell) <= SERIALS[1];
}

function serialDate(cell: unknown): string {
  return isoText(Math.round(serialTime(readNumber(cell)) / 1000) * 1000, false);
}

/** Rows with only the keys that they were written with. */
function toSparseRows(columns: RawColumn[], count: number): ReadResult['rows'] {
  const entries = Array.from({ length: count }, (): [string, Cell][] => []);
  for (const { key, cells, rows } of columns) rows!.forEach((row, i) => entries[row].push([key, cells[i]]));
  return entries.map((row) => Object.fromEntries(row));
}

function toRows(columns: RawColumn[]): ReadResult['rows'] {
  // Copies of one template share a shape, and a key such as __proto__ stays an ordinary one.
  // JSON.parse lays the template out with no spare room, which tells over a million copies.
  const blank = JSON.stringify(Object.fromEntries(columns.map(({ key }) => [key, null])));
  const template = JSON.parse(blank) as Record<string, Cell>;
  return (columns[0]?.cells ?? []).map((_, index) => {
    const row = { ...template };
    for (const { key, cells } of columns) row[key] = cells[index];
    return row;
  });
}
