import { sum } from '../../../builders/shared/utils.js';
import { quote, type Report } from '../../diagnostics.js';
import { limits } from '../../limits.js';
import { readNumber } from '../numbers.js';
import { splitCompoundKey } from './compound.js';
import { Grid } from './grid.js';
import { enforceSize, option } from './messages.js';
import { type Section, Sections } from './sections.js';
import { findSheet } from './sheets.js';
import { splitLines } from './split.js';
import type { Line, RawTable, ReadOptions } from './types.js';

/** In a tie the comma loses, because it also turns up inside numbers and text. */
const CANDIDATES = ['\t', ';', '|', ','];
const NAMED = new Map(
  Object.entries({ tab: '\t', '\\t': '\t', space: ' ', comma: ',', semicolon: ';', pipe: '|' }),
);
const SEP_LINE = /^"?sep=(.)"?[,;\t ]*(?=[\r\n])/i;
const SAMPLE_LINES = 100;

export function readDelimited(content: string, options: ReadOptions, report: Report): RawTable {
  const declared = SEP_LINE.exec(content);
  const text = declared ? content.slice(declared[0].length) : content;
  const given = options.delimiter && (NAMED.get(options.delimiter) ?? options.delimiter);
  if (given && /["\r\n]/.test(given)) {
    report.fail('bad-option', '', `${option('delimiter')} cannot hold a quote or a line break.`);
  }
  const delimiter = given || (declared?.[1] ?? detectDelimiter(text, report));
  refuseTooManyRows(text, delimiter, report);

  const grid = new Grid('line', report);
  const wanted = options.sheet == null ? 0 : sectionNamed(options.sheet, text, delimiter, report);
  const found = readSections(
    text,
    delimiter,
    options,
    report,
    (line, section) => section === wanted && grid.add(line),
  );
  if (found.length > 1 && options.sheet == null) {
    const others = found
      .slice(1, 11)
      .map(({ name, number }, i) => `${i + 2} for ${quote(name)} on line ${number}`);
    const message = `The file holds ${found.length} tables, and the first was read. Set ${option('sheet')} to ${others.join(', ')}.`;
    report.warn('several-tables', '', message);
  }
  const table = { ...grid.finish(), delimiter };
  splitCompoundKey(table);
  return table;
}

function readSections(
  text: string,
  delimiter: string,
  { onProgress }: ReadOptions,
  report: Report,
  onLine: (line: Line, section: number) => void,
): Section[] {
  const sections = new Sections(onLine);
  let count = 0;
  for (const line of splitLines(text, delimiter)) {
    if (line.broken) {
      const message =
        'A quote opens a field here and does not close it. Close it, and double any quote inside ("").';
      report.fail('broken-file', `line ${line.number}`, message);
    }
    sections.add(line);
    if (++count % 20_000 === 0) onProgress?.(Math.min(1, line.end / text.length));
  }
  sections.finish();
  return sections.found;
}

function sectionNamed(sheet: string | number, text: string, delimiter: string, report: Report): number {
  const found = readSections(text, delimiter, {}, report, () => {});
  if (found.length > 0) return found.indexOf(findSheet(found, sheet, 'table', report));
  report.warn('unused-option', '', `${option('sheet')} has no effect, because this file has one table.`);
  return 0;
}

/** Counts before anything is stored. Only a file with that many line breaks pays for the second pass. */
function refuseTooManyRows(text: string, delimiter: string, report: Report): void {
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  let [breaks, rows] = [0, -1];
  for (let at = text.indexOf(lineEnd); at >= 0; at = text.indexOf(lineEnd, at + 1)) breaks++;
  if (breaks <= limits.rows) return;
  for (const { cells } of splitLines(text, delimiter)) if (cells.some(Boolean)) rows++;
  enforceSize(rows, 1, report);
}

/** The delimiter that gives the most lines one number of fields. Empty for a single column. */
function detectDelimiter(text: string, report: Report): string {
  const [, ...whole] = sample(text, '');
  const isNumber = (cell: unknown): boolean =>
    /^\D{0,3}(?:\d{1,3}(?:[,. ]\d{3})*|\d+)(?:[,.]\d+)?\W{0,2}$/.test(String(cell));
  const ranked = CANDIDATES.map((delimiter) => ({ delimiter, ...regularity(sample(text, delimiter)) }))
    .filter(
      ({ inRuns, inFirstLine }) => inFirstLine || (inRuns >= 0.5 && !whole.every(([cell]) => isNumber(cell))),
    )
    .sort((a, b) => b.share - a.share);
  if (ranked.length === 0) return isSpaced(text) ? ' ' : '';

  const [best, rival] = ranked;
  if (rival?.share === best.share && best.delimiter !== '\t') {
    const message = `Both ${quote(best.delimiter)} and ${quote(rival.delimiter)} split the lines evenly, and the first was used.`;
    report.warn('ambiguous-delimiter', '', `${message} If that is wrong, set ${option('delimiter')}.`);
  }
  return best.delimiter;
}

function sample(text: string, delimiter: string): unknown[][] {
  const rows: unknown[][] = [];
  for (const { cells } of splitLines(text.slice(0, 2 ** 20), delimiter)) {
    if (cells.length === 1 && /^#(?: |$)/.test(String(cells[0]))) continue;
    if (cells.some(Boolean) && rows.push(cells) === SAMPLE_LINES) break;
  }
  return rows;
}

function regularity(rows: unknown[][]): { share: number; inRuns: number; inFirstLine: boolean } {
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  // A wrong delimiter meets a quote in mid-field and stops early, so a lone line proves little.
  return {
    share: Math.max(0, ...counts.values()) / Math.max(2, rows.length),
    // Each of several tables has a width of its own.
    inRuns:
      sum([...counts.values()].filter((count) => count > 1 || counts.size === 1)) / Math.max(2, rows.length),
    inFirstLine: rows[0]?.length > 1,
  };
}

/** Spaces part fields only where they cannot be the spaces of ordinary text such as `Item 1`. */
function isSpaced(text: string): boolean {
  const rows = sample(text, ' ').map((cells) => cells.filter(Boolean));
  const numbersIn = (cells: unknown[]): number =>
    cells.filter((cell) => !Number.isNaN(readNumber(cell))).length;
  const least = /\S {2,}\S/.test(text.slice(0, 1000)) ? 1 : 2;
  return regularity(rows).share === 1 && rows.slice(1).every((cells) => numbersIn(cells) >= least);
}
