import { plainText } from './columns.js';
import { readTime, timeReader } from './dates.js';
import { calendarNames } from './meaning.js';
import { readNumber } from './numbers.js';

/** Whether a cell is the value that an option names: `2024` is `"2024"`, and a date is any text for it. */
export function looselyEqual(cell: unknown, wanted: unknown): boolean {
  if (cell === wanted) return true;
  if (cell === null || cell === undefined || wanted === null || wanted === undefined)
    return (cell ?? null) === (wanted ?? null);
  if (cell instanceof Date) return +cell === readTime(wanted)?.ms;
  return typeof cell !== typeof wanted && plainText(cell) === plainText(wanted);
}

/** Finds the first of some values that names a date, else -1. They are read as times once, when first needed. */
export function dateFinder(values: readonly unknown[]): (date: Date) => number {
  let places: Map<number | undefined, number> | undefined;
  return (date) => {
    places ??= new Map(values.map((value, place) => [readTime(value)?.ms, place] as const).reverse());
    return places.get(+date) ?? -1;
  };
}

let collator: Intl.Collator | undefined;

/** Each value's place in ascending order: numbers by size, dates and their names by the calendar, text naturally, missing values last. */
export function naturalRanks(values: readonly unknown[], locale?: string): Int32Array {
  const present: number[] = [];
  values.forEach((value, i) => value !== null && present.push(i));
  const measured = calendarNames(values, locale)?.places ?? measureAll(values);
  if (measured) present.sort((a, b) => measured[a] - measured[b]);
  else {
    const { compare } = (collator ??= new Intl.Collator('en', { numeric: true }));
    const texts = values.map(plainText);
    present.sort((a, b) => compare(texts[a], texts[b]));
  }
  const ranks = new Int32Array(values.length).fill(present.length);
  present.forEach((index, rank) => (ranks[index] = rank));
  return ranks;
}

/** Every value as a number, else every value as a time, else undefined. Missing values come last. */
export function measureAll(values: readonly unknown[]): Float64Array | undefined {
  const read = timeReader(values);
  return measureBy(values, readNumber) ?? measureBy(values, (value) => read(value)?.ms ?? NaN);
}

function measureBy(values: readonly unknown[], read: (value: unknown) => number): Float64Array | undefined {
  const numbers = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    if (values[i] === null || values[i] === '') numbers[i] = Number.MAX_VALUE;
    else if (Number.isNaN((numbers[i] = read(values[i])))) return undefined;
  }
  return numbers;
}
