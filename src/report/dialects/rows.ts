// The rows that the dialects write inside a block.

import { plainText } from '../../data/columns.js';
import { parseLeniently } from '../../data/read/json.js';
import { splitLines } from '../../data/read/split.js';
import { didYouMean, quote, Report } from '../../diagnostics.js';
import { type Entries, isEntries } from '../../document/conform.js';
import type { Findings } from '../findings.js';

/** A dataset whose columns are declared, so that text such as `12%` is read as the number that it is. */
export interface Rows {
  columns: { key: string }[];
  rows: Entries[];
}

export const refuse = (code: string, message: string): never => new Report().fail(code, '', message);

export const keysOf = ({ columns }: Rows): string[] => columns.map(({ key }) => key);

export const textOf = (cell: unknown): string => (cell === null || cell === undefined ? '' : plainText(cell));

/** `line` is that of the text's first line. */
export const readJson = (text: string, line: number): unknown => parseLeniently(text, line, new Report());

export function rowsOfObjects(list: unknown): Rows {
  if (!Array.isArray(list) || !list.every(isEntries))
    return refuse('bad-dataset', 'The data must be a list of objects, one for each row.');
  return { columns: [...new Set(list.flatMap(Object.keys))].map((key) => ({ key })), rows: list };
}

export function rowsOfLists(names: readonly unknown[], lists: readonly (readonly unknown[])[]): Rows {
  const keys = new Set<string>();
  names.forEach((name, i) => {
    const own = textOf(name) || `Column ${i + 1}`;
    keys.add(keys.has(own) ? `${own} (${i + 1})` : own);
  });
  const columns = [...keys].map((key) => ({ key }));
  return {
    columns,
    rows: lists.map((cells) => Object.fromEntries(columns.map(({ key }, i) => [key, cells[i] ?? null]))),
  };
}

/** A number with thousands separators and no quotes, as a whole cell. */
const GROUPED = /(?<=^|,\s?)([-+]?\p{Sc}?\d{1,3}(?:,\d{3})+(?:\.\d+)?%?)(?=,|$)/gu;

/** Comma-separated text with a header. `line` is that of its first line. */
export function rowsOfCsv(text: string, line: number, findings: Findings): Rows {
  const records = [...splitLines(text, ',')].filter(
    ({ cells, broken }) => broken || cells.some((cell) => cell !== null),
  );
  const broken = records.find((record) => record.broken);
  if (broken) refuse('bad-dataset', `A quote on line ${line + broken.number - 1} is not closed.`);
  if (records.length === 0) refuse('bad-dataset', 'It has no data. Write a header line and then the rows.');
  const [[{ cells: names }, ...body], lines] = [records, text.split('\n')];
  const lists = body.map(({ cells, number }) => {
    const [written, at] = [lines[number - 1], line + number - 1];
    const isSpaced = written.includes(', ');
    if (cells.length <= names.length && !isSpaced) return cells;
    // Where the other commas have a space after them, or there are too many, those of 1,238 part nothing.
    const [{ cells: joined }] = splitLines(
      written.includes('"') ? written : written.replace(GROUPED, '"$1"'),
      ',',
    );
    const own = !written.includes('"') && (isSpaced || joined.length === names.length) ? joined : cells;
    if (own.slice(names.length).some((cell) => cell !== null))
      refuse(
        'bad-dataset',
        `Line ${at} has ${cells.length} cells and the header ${names.length}. Put a cell that holds a comma in quotes.`,
      );
    if (own.length < cells.length)
      findings.add(
        'info',
        at,
        'loose-form',
        'A comma between digits is read as part of the number. Put such a cell in quotes.',
      );
    return own;
  });
  return rowsOfLists(names, lists);
}

/** The name of a column that a block needs. */
export function columnIn(rows: Rows, name: unknown, role: string): string {
  const keys = keysOf(rows);
  if (typeof name === 'string' && (keys.includes(name) || keys.length === 0)) return name;
  const known = ` The columns are ${keys.slice(0, 12).map(quote).join(', ')}.`;
  return name === undefined
    ? refuse('missing-key', `It needs ${quote(role)}, the name of a column.${known}`)
    : refuse(
        'unknown-field',
        `${role}: no row has ${quote(name)}.${didYouMean(textOf(name), keys) || known}`,
      );
}
