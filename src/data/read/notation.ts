import { quote, type Report } from '../../diagnostics.js';
import { sampleOf, wordsOf } from '../detect.js';
import { isBlank, readNumber } from '../numbers.js';
import { respellDate } from './date-text.js';
import { durationsOf } from './durations.js';
import { andMore, columnPath } from './messages.js';
import { remembering } from './remembering.js';
import { stampOf } from './stamps.js';
import { splitSuffix, suffixesOf } from './suffixes.js';
import type { Cell, RawColumn, RawTable } from './types.js';

/** What statistical offices write for a figure that is missing or withheld. */
const WITHHELD = /^(?::(?: ?[a-z]{1,3})?|[xX]|\*{1,3}|\((?:[A-Z]|NA)\)|\[[a-z]{1,3}\])$/;
const BOUND = /^[<>≤≥]=? ?\p{Sc}?[\d.,]+ ?%?$/u;

interface Context {
  column: RawColumn;
  words: string;
  placeOf: RawTable['placeOf'];
  namesRows: boolean;
  tell(code: string, message: string, severity?: 'info' | 'warning'): void;
}

/** Reads what only the whole column can tell: marks, units, durations and times written as digits. Says what it decided. */
export function readNotation(column: RawColumn, { columns, placeOf }: RawTable, report: Report): void {
  if (column.declared?.type === 'text') return;
  const context: Context = {
    column,
    words: wordsOf(column.key),
    placeOf,
    namesRows: column === columns[0] && columns.length > 1,
    tell: (code, message, severity = 'warning') =>
      report.add({ severity, code, path: columnPath(column.key), message }),
  };
  const sample = sampleOf(column.cells) as Cell[];
  if (sample.some((cell) => respellDate(cell) !== cell))
    column.cells = column.cells.map(remembering(respellDate));
  else if (!readStamps(sample, context) && !readDurations(sample, context)) readFigures(sample, context);
}

/** Rewrites the cells that are not empty. */
function rewrite({ cells }: RawColumn, read: (text: string) => Cell | undefined): void {
  const valueOf = remembering((cell: Cell) => read(String(cell)) ?? cell);
  for (let row = 0; row < cells.length; row++) if (cells[row] !== null) cells[row] = valueOf(cells[row]);
}

function readStamps(sample: Cell[], { column, words, tell }: Context): boolean {
  const stamp = stampOf(words, sample);
  if (!stamp) return false;
  const message = `Numbers such as ${quote(sample[0])} were read as ${stamp.name}: ${stamp.read(String(sample[0]))}.`;
  tell('digit-dates', message, 'info');
  rewrite(column, stamp.read);
  column.stamped = true;
  return true;
}

function readDurations(sample: Cell[], { column, words, tell }: Context): boolean {
  const durations = durationsOf(words, sample, column.elapsed);
  if (!durations) return false;
  const { unit, assumed, read } = durations;
  const example = String(sample.find((cell) => read(String(cell))) ?? sample[0]);
  const message = `Lengths of time were read in ${unit}: ${quote(example)} is ${+(read(example) ?? 0).toFixed(2)}.`;
  if (assumed)
    tell('durations', `${message} Two parts were taken for ${assumed}. If that is wrong, write h:mm:ss.`);
  else tell('durations', message, 'info');
  rewrite(column, read);
  column.label = `${column.label ?? column.key} (${unit})`;
  return true;
}

function readFigures(sample: Cell[], context: Context): void {
  const { column, words, namesRows, tell } = context;
  const isMark = (cell: Cell): boolean =>
    typeof cell === 'string' && (WITHHELD.test(cell) || BOUND.test(cell));
  const rest = sample.filter((cell) => !isMark(cell));
  const figures = rest.filter(
    (cell) =>
      typeof cell === 'number' || /^[-+−(]?\p{Sc}?[\d.,' ]+[%)]?$/u.test(String(cell)) || splitSuffix(cell),
  );
  const areFigures =
    rest.length > 0 ? figures.length * 3 >= rest.length * 2 : sample.every((cell) => String(cell)[0] === ':');
  if (!areFigures && !rest.some((cell) => !Number.isNaN(readNumber(cell)))) return;

  // A sample may miss the one flag in a long column, which must not be multiplied either.
  const unsampled = column.cells.length > sample.length && !rest.some(splitSuffix);
  const strays = unsampled
    ? column.cells.filter((cell) => endsInLetter(cell) && splitSuffix(cell)).slice(0, 100)
    : [];
  const suffixes = suffixesOf(words, [...rest, ...strays], namesRows);
  const example = quote(suffixes?.example);
  if (suffixes?.role === 'label' || suffixes?.role === 'units') {
    column.declared = { type: 'text' };
    if (suffixes.role === 'units')
      tell('text-column', `This was read as text, because cells such as ${example} are in different units.`);
    else if (!Number.isNaN(readNumber(suffixes.example)))
      tell(
        'suffix-label',
        `Cells such as ${example} were read as labels. For amounts, write the digits in full.`,
        'info',
      );
    return;
  }
  // Among the names of rows, "<1" is an age group.
  if (areFigures && !(namesRows && sample.some((cell) => BOUND.test(String(cell))))) blankMarks(context);
  if (!suffixes) return;
  if (suffixes.role === 'magnitude') {
    tell(
      'suffix-magnitude',
      `The letter in cells such as ${example} was read as thousands, millions or the like.`,
      'info',
    );
    return;
  }
  rewrite(column, (text) => splitSuffix(text)?.digits);
  if (suffixes.role === 'unit') {
    column.label = `${column.label ?? column.key} (${suffixes.unit})`;
    tell(
      'suffix-unit',
      `In cells such as ${example}, ${quote(suffixes.unit)} was read as the unit, and the numbers are as written.`,
    );
  } else
    tell(
      'suffix-flag',
      `The mark in cells such as ${example} was read as a footnote, and the numbers are as written.`,
    );
}

const endsInLetter = (cell: Cell): boolean =>
  typeof cell === 'string' && cell.charCodeAt(cell.length - 1) > 57;

function blankMarks({ column: { cells }, placeOf, tell }: Context): void {
  let bounds: { cell: Cell; row: number; count: number } | undefined;
  cells.forEach((cell, row) => {
    if (typeof cell !== 'string' || (cell[0] >= '0' && cell[0] <= '9') || isBlank(cell)) return;
    if (BOUND.test(cell)) (bounds ??= { cell, row, count: 0 }).count++;
    else if (!WITHHELD.test(cell)) return;
    cells[row] = null;
  });
  if (!bounds) return;
  const { cell, row, count } = bounds;
  tell(
    'bounded-cell',
    `${quote(cell)} on ${placeOf(row)} is a bound, not a figure, and was read as missing${andMore(count)}.`,
  );
}
