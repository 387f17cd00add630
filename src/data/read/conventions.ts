import { quote, type Report } from '../../diagnostics.js';
import { readTime } from '../dates.js';
import { readNumber } from '../numbers.js';
import { columnPath, option } from './messages.js';
import { remembering } from './remembering.js';
import type { Cell, RawColumn, RawTable } from './types.js';

/** A way of writing in which countries differ. `readNumber` and `readTime` expect the American side of each. */
export interface Convention {
  code: string;
  /** The text as the American and as the other convention would mean it. Undefined where they cannot differ. */
  readings(text: string): [american: string | undefined, other: string | undefined] | undefined;
  /** A quick test that passes all text with another reading than the American. */
  mayBeOther: RegExp;
  isAmerican(locale: string): boolean;
  /** Locales to suggest for each side. */
  examples: [american: string, other: string];
  /** Whether the American reading is safe, or likely enough to go on with a warning, when nothing else decides. */
  presume(text: string, delimiter: string | undefined): 'safe' | 'likely' | undefined;
  /** Whether the values of a column make sense only the American way, or only the other, and why. */
  bySense?(column: RawColumn): { isAmerican: boolean; reason: string } | undefined;
}

const SLASHED = /^(\d\d?)([-/])(\d\d?)\2(\d{4}|\d\d)(?=$|[ ,T])/;
const ifNumber = (text: string): string | undefined => (Number.isNaN(readNumber(text)) ? undefined : text);

export const decimalMark: Convention = {
  code: 'number',
  readings(text) {
    if (!/[.,]\d/.test(text)) return undefined;
    const swapped = text.replace(/[.,](?=\d)/g, (mark) => (mark === '.' ? ',' : '.'));
    return [ifNumber(text), ifNumber(swapped)];
  },
  mayBeOther: /,\d+(?![\d,]|\.\d)|\.\d{3}(?!\d)/,
  isAmerican: (locale) => !(1.5).toLocaleString(locale).includes(','),
  examples: ['en-US', 'de-DE'],
  presume(text, delimiter) {
    // Semicolons are what spreadsheets write where the comma is the decimal mark.
    if (delimiter === ';') return /[$£¥].*,/.test(text) ? 'safe' : undefined;
    return text.includes(',') && (delimiter !== '\t' || /^\D/.test(text)) ? 'safe' : 'likely';
  },
};

export const dateOrder: Convention = {
  code: 'date',
  readings(text) {
    const match = SLASHED.exec(text);
    if (!match || +match[1] === +match[3] || !readTime(text)) return undefined;
    const [whole, first, , second, year] = match;
    const as = (month: string, day: string): string | undefined =>
      +month > 12 ? undefined : `${month}/${day}/${year}${text.slice(whole.length)}`;
    return [as(first, second), as(second, first)];
  },
  mayBeOther: SLASHED,
  isAmerican(locale) {
    const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map(({ type }) => type);
    return parts.indexOf('month') < parts.indexOf('day');
  },
  examples: ['en-US', 'en-GB'],
  presume: () => undefined,
  bySense({ key, cells }) {
    const dates = [...new Set(cells)].flatMap((cell) =>
      [SLASHED.exec(String(cell))].filter((date) => date !== null),
    );
    const [firsts, seconds, years] = [1, 3, 4].map((part) => new Set(dates.map((date) => +date[part])));
    const [days, months] = firsts.size === 1 ? [firsts, seconds] : [seconds, firsts];
    const isQuarterly = months.size > 2 && [...months].every((month) => month % 3 === 1);
    // The other reading is the first few days of January, and of no other month.
    const isMonthly =
      years.size > 1 || months.size === 12 || isQuarterly || /month|monat|mois|\bmes\b/i.test(key);
    if (days.size > 1 || !days.has(1) || !isMonthly) return undefined;
    return { isAmerican: days === seconds, reason: 'every date is then the first of a month' };
  },
};

/** The first row of a column that can only be American, only be the other, or be either. */
interface Evidence {
  american?: number;
  other?: number;
  either?: number;
}

