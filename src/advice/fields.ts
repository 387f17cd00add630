import { MEASURE_ID } from '../data/fields.js';
import type { Grouping } from '../data/grouping.js';
import type { Dimension, MeasureChannel } from '../document/types/fields.js';
import type { NumFormat } from '../document/types/formats.js';
import type { Condition } from '../document/types/selectors.js';
import type { Scalar } from '../document/types/values.js';

export interface Field {
  id: string;
  label: string;
  /** Its name as lower-case words, to look for hints in. */
  words: string;
  /** Its place among the columns. */
  place: number;
  /** The share of the rows that have it. */
  filled: number;
}

/** A column to group by. */
export interface Category extends Field {
  /** How many distinct values it has, and the length of the longest name among the first of them. */
  size: number;
  longest: number;
  /** Its values have an order of their own, as weekdays and age bands do. */
  ordered: boolean;
  /** `id`: it tells records apart and means nothing. `code`: short for a name. `unit`: it says what the numbers are. */
  role?: 'id' | 'code' | 'unit';
  /** Its values stand for names, or are no names at all. */
  isCode?: boolean;
  /** Its values in the order of a scale of answers, where they are one. */
  answers?: string[];
  /** The values that sum up others, such as "Total" or "World", the widest first. */
  wholes: number[];
  /** The first of those covers all the rest. */
  hasTotal?: boolean;
  /** How a document declares it, where its id is not enough. */
  dimension?: Partial<Dimension>;
  /** Each row's value, by its place in `values`. */
  column(): Grouping & { values: readonly unknown[] };
}

export type PeriodUnit = 'minute' | 'hour' | 'day' | 'week' | 'month' | 'quarter' | 'year';

/** Dates, or numbers that count time, such as `hour`. */
export interface Period extends Category {
  /** Absent unless the values are dates with a year. */
  dates?: {
    first: number;
    last: number;
    /** The least, the usual and the most days between neighbours. */
    least: number;
    usual: number;
    most: number;
    /** Most neighbours are the usual time apart. */
    regular: boolean;
    /** The newest row comes first. */
    descends?: boolean;
    /** A few dates lie far outside `first` and `last`. */
    hasStrays?: boolean;
  };
  /** It is a quantity that was stepped through, as a wavelength is in a spectrum. */
  isSweep?: boolean;
  /** Orders its values. */
  timeOf(value: unknown): number;
  /** The columns that it is made of, where it is not one. */
  parts?: Category[];
}

export interface Quantity extends Field {
  /** `sum`: it adds up. `mean`: it does not. */
  combine: 'sum' | 'mean' | undefined;
  /** It is a reading at one time, as a balance is, so it does not add up over time. */
  level: boolean;
  /** What it measures, or its unit, where its name or its cells say. */
  kind: string | undefined;
  min: number;
  max: number;
  total: number;
  isWhole: boolean;
  /** Quantities with the same one share a panel. */
  panel?: number;
  encoding?: MeasureChannel;
  /** The name to show, where the column's own says too little or too much. */
  alias?: string;
  /** The format that its cells were written in, where the dataset does not carry that itself. */
  numFormat?: NumFormat;
  values(): Float64Array;
}

/** Whether two quantities can share an axis: they may be in one unit, and neither is flattened. */
export function areAlike(a: Quantity, b: Quantity): boolean {
  const [x, y] = [a, b].map(({ min, max }) => Math.max(-min, max));
  // An unknown quantity may be money or a count, like the one beside it, but is hardly a temperature too.
  const isPhysical = ({ kind }: Quantity): boolean =>
    /^(?:temperature|rain|speed|age|energy)$/.test(kind ?? '');
  if (a.kind !== b.kind && (isPhysical(a) || isPhysical(b))) return false;
  // Two levels that lie far apart, as exchange rates do, would both be flat lines.
  const gap = Math.max(a.min - b.max, b.min - a.max);
  const areLevels = [a, b].every(
    ({ combine, kind, min, max }) => combine !== 'sum' && kind !== 'percent' && min < max,
  );
  if (areLevels && gap > 10 * Math.max(a.max - a.min, b.max - b.min)) return false;
  const agree = (extra: 'kind' | 'combine'): boolean => !a[extra] || !b[extra] || a[extra] === b[extra];
  return Math.max(x, y) <= 8 * Math.min(x, y) && agree('kind') && agree('combine') && a.level === b.level;
}

export const ranked = <Item>(items: readonly Item[], rankOf: (item: Item) => number): Item[] =>
  items.toSorted((a, b) => rankOf(a) - rankOf(b));

/** A dimension that is no category of the table, so that nothing asks for its cells. */
export function derivedCategory(
  { id, label }: Pick<Field, 'id' | 'label'>,
  size: number,
  dimension?: Partial<Dimension>,
): Category {
  const column = (): never => {
    throw new Error(`"${label}" is no column of categories.`);
  };
  const field = { id, label, words: label.toLowerCase(), place: -1, filled: 1 };
  return { ...field, size, longest: 10, ordered: true, wholes: [], dimension, column };
}

/** The names of the measures, as a dimension. */
export const columnNames = (label: string, size: number, dimension: Partial<Dimension>): Category =>
  derivedCategory({ id: MEASURE_ID, label }, size, dimension);

/** Text as a formula writes it. */
export const literal = (text: unknown): string => `'${String(text).replaceAll("'", "''")}'`;

/** A value as a document can hold it. */
function scalarOf(value: unknown): Scalar | null {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'bigint' ? String(value) : (value as Scalar | null);
}

/** Keeps, or leaves out, the rows with some of a category's values. */
export function conditionOn(
  category: Category,
  operator: 'in' | 'not in',
  codes: readonly number[],
): Condition {
  const { values } = category.column();
  return { field: category.id, operator, value: codes.map((code) => scalarOf(values[code])) };
}

/** A column's name as a formula writes it. */
export const bracketed = ({ id }: Field): string => `[${id.replaceAll(']', ']]')}]`;
