import { quote, type Report } from '../../diagnostics.js';
import { limits } from '../../limits.js';
import type { DetectedColumn } from '../detect.js';
import { Grid } from './grid.js';
import { namedTable } from './header.js';
import {
  indexName,
  isObject,
  type Json,
  type JsonObject,
  keyedRecords,
  rowsBesideDetails,
} from './json-shapes.js';
import { allCells } from './join.js';
import { enforceSize, lineAt } from './messages.js';
import type { Cell, RawColumn, RawTable } from './types.js';

/** A table with more cells than this, nearly all of them gaps, keeps only those that are filled. */
const MOST_GAPS = 1_000_000;

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
/** Integers too long for a double, and what Python writes for numbers that JSON lacks. */
const UNSAFE_NUMBER = new RegExp(
  String.raw`${STRING}|(?<![\w.+-])(-?\d{16,}(?![\d.eE])|NaN|-?Infinity)`,
  'g',
);
const COMMENT_OR_LAST_COMMA = new RegExp(String.raw`${STRING}|(\/\/.*|\/\*[^]*?\*\/|,(?=\s*[\]}]))`, 'g');

export function readJson(text: string, report: Report): RawTable {
  const table = toTable(parse(text, 1, report), report);
  return (
    table ??
    report.fail('no-table', '', 'This JSON holds no table. Use a list of objects, or { columns, rows }.')
  );
}

