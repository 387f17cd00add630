import { quote, type Report } from '../../diagnostics.js';
import type { DetectedColumn } from '../detect.js';
import type { Archive, Visitor } from './archive.js';
import type { CellStyle } from './cell-styles.js';
import { Grid } from './grid.js';
import { andMore, enforceSize } from './messages.js';
import { Sections } from './sections.js';
import type { Cell, Line, RawTable, ReadOptions } from './types.js';

interface Shared extends Pick<ReadOptions, 'onProgress'> {
  strings: string[];
  styles: CellStyle[];
}

export function readSharedStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  archive.read(
    path,
    textVisitor('si', (text) => strings.push(text)),
  );
  return strings;
}

/** Undefined for a sheet with no values. */
export function readWorksheet(
  archive: Archive,
  path: string,
  shared: Shared,
  report: Report,
): RawTable | undefined {
  const lines: Line[] = [];
  const merges: string[] = [];
  const uncalculated: string[] = [];
  /** For each column, how many of its numbers have each style. */
  const usage: Map<CellStyle | undefined, number>[] = [];
  const elapsed = new Set<number>();
  let line: Line = { cells: [], number: 0 };
  let attributes: Record<string, string | undefined> = {};
  let [column, widest, hasFormula] = [-1, 0, false];

  const cells = textVisitor('c', (text) => {
    if (hasFormula && text === '' && attributes.t !== 'str')
      uncalculated.push(attributes.r ?? `row ${line.number}`);
    const style = shared.styles[Number(attributes.s ?? 0)];
    const cell = valueOf(text, attributes.t, style, shared.strings);
    if (cell === null) return;
    if (line.cells.length === 0) lines.push(line);
    enforceSize(lines.length, (widest = Math.max(widest, column + 1)), report);
    put(line, column, cell);
    if (style?.elapsed && typeof cell === 'string' && (attributes.t ?? 'n') === 'n') elapsed.add(column);
    if (typeof cell === 'number')
      (usage[column] ??= new Map()).set(style, (usage[column].get(style) ?? 0) + 1);
  });
  archive.read(path, {
    ...cells,
    progress: shared.onProgress,
    open(name, read) {
      cells.open(name, read);
      if (name === 'c') {
        attributes = read();
        column = attributes.r ? addressOf(attributes.r).column : column + 1;
        hasFormula = false;
      } else if (name === 'row')
        [line, column] = [{ cells: [], number: Number(read().r ?? line.number + 1) }, -1];
      else if (name === 'f') hasFormula = true;
      else if (name === 'mergeCell') merges.push(read().ref ?? '');
    },
  });
  if (uncalculated.length > 0) {
    const message = `This formula has no saved result and was read as missing${andMore(uncalculated.length)}.`;
    report.warn(
      'uncalculated',
      uncalculated[0],
      `${message} Open the workbook in a spreadsheet and save it.`,
    );
  }

  fillMerged(lines, merges);
  const grid = new Grid('row', report);
  const sections = new Sections((found, section) => section === 0 && grid.add(found));
  for (const found of lines) sections.add(found);
  sections.finish();
  const [, next] = sections.found;
  if (next) {
    const message = `Another table, ${quote(next.name)}, starts here and was left out. To read it, move it to a sheet of its own.`;
    report.warn('several-tables', `row ${next.number}`, message);
  }
  if (grid.isEmpty) return undefined;
  return grid.finish((index) => ({ declared: commonest(usage[index]), elapsed: elapsed.has(index) }));
}

/** Gathers the text of each `element`: its value or its runs, without formulas and phonetic guides. */
function textVisitor(
  element: string,
  onText: (text: string) => void,
): Visitor & Required<Pick<Visitor, 'open'>> {
  let [text, wanted, phonetic, inline] = ['', false, false, false];
  const unescape = (_: string, code: string): string => String.fromCharCode(parseInt(code, 16));
  return {
    open(name) {
      // Some writers put a <v> beside an inline string, which alone is the cell's text.
      if (name === element || name === 'is') [text, inline] = ['', name === 'is'];
      if (name === 'rPh') phonetic = true;
      wanted = !phonetic && (name === 't' || (name === 'v' && !inline));
    },
    text(part) {
      if (wanted) text += part;
    },
    close(name) {
      wanted = false;
      if (name === 'rPh') phonetic = false;
      if (name === element) onText(text.replace(/_x([\dA-F]{4})_/gi, unescape).trim());
    },
  };
}

function valueOf(text: string, type = 'n', style: CellStyle | undefined, strings: string[]): Cell {
  if (text === '') return null;
  if (type === 'b') return text === '1' || text === 'true';
  if (type === 'd') return text.replace(/(?:T00:00:00(?:\.0+)?)?Z?$/, '');
  if (type === 's') {
    if (strings[+text] === undefined) throw new Error(`text number ${text} is missing`);
    return strings[+text] || null;
  }
  if (type !== 'n' || !Number.isFinite(+text)) return text;
  // Spreadsheets show 15 digits and save 17, of which the last are noise.
  const value = text.length > 16 && !Number.isInteger(+text) ? +(+text).toPrecision(15) : +text;
  return style?.read ? style.read(value) : value;
}

function put({ cells }: Line, column: number, cell: Cell): void {
  while (cells.length < column) cells.push(null);
  cells[column] = cell;
}

function addressOf(reference: string): { column: number; row: number } {
  let [column, at] = [0, 0];
  for (; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return { column: column - 1, row: +reference.slice(at) };
}

/** A label merged down several rows belongs to each. An amount does not, or it would be counted again. */
function fillMerged(lines: Line[], merges: string[]): void {
  const indexes = new Map(merges.length > 0 ? lines.map(({ number }, i) => [number, i]) : []);
  for (const merge of merges) {
    const [from, to = from] = merge.split(':').map(addressOf);
    const start = indexes.get(from.row) ?? lines.length;
    const label = lines[start]?.cells[from.column] ?? null;
    const isAmount = typeof label === 'number' && !/^(?:19|20)\d\d$/.test(String(label));
    if (label === null || isAmount) continue;
    for (let i = start + 1; lines[i]?.number <= to.row; i++) put(lines[i], from.column, label);
  }
}

function commonest(usage: Map<CellStyle | undefined, number> | undefined): DetectedColumn | undefined {
  return [...(usage ?? [])].sort((a, b) => b[1] - a[1])[0]?.[0]?.column;
}