interface Context {
  /** The table as a column counts its rows. */
  viewOf(column: RawColumn): RawTable;
  locale?: string;
  report: Report;
}

/** Rewrites the cells of `columns` the American way. */
export function settle(convention: Convention, columns: RawColumn[], context: Context): void {
  const evidence = columns.map(({ cells }) => gather(convention, cells));
  const ofFile = verdict(evidence);
  columns.forEach((column, i) => {
    const isAmerican = decide(convention, column, evidence[i], ofFile, context);
    if (isAmerican && evidence[i].other === undefined) return;
    const rewrite = remembering((text: string) => {
      const readings = convention.readings(text) ?? [];
      return readings[isAmerican ? 0 : 1] ?? readings[0] ?? readings[1] ?? text;
    });
    column.cells.forEach(
      (cell, row, cells) => (cells[row] = typeof cell === 'string' ? rewrite(cell) : cell),
    );
  });
}

/** Whether the cells that could be either are American. They follow their column, then the locale, then the file. */
function decide(
  convention: Convention,
  column: RawColumn,
  evidence: Evidence,
  ofFile: boolean | undefined,
  { viewOf, locale, report }: Context,
): boolean {
  const { key, cells } = column;
  const table = viewOf(column);
  const { american, other, either } = evidence;
  const cite = (row: number): string => `${quote(cells[row])} on ${table.placeOf(row)}`;
  const mixed = american !== undefined && other !== undefined;
  if (mixed) {
    const message = `${cite(american)} and ${cite(other)} follow different conventions, and each was read by its own.`;
    report.warn(`mixed-${convention.code}s`, columnPath(key), message);
  }
  if (either === undefined) return true;

  const text = String(cells[either]);
  const presumed = mixed ? undefined : convention.presume(text, table.delimiter);
  // One slip such as 12,5 among many like 1,200 must not quietly shrink them all.
  const ofColumn = presumed === 'safe' && other !== undefined && locale ? undefined : verdict([evidence]);
  const found = ofColumn ?? (locale ? convention.isAmerican(locale) : mixed ? undefined : ofFile);
  const isSure = found === undefined ? presumed === 'safe' : found || locale || presumed !== 'safe';
  if (isSure) return found ?? true;

  const [first, second] = convention.readings(text)!.map((reading) => meaning(reading!));
  const doubt = `${cite(either)} could be ${first} or ${second}.`;
  const fix = `Set ${option('locale')} to ${convention.examples[0]} for the first, or ${convention.examples[1]} for the second.`;
  const code = `ambiguous-${convention.code}`;
  const sense = mixed ? undefined : convention.bySense?.(column);
  if (sense) {
    const message = `${doubt} It was read as ${sense.isAmerican ? first : second}, because ${sense.reason}. ${fix}`;
    report.warn(code, columnPath(key), message);
    return sense.isAmerican;
  }
  if (!presumed) report.fail(code, columnPath(key), `${doubt} No other row decides. ${fix}`);
  report.warn(code, columnPath(key), `${doubt} It was read as ${found === false ? second : first}. ${fix}`);
  return found ?? true;
}

function gather(convention: Convention, cells: Cell[]): Evidence {
  const evidence: Evidence = {};
  const readings = remembering(convention.readings);
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    if (typeof cell !== 'string') continue;
    if (evidence.american !== undefined && !convention.mayBeOther.test(cell)) continue;
    const [american, other] = readings(cell) ?? [];
    if (american || other) evidence[american && other ? 'either' : american ? 'american' : 'other'] ??= row;
  }
  return evidence;
}

/** Whether all the evidence is American. Undefined when there is none, or some of each. */
function verdict(evidence: Evidence[]): boolean | undefined {
  const american = evidence.some((found) => found.american !== undefined);
  return american === evidence.some((found) => found.other !== undefined) ? undefined : american;
}

function meaning(text: string): string {
  const time = Number.isNaN(readNumber(text)) && readTime(text);
  if (!time) return String(readNumber(text));
  return new Date(time.ms).toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' });
}
