import { isBlank } from '../numbers.js';
import type { Cell } from './types.js';

/** Marks of a missing number that could well be meant in a column of words. */
const MAY_BE_WORDS = /^(?:Null|nan|undefined|[.…?]+)$/;

/** Texts that look the same become the same: one form of each accent, plain spaces, no invisible marks. */
export function cleanText(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .normalize()
    .replace(/[\0\u200b\ufeff]/g, '')
    .replace(/[\u00a0\u202f]/g, ' ')
    .trim();
}

/** Rewrites a column as text. */
export function toText(cells: Cell[]): void {
  // Among EU and APAC, or DE and FR, NA is a place.
  const others = cells.slice(0, 200).filter((cell) => !isBlank(cell));
  const amongCodes = others.filter((cell) => /^[A-Z]{2,5}$/.test(String(cell))).length * 2 > others.length;
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    if (typeof cell === 'number') cells[i] = String(cell);
    if (typeof cell !== 'string') continue;
    const text = cleanText(cell);
    cells[i] = isBlank(text) && !MAY_BE_WORDS.test(text) && !(amongCodes && text === 'NA') ? null : text;
  }
}
