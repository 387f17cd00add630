import { readTime } from '../dates.js';
import { isBlank, readNumber } from '../numbers.js';
import { cleanText } from './text.js';
import type { Cell, Line, RawColumn, RawTable } from './types.js';

/** How the first lines of a file divide. */
export interface Heading {
  /** Titles, export details and comments. */
  skipped: Line[];
  /** Absent when the file starts with data. */
  header?: Line;
  /** The name of each column, joined with the name of its group where that is needed to tell it apart. */
  names: Cell[];
  units?: Line;
  /** A survey's questions, under their codes. */
  labels?: Line;
  /** What is said of each series under its name, such as its code and its date of release. */
  details?: Line[];
  body: Line[];
}

type Kind = 'blank' | 'text' | 'year' | 'date' | 'number';

/** Finds the header among the first lines that are not empty. */
export function findHeading(lines: Line[]): Heading {
  const counts = lines.map(filled).sort((a, b) => a - b);
  // Not the very fullest line, which may be a broken one.
  const width = counts[Math.ceil((counts.length - 1) * 0.75)];
  let at = afterPreamble(lines, width);
  // Qualtrics writes codes, questions and a line for its own use.
  if (String(lines[at + 2]?.cells[0]).startsWith('{"ImportId"')) {
    const [header, labels] = lines.slice(at);
    return { skipped: lines.slice(0, at), header, names: header.cells, labels, body: lines.slice(at + 3) };
  }
  const details = detailsUnder(lines, at);
  if (details.length > 0) {
    const body = lines.slice(at + 1 + details.length);
    return {
      skipped: lines.slice(0, at),
      header: lines[at],
      names: ['Date', ...lines[at].cells.slice(1)],
      details,
      body,
    };
  }
  at = afterNotes(lines, at, width);
  if (isRecord(lines[at], lines[at + 1])) {
    const above = lines[at - 1];
    const namesSome = above && above.cells.length > 1 && touches(above, lines[at]);
    if (!namesSome) return { skipped: lines.slice(0, at), names: [], body: lines.slice(at) };
    at--;
  } else if (isGroupLine(lines[at], lines[at + 1], lines[at + 2])) at++;

  const grouped = at > 0 ? withGroups(lines[at - 1], lines[at]) : undefined;
  const units = isUnitLine(lines[at + 1], lines.slice(at + 2)) ? lines[at + 1] : undefined;
  return {
    skipped: lines.slice(0, grouped ? at - 1 : at),
    header: lines[at],
    names: grouped ?? lines[at].cells,
    units,
    body: lines.slice(at + (units ? 2 : 1)),
  };
}

const DETAIL =
  /^(?:cdid|ticker|(?:pre)?units?|unit multiplier|frequency|description|(?:data |series )?type|source(?: dataset id)?|series (?:id|start|end)|(?:next )?release(?: date)?|publication date|(?:important )?notes|collection month|no\. obs|decimals|last update|date)$/i;

/** Central banks and statistical offices put lines of details between the names of their series and the dated figures. */
function detailsUnder(lines: Line[], header: number): Line[] {
  const end = lines.findIndex(({ cells }, i) => i > header && !DETAIL.test(String(cells[0])));
  const details = lines.slice(header + 1, Math.max(0, end));
  const isDated = ['date', 'year'].includes(kindOf(lines[end]?.cells[0]));
  const last = details.at(-1);
  const endsInHeader = last && /^date$/i.test(String(last.cells[0])) && filled(last) > 1;
  return details.length > 1 && isDated && !endsInHeader ? details : [];
}

export function filled({ cells }: Line): number {
  return cells.reduce<number>((count, cell) => count + Number(cell !== null), 0);
}

