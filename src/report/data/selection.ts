// What the reader has chosen, and how it is written in the address. The page's script and the build share this.

import { plainText } from '../../data/columns.js';
import { DAY } from '../../data/dates.js';
import { indexesWhere } from '../../data/grouping.js';
import { fullFormatter } from '../../format/number.js';
import { spanOf } from '../../query/times.js';
import { sayIn } from '../words.js';

export interface Filter {
  field: string;
  label: string;
  type: 'choice' | 'number' | 'date';
  /** False for one that only a click on a chart sets. */
  hasControl: boolean;
  multiple?: boolean;
  choices?: string[];
  /** The least and the greatest value, as its control writes them. */
  bounds?: [string, string];
  default: string[];
}

/** By field: the choices, or one range such as `10..20`. A field that is not filtered is absent. */
export type Selection = ReadonlyMap<string, readonly string[]>;

/** A filter's value in each row: the text of a choice, a number, or the time at which a day starts. */
export interface KeyCells {
  codes: ArrayLike<number>;
  values: readonly unknown[];
}

/** As charts name a value. */
export const choiceOf = (cell: unknown): string =>
  cell === null || cell === undefined ? '(null)' : plainText(cell) || '(empty)';

export const dayText = (clock: number): string => new Date(clock).toISOString().slice(0, 10);

/** Either end may be empty. A single value is both. */
export function endsOf(range = ''): [string, string] {
  const [from, to = from] = range.split('..');
  return [from, to];
}

/** Inclusive. A month or a year covers all its days, and an end that cannot be read is NaN. */
export function boundsOf(type: Filter['type'], range: string): [number, number] {
  const [from, to] = endsOf(range);
  if (type === 'number') return [from ? Number(from) : -Infinity, to ? Number(to) : Infinity];
  const dayOf = (clock = NaN): number => Math.floor(clock / DAY) * DAY;
  return [from ? dayOf(spanOf(from)?.from) : -Infinity, to ? dayOf((spanOf(to)?.to ?? NaN) - 1) : Infinity];
}

/** The selection with one filter set. What selects nothing, or cannot be read, leaves it unset. */
export function withChoice(
  selection: Selection,
  { field, type }: Filter,
  given: readonly string[],
): Selection {
  const values = [...new Set(given)].filter(
    (value) =>
      value !== '' && (type === 'choice' || (value !== '..' && !boundsOf(type, value).some(Number.isNaN))),
  );
  const next = new Map(selection);
  if (values.length > 0) next.set(field, type === 'choice' ? values : values.slice(-1));
  else next.delete(field);
  return next;
}

export function readFragment(fragment: string, filters: readonly Filter[]): Selection {
  const given = new URLSearchParams(fragment.replace(/^#/, ''));
  return filters.reduce<Selection>(
    (selection, filter) =>
      withChoice(
        selection,
        filter,
        fragment.includes('=') && given.has(filter.field) ? given.getAll(filter.field) : filter.default,
      ),
    new Map(),
  );
}

/** Only what differs from the defaults is written, and a default that is cleared is `field=`. */
export function writeFragment(selection: Selection, filters: readonly Filter[]): string {
  return filters
    .flatMap(({ field, default: usual }) => {
      const values = selection.get(field) ?? [];
      if (JSON.stringify(values) === JSON.stringify(usual)) return [];
      return (values.length > 0 ? values : ['']).map((value) =>
        [field, value].map(encodeURIComponent).join('='),
      );
    })
    .join('&');
}

/** The rows that a selection leaves. A filter on a column that the rows lack leaves them all. */
export function selectedRows(
  count: number,
  keys: ReadonlyMap<string, KeyCells>,
  selection: Selection,
  filters: readonly Filter[],
): Int32Array {
  const tests = filters.flatMap(({ field, type }) => {
    const [key, chosen] = [keys.get(field), selection.get(field)];
    if (!key || !chosen) return [];
    const [low, high] = type === 'choice' ? [] : boundsOf(type, chosen[0]);
    const passes = key.values.map((value) =>
      type === 'choice'
        ? chosen.includes(value as string)
        : typeof value === 'number' && value >= low! && value <= high!,
    );
    return (row: number): boolean => passes[key.codes[row]];
  });
  return indexesWhere(count, (row) => tests.every((test) => test(row)));
}

/** One filter's state in words. */
export function choiceText({ field, type }: Filter, selection: Selection, locale: string): string {
  const [chosen, say] = [selection.get(field), sayIn(locale)];
  if (!chosen) return say('all');
  if (type === 'choice') return chosen.join(', ');
  const [from, to] = endsOf(chosen[0]).map((end) =>
    type === 'number' && Math.abs(Number(end)) >= 10_000 ? fullFormatter(locale)(Number(end)) : end,
  );
  return from === to
    ? from
    : !to
      ? `${say('from')} ${from}`
      : !from
        ? `${say('upTo')} ${to}`
        : `${from} – ${to}`;
}

/** All that is filtered, for paper and for a page with no script. */
export const selectionText = (filters: readonly Filter[], selection: Selection, locale: string): string =>
  filters
    .filter(({ field }) => selection.has(field))
    .map((filter) => `${filter.label}: ${choiceText(filter, selection, locale)}`)
    .join(' · ');