export function readJsonLines(text: string, report: Report): RawTable {
  const lines = text.split(/\r\n?|\n/);
  const numbers = lines.flatMap((line, i) => (/^\s*(?:$|#|\/\/)/.test(line) ? [] : i + 1));
  enforceSize(numbers.length, 1, report);
  const records = numbers.map((number) => parse(lines[number - 1], number, report));
  return fromList(records, report, numbers);
}

function parse(text: string, firstLine: number, report: Report): Json {
  const value = parseLeniently(text, firstLine, report);
  if (nestsBeyond(value, limits.depth))
    report.fail('limit', '', `The values nest more than ${limits.depth} deep.`);
  return value;
}

function nestsBeyond(value: Json, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => nestsBeyond(inner, depth - 1));
}

export function parseLeniently(text: string, firstLine: number, report: Report): Json {
  const exact = /[:,[]\s*-?(?:\d{16}|NaN|Infinity)/.test(text)
    ? text.replace(UNSAFE_NUMBER, (token, bare?: string) =>
        bare && !Number.isSafeInteger(+bare) ? `"${bare}"` : token,
      )
    : text;
  try {
    return JSON.parse(exact) as Json;
  } catch {
    // Blanks keep every position, so an error still points at the right line.
    const lenient = exact.replace(COMMENT_OR_LAST_COMMA, (token, extra) =>
      extra ? token.replace(/./g, ' ') : token,
    );
    try {
      return JSON.parse(lenient) as Json;
    } catch (error) {
      const { message } = error as Error;
      const position = errorPosition(lenient, message);
      const path =
        position >= 0 || !/[\r\n]/.test(text) ? `line ${firstLine + lineAt(lenient, position) - 1}` : '';
      return report.fail('broken-file', path, `This is not valid JSON: ${message.replace(/\s+/g, ' ')}.`);
    }
  }
}

/** Engines give a position, or quote the ten characters on each side of it. -1 when they do neither. */
function errorPosition(text: string, message: string): number {
  if (/end of (?:JSON|data)|EOF/.test(message)) return text.trimEnd().length;
  const excerpt = /\.\.\."([^]*)"(?:\.\.\.)? is not valid/.exec(message)?.[1];
  return excerpt ? text.indexOf(excerpt) + 10 : Number(/position (\d+)/.exec(message)?.[1] ?? -1);
}

function toTable(value: Json, report: Report): RawTable | undefined {
  if (Array.isArray(value)) return fromList(rowsBesideDetails(value) ?? value, report);
  if (!isObject(value)) return undefined;
  const records = keyedRecords(value);
  if (records) return fromList(records, report);
  const rows = value.rows ?? value.data;
  if (Array.isArray(value.columns) && Array.isArray(rows)) {
    const { index } = value;
    const key = Array.isArray(index) && index.length === rows.length && indexName(index);
    const { columns } = fromDeclared(value.columns, rows, report);
    return namedTable(key ? [{ key, cells: index.map(toCell) }, ...columns] : columns);
  }

  const entries = Object.entries(value);
  const lists = entries.filter((entry): entry is [string, Json[]] => Array.isArray(entry[1]));
  const tables = lists.filter(
    ([, [first]]) => isObject(first) || (Array.isArray(first) && !first.some(Array.isArray)),
  );
  if (tables.length > 0) {
    const [name, list] = tables.reduce((best, next) => (next[1].length > best[1].length ? next : best));
    const others = tables.flatMap(([key]) => (key === name ? [] : quote(key))).slice(0, 5);
    if (others.length > 0)
      report.warn('several-tables', '', `The list ${quote(name)} was read, and not ${others.join(', ')}.`);
    return fromList(list, report);
  }
  if (
    lists.length > 0 &&
    lists.length === entries.length &&
    lists.every(([, list]) => list.length === lists[0][1].length)
  ) {
    enforceSize(lists[0][1].length, lists.length, report);
    return namedTable(lists.map(([key, list]) => ({ key, cells: list.map(toCell) })));
  }
  const inner = value.data ?? value.dataset ?? value.result ?? (entries.length === 1 ? entries[0][1] : null);
  if (isObject(inner)) return toTable(inner, report);
  const keyed = entries.flatMap(([key, part]) => (isObject(part) && keyedRecords(part) ? [key] : []));
  if (keyed.length === 1) return toTable(value[keyed[0]], report);
  return entries.length > 0 && entries.every(([, cell]) => cell === null || typeof cell !== 'object')
    ? fromList([value], report)
    : undefined;
}

/** `lines` holds the line of each record, where there is one record a line. */
function fromList(records: Json[], report: Report, lines?: number[]): RawTable {
  enforceSize(records.length, 1, report);
  if (records.length === 0) report.fail('empty-file', '', 'The list of rows is empty.');
  if (records.every(Array.isArray)) {
    const grid = new Grid('row', report);
    records.forEach((cells, i) => grid.add({ cells: cells.map(toCell), number: lines?.[i] ?? i + 1 }));
    return grid.finish();
  }
  if (!records.some(isObject)) return namedTable([{ key: 'value', cells: records.map(toCell) }]);

  const columns = new Map<string, { key: string; cells: Cell[]; rows: number[] }>();
  let filled = 0;
  const placeOf = (row: number): string => (lines ? `line ${lines[row]}` : `row ${row + 1}`);
  const spread = (record: JsonObject, row: number, prefix: string): void => {
    for (const [name, value] of Object.entries(record)) {
      const key = prefix + name;
      if (isObject(value)) spread(value, row, `${key}.`);
      else {
        if (!columns.has(key)) {
          enforceSize(1, columns.size + 1, report);
          columns.set(key, { key, cells: [], rows: [] });
        }
        const { cells, rows } = columns.get(key)!;
        cells.push(toCell(value));
        rows.push(row);
        filled++;
      }
    }
  };
  records.forEach((record, row) => {
    if (isObject(record)) spread(record, row, '');
    else if (record !== null)
      report.fail('broken-file', placeOf(row), `This is ${quote(record)}, and the other rows are objects.`);
  });
  const count = records.length;
  if (count * columns.size > Math.max(MOST_GAPS, filled * 50))
    return { ...namedTable([...columns.values()]), placeOf, count };
  enforceSize(count, columns.size, report);
  const whole = [...columns.values()].map((column) => ({ key: column.key, cells: allCells(column, count) }));
  return { ...namedTable(whole), placeOf };
}

/** `{ columns, rows }`, where a column is a name or a description, and a row is an object or a list. */
function fromDeclared(columns: Json[], rows: Json[], report: Report): RawTable {
  enforceSize(rows.length, columns.length, report);
  const misfit = rows.findIndex(
    (row) => !isObject(row) && !(Array.isArray(row) && row.length <= columns.length),
  );
  if (misfit >= 0) {
    report.fail(
      'broken-file',
      `row ${misfit + 1}`,
      `This is ${quote(rows[misfit])}, and there are ${columns.length} columns.`,
    );
  }
  return namedTable(
    columns.map((column, i): RawColumn => {
      const { key, name, label, type, numFormat } = isObject(column)
        ? column
        : ({ key: column } as JsonObject);
      const id = String(toCell(key ?? name) ?? '');
      const cellOf = (row: Json): Json =>
        Array.isArray(row) ? row[i] : Object.hasOwn(row as object, id) ? (row as JsonObject)[id] : null;
      const keepsType =
        type === 'text' ||
        (isObject(numFormat) && ['number', 'currency', 'percent'].includes(type as string));
      return {
        key: id,
        label: typeof label === 'string' ? label : undefined,
        cells: rows.map((row) => toCell(cellOf(row))),
        declared: keepsType
          ? ({ type, ...(isObject(numFormat) && { numFormat }) } as DetectedColumn)
          : undefined,
      };
    }),
  );
}

function toCell(value: Json | undefined): Cell {
  if (typeof value === 'string') return value.trim() || null;
  return typeof value === 'object' && value !== null ? JSON.stringify(value) : (value ?? null);
}
