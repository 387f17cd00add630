// What the dialects' blocks become.

import { readNumber } from '../../data/numbers.js';
import type { Entries } from '../../document/conform.js';
import { faultOf } from '../findings.js';
import type { Block, Change, Inline } from '../model.js';
import { keysOf, type Rows, textOf } from './rows.js';

export const plain = (text: string): Inline[] => (text ? [{ kind: 'text', text }] : []);

export const titled = (title: unknown): { title?: Inline[] } =>
  textOf(title) ? { title: plain(textOf(title)) } : {};

export const fields = (...ids: (string | undefined)[]): Entries[] =>
  ids.flatMap((id) => (id === undefined ? [] : { id }));

/** Each number of a list, and null for what is none. */
export const numbersIn = (list: unknown): (number | null)[] =>
  (Array.isArray(list) ? list : []).map(readNumber).map((value) => (Number.isNaN(value) ? null : value));

/** A difference that is written out, with the direction of its sign. */
export function signedChange(sign: number, text: string, riseIsGood = true): Change {
  const direction = sign > 0 ? 'up' : sign < 0 ? 'down' : 'flat';
  return {
    text,
    direction,
    tone: direction === 'flat' ? 'neutral' : sign > 0 === riseIsGood ? 'good' : 'bad',
  };
}

export const holdsNumbers = (cells: readonly unknown[]): boolean => {
  const filled = cells.filter((cell) => textOf(cell) !== '');
  return filled.length > 0 && filled.every((cell) => !Number.isNaN(readNumber(cell)));
};

/** Columns in their order, with each cell as it was written. */
export const writtenTable = (line: number, data: Rows, title: unknown, keys = keysOf(data)): Block => ({
  kind: 'table',
  line,
  isData: true,
  ...titled(title),
  head: keys.map(plain),
  rows: data.rows.map((row) => keys.map((key) => plain(textOf(row[key])))),
  align: keys.map((key) => (holdsNumbers(data.rows.map((row) => row[key])) ? 'right' : undefined)),
});

/** A block, or in its place what is wrong with it. */
export function attempt(line: number, translate: () => Block): Block[] {
  try {
    return [translate()];
  } catch (error) {
    return [faultOf(error, line)];
  }
}
