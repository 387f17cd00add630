import type { CleanDocument } from '../document/check.js';
import { type Entries, pathOf } from '../document/conform.js';

/** The aggregates that need no query step. */
export const PLAIN_AGGREGATES: readonly unknown[] = [
  undefined,
  'sum',
  'mean',
  'min',
  'max',
  'count',
  'median',
];

const KEYS = ['filter', 'missing', 'field', 'formula', 'timeUnit', 'bin', 'last', 'window', 'aggregate'];

const asks = (key: string, value: unknown): boolean =>
  key === 'aggregate' ? !PLAIN_AGGREGATES.includes(value) : value !== undefined;

const keysIn = (part: object): string[] => [
  ...KEYS.filter((key) => asks(key, (part as Entries)[key])).map((key) => pathOf(part, key)),
  ...((part as { children?: object[] }).children ?? []).flatMap(keysIn),
];

/** The paths of the keys by which a document asks for the `queries` feature. */
export const queryKeys = ({
  options,
  dimensions,
  measures,
}: Omit<CleanDocument, 'dataset' | 'chartType'>): string[] =>
  [options, ...dimensions, ...measures].flatMap(keysIn);
