import { plainText } from './columns.js';
import type { ColumnType } from '../document/types/dataset.js';
import type { NumFormat } from '../document/types/formats.js';
import { readTime } from './dates.js';
import { isBlank, readNumber, readWritten, type WrittenNumber } from './numbers.js';

export interface DetectedColumn {
  type: ColumnType;
  numFormat?: NumFormat;
}

/** Digits that a number would not keep: leading zeros, or more than a double holds. */
const CODE = /^\s*(?:0\d+|\d{16,})\s*$/;
const CODE_NAME = /\b(?:zip|zipcode|postcode|postal code|phone|fips)$/;
const YEAR_NAME =
  /(?<!per |\/ ?)\b(?:year|yr|fy|jahr|año|ano|anno|année|jaar)$|^year (?:of|built)\b|年[份度]?$/;
const TIME_NAME = /\b(?:date|day|time|timestamp|period|at)$|日期|时间/;
const STAMP_NAME = /\b(?:t|ts|epoch|unix|datetime|created|updated)$/;
/** Names under which `202403` is a month. */
const MONTH_NAME = /(?<!per )\b(?:month|period|date|ym|yyyymm|yearmonth)$|月份?$/;
const SAMPLE_SIZE = 1000;

/** A column's name as lower-case words. */
export const wordsOf = (key: string): string =>
  key
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .replace(/[-_.]/g, ' ')
    .trim()
    .toLowerCase();

/** What a column holds. A few unreadable cells do not change its type. */
export function detectColumn(cells: readonly unknown[], key: string): DetectedColumn {
  const name = wordsOf(key);
  const sample = sampleOf(cells);
  if (sample.length === 0 || CODE_NAME.test(name)) return { type: 'text' };
  if (!mostly(sample, (cell) => !Number.isNaN(readNumber(cell)))) {
    return { type: mostly(sample, isDate) ? 'date' : 'text' };
  }
  if (cells.some((cell) => typeof cell === 'string' && CODE.test(cell))) return { type: 'text' };
  if (areYears(sample, name) || ((TIME_NAME.test(name) || STAMP_NAME.test(name)) && sample.every(isStamp)))
    return { type: 'date' };
  if (
    MONTH_NAME.test(name) &&
    sample.every((cell) => /^\d{6}$/.test(plainText(cell)) && isDate(plainText(cell)))
  )
    return { type: 'date' };
  return detectUnit(sample);
}

/** Filled cells from all over the column. The uneven stride keeps out of step with rows that repeat in a cycle. */
export function sampleOf(cells: readonly unknown[]): unknown[] {
  const sample: unknown[] = [];
  const stride = Math.floor(cells.length / SAMPLE_SIZE);
  for (let i = 0; i < cells.length; i++) {
    if (isBlank(cells[i])) continue;
    sample.push(cells[i]);
    if (stride > 1) i += sample.length ** 2 % (2 * stride - 1);
  }
  return sample;
}

/** Stray words (`pending`) are forgiven sooner than cells with digits (`5+`, `A12`), which suggest labels. */
function mostly(sample: unknown[], fits: (cell: unknown) => boolean): boolean {
  let doubt = 0;
  for (const cell of sample) {
    if (!fits(cell)) doubt += typeof cell === 'string' && /\d/.test(cell) ? 10 : 3;
    if (doubt > sample.length) return false;
  }
  return true;
}

function isDate(cell: unknown): boolean {
  return typeof cell !== 'number' && readTime(cell) !== undefined;
}

/** `20240305`, or Unix seconds or milliseconds. */
function isStamp(cell: unknown): boolean {
  return (
    /^(?:[12]\d{9}|\d{12,13})$/.test(plainText(cell)) ||
    (/^\d{8}$/.test(plainText(cell)) && isDate(plainText(cell)))
  );
}

/** Amounts can lie near 2000 too, so it takes a telling name, or values that run as years do. */
function areYears(sample: unknown[], name: string): boolean {
  if (!mostly(sample, (cell) => /^\s*[12]\d{3}\s*$/.test(plainText(cell)))) return false;
  const years = [...new Set(sample.map(readNumber))].filter(Number.isFinite).sort((a, b) => a - b);
  const [first, last] = [years[0], years[years.length - 1]];
  if (YEAR_NAME.test(name) || TIME_NAME.test(name)) return last <= 2200;
  if (first < 1800 || last > 2100 || years.length < 2) return false;
  const step = years[1] - first;
  const regular = years.length > 3 && step <= 10 && years.every((year, i) => year === first + i * step);
  return regular || years.length > (last - first + 1) * 0.6;
}

function detectUnit(sample: unknown[]): DetectedColumn {
  const marked = sample
    .map((cell) => (typeof cell === 'string' ? readWritten(cell) : undefined))
    .filter((written): written is WrittenNumber => Boolean(written?.unit));
  const units = new Set(marked.map(({ unit }) => unit.trim()));
  if (units.size !== 1 || marked.length * 2 < sample.length) return { type: 'number' };

  const { unit, unitFirst } = marked[0];
  // R1, R2, R3 are rounds or regions, not rand.
  if (unit === 'R' && sample.every((cell) => /^R\d\d?$/.test(plainText(cell)))) return { type: 'text' };
  const fractionDigits = Math.min(6, Math.max(...marked.map(({ decimals }) => decimals)));
  if (units.has('%')) return { type: 'percent', numFormat: { type: 'percent', fractionDigits } };
  return {
    type: 'currency',
    numFormat: {
      [unitFirst ? 'prefix' : 'suffix']: unit,
      fractionDigits: fractionDigits === 1 ? 2 : fractionDigits,
    },
  };
}