/** Only data says `N/A`. */
function marksMissing({ cells }: Line): boolean {
  return cells.some((cell) => /^#?n\/a$/i.test(String(cell)));
}

/** A word that records have where a figure is due. */
export function isStray(cell: Cell): boolean {
  return /^(?:#.*|[:x*?]|n\/?a|tb[acd]|none|nil|unknown|missing|pending|absent|closed|cancell?ed|withheld|suppressed|error|dn[fs]|no data|not \w+)$/i.test(
    String(cell),
  );
}

function touches(above: Line, below: Line): boolean {
  return below.number === above.number + 1;
}

/** The first line that is about as wide as the table, and not part of a block of details above it. */
function afterPreamble(lines: Line[], width: number): number {
  const isAside = (line: Line): boolean =>
    filled(line) * 2 <= width ||
    (filled(line) <= 2 && String(line.cells[0]).endsWith(':')) ||
    (/^(?:#|\/\/) \S/.test(String(line.cells[0])) && filled(line) !== width);
  const start = Math.max(
    0,
    lines.findIndex((line) => !isAside(line)),
  );
  const gap = lines.findIndex((line, i) => i > start && !touches(lines[i - 1], line));
  if (gap < 0 || gap > start + 10 || !namesValues(lines[gap], lines[gap + 1])) {
    return start;
  }
  const block = lines.slice(start, gap);
  const isTable =
    block.length > 2 && block.slice(1).every(({ cells }) => cells.map(kindOf).includes('number'));
  if (isTable) return start;
  if (block.every((line) => filled(line) < filled(lines[gap]))) return gap;
  return namesValues(block[0], block[1]) || block.some(marksMissing) ? start : gap;
}

/** Notes can be as wide as the table. The header is then a later line of words, which names every column of values. */
function afterNotes(lines: Line[], start: number, width: number): number {
  const at = lines.findIndex((line, i) => i >= start && line.cells.some(isValue)) - 1;
  if (at <= start || at > start + 10 || isUnitLine(lines[at], lines.slice(at + 1))) return start;
  const { cells } = lines[at];
  const records = lines.slice(at + 1);
  const names = cells.filter(
    (_, i) => isValue(records[0].cells[i]) && records.every((line) => kindOf(line.cells[i]) !== 'text'),
  );
  const isHeader =
    filled(lines[at]) >= width &&
    names.every((name) => kindOf(name) === 'text' && !isStray(name)) &&
    new Set(cells.filter(Boolean)).size === filled(lines[at]);
  const between = lines.slice(start + 1, at);
  const areNotes = between.length > 0 ? between.some((line) => filled(line) * 2 <= width) : names.length > 1;
  return isHeader && areNotes && names.length > 0 && !isGroupLine(lines[start], lines[at], records[0])
    ? at
    : start;
}

export function kindOf(cell: Cell | undefined): Kind {
  if (isBlank(cell) || cell === ':') return 'blank';
  if (/^(?:19|20)\d\d$/.test(String(cell))) return 'year';
  if (
    !Number.isNaN(readNumber(cell)) ||
    /^[-(]?\d[\d.,\s]*[%)€]?$|^\d[\d.]* [a-z]{1,2}$/.test(String(cell))
  ) {
    // Q1 and R2 name columns far more often than they are amounts.
    return /^[a-z]/i.test(String(cell)) ? 'text' : 'number';
  }
  return /\d/.test(String(cell)) && readTime(cell) ? 'date' : 'text';
}

export function isValue(cell: Cell | undefined): boolean {
  return !['blank', 'text'].includes(kindOf(cell));
}

/** Whether a line is all words, and at least one of them stands over a number or a date. */
export function namesValues(line: Line, below: Line | undefined): boolean {
  return (
    !line.cells.some(isValue) &&
    line.cells.some((cell, i) => kindOf(cell) === 'text' && isValue(below?.cells[i]))
  );
}

/** Whether a line is data. Wide tables have years, dates or a run of numbers for names. */
function isRecord(line: Line, below: Line | undefined): boolean {
  const { cells } = line;
  // A cross table may have N/A as the name of one column among several.
  if (marksMissing(line) && cells.length < 3) return true;
  const [kinds, kindsBelow] = [cells.map(kindOf), cells.map((_, i) => kindOf(below?.cells[i]))];
  if (cells.some((_, i) => kinds[i] === 'text' && isValue(below?.cells[i]))) return false;
  const numbers = cells.map(readNumber).filter(Number.isFinite);
  const step = numbers[1] - numbers[0];
  const isRun = step !== 0 && numbers.every((value, i) => value === numbers[0] + i * step);
  const named = !isValue(cells[0]);
  if (named && (cells[0] === null || (isRun && (numbers.length > 2 || !kinds.includes('number')))))
    return false;
  return kinds.some((kind, i) => kind === 'number' || (isValue(cells[i]) && kind === kindsBelow[i]));
}

function isGroupLine(line: Line, next: Line | undefined, first: Line | undefined): boolean {
  if (!next || !namesValues(next, first)) return false;
  const repeats = line.cells.some((cell, i) => cell !== null && cell === line.cells[i - 1]);
  // Under a group line, every column of values has its own name. A record with one stray word does not.
  const namesAll = first!.cells.every((cell, i) => !isValue(cell) || kindOf(next.cells[i]) === 'text');
  const unnamed = first!.cells.some((cell, i) => isValue(cell) && (line.cells[i] ?? null) === null);
  return namesAll && (repeats || unnamed);
}

/** Names such as `2024 sales`, when the header alone repeats a name or leaves one to the line above. */
function withGroups(groups: Line, header: Line): Cell[] | undefined {
  if (!touches(groups, header) || (filled(groups) < 2 && groups.cells[0] !== null)) return undefined;
  const names = header.cells.filter((cell) => cell !== null);
  const repeats = new Set(names).size < names.length;
  if (!repeats && !header.cells.some((cell, i) => cell === null && groups.cells[i])) return undefined;
  let group: Cell = null;
  return header.cells.map((name, i) => {
    const own = groups.cells[i] ?? null;
    group = own ?? group;
    return name === null ? own : repeats && group !== null && group !== name ? `${group} ${name}` : name;
  });
}

/** A line with a short word over every column of numbers, and nothing over the others unless in brackets. */
function isUnitLine(line: Line | undefined, body: Line[]): boolean {
  if (!line || body.length === 0) return false;
  const words = line.cells.flatMap((cell, i) => (isBlank(cell) ? [] : [{ text: String(cell), i }]));
  const fits = ({ text, i }: { text: string; i: number }): boolean =>
    /^[([].*[)\]]$/.test(text) ||
    (text.length <= 12 &&
      !isStray(text) &&
      body.some(({ cells }) => isValue(cells[i])) &&
      body.every(({ cells }) => kindOf(cells[i]) !== 'text'));
  // A dash says that a column has no unit.
  if (line.cells[0] === null && line.cells.every((cell) => cell === null || cell === '-')) return true;
  return (
    words.length > 0 &&
    !line.cells.some(isValue) &&
    words.every(fits) &&
    (words.length > 1 || line.cells[0] === null)
  );
}

/** A table of columns that came with their names. */
export function namedTable(columns: RawColumn[]): RawTable {
  const keys = uniqueKeys(columns.map(({ key }) => key));
  return {
    columns: columns.map((column, i) => ({ ...column, key: keys[i] })),
    placeOf: (row) => `row ${row + 1}`,
  };
}

/** A distinct key for each column. A blank name becomes `Column 3`, and a second `sales` becomes `sales 2`. */
export function uniqueKeys(names: Cell[]): string[] {
  const wanted = names.map((name) => cleanText(String(name ?? '')).replace(/\s+/g, ' '));
  const written = new Set(wanted);
  const used = new Map<string, number>();
  return wanted.map((name, i) => {
    const base = name || `Column ${i + 1}`;
    let [key, copy] = [base, used.get(base) ?? 1];
    while (used.has(key) || (key !== name && written.has(key))) key = `${base} ${++copy}`;
    used.set(key, 1).set(base, copy);
    return key;
  });
}
