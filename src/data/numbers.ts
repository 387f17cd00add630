/** A number as someone wrote it. */
export interface WrittenNumber {
  value: number;
  /** A currency symbol or `%`, with any space that parts it from the digits. Empty when there is none. */
  unit: string;
  unitFirst: boolean;
  /** How many decimals it takes to show the number as written, with its magnitude spelled out. */
  decimals: number;
}

const PLAIN = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
export const BLANK =
  /^(?:[-–—−]*|#?[nN]\/[aA]|NA|[nN]\.[aA]\.?|null|NULL|Null|NaN|nan|undefined|\\N|\.{1,3}|…|\?)$/;
const CURRENCY = String.raw`(?:[A-Z][A-Zh]?)?\p{Sc}|kr\.?|Fr\.?|R[pMs]?|zł|Kč|Ft|lei|د\.إ|[元円]|USD|EUR|GBP|JPY|CNY|CHF|CAD|AUD|INR`;
// Groups are threes, or the Indian twos before a last three. So "1,5" and "0,125" are not numbers.
const WHOLE = String.raw`\d+|[1-9]\d{0,2}(?:(?:,\d{3})+|(?:[\s'’]\d{3})+)|[1-9]\d?(?:,\d\d)+,\d{3}`;
const WRITTEN = new RegExp(
  String.raw`^([-+]?)\s?((?:${CURRENCY})\s*)?([-+(]?)(${WHOLE})?(?:\.(\d+))?(?:[eE]([-+]?\d+))?` +
    String.raw`(?:\s?([kKmMbBtT万亿]|bn))?(\)?)(\s?(?:%|${CURRENCY}))?$`,
  'u',
);
const POWERS: Record<string, number> = { k: 3, m: 6, b: 9, bn: 9, t: 12, 万: 4, 亿: 8 };
/** No number is longer, and the bound keeps the patterns quick on long prose. */
const LONGEST = 64;

/** The finite number in a cell, or NaN. Reads text such as `1,250.50`, `2.5k`, `-$100`, `64.5%` and `(1,200)`. */
export function readNumber(cell: unknown): number {
  let value = NaN;
  if (typeof cell === 'number') value = cell;
  else if (typeof cell === 'bigint') value = Number(cell);
  else if (typeof cell === 'string') value = PLAIN.test(cell) ? +cell : (readWritten(cell)?.value ?? NaN);
  return Number.isFinite(value) ? value : NaN;
}

/** Whether a cell says "no value", as opposed to holding one that cannot be read. */
export function isBlank(cell: unknown): boolean {
  return typeof cell === 'string' ? BLANK.test(cell.trim()) : cell == null || Number.isNaN(cell);
}

export function readWritten(cell: string): WrittenNumber | undefined {
  let text = cell.trim();
  if (text.length > LONGEST) return undefined;
  if (/[−–\uff01-\uff5e]/.test(text)) text = text.normalize('NFKC').replace(/[−–]/, '-');
  const bracketed = text.startsWith('(') && text.endsWith(')');
  const match = WRITTEN.exec(bracketed ? text.slice(1, -1).trim() : text);
  if (!match) return undefined;

  const [, outerSign, before, innerSign, whole = '', fraction = '', exponent = 0, magnitude, close, after] =
    match;
  const sign = (bracketed ? '(' : '') + outerSign + innerSign;
  if (sign.length > 1 || (before && after) || (innerSign === '(') !== (close === ')')) return undefined;

  // Moving the point in the text keeps 64.5% exactly 0.645, which dividing would not always do.
  const power = +exponent + (magnitude ? POWERS[magnitude.toLowerCase()] : 0);
  const size = Number(`${whole.replace(/\D/g, '')}.${fraction}e${after?.endsWith('%') ? power - 2 : power}`);
  if (!Number.isFinite(size)) return undefined;
  return {
    value: sign === '-' || sign === '(' ? 0 - size : size,
    unit: (before ?? after ?? '').replace(/\s+/, ' '),
    unitFirst: before !== undefined,
    decimals: Math.max(0, fraction.length - power),
  };
}
