import { wordsOf } from '../../../data/detect.js';
import { readNumber } from '../../../data/numbers.js';
import type { NumFormat } from '../../../document/types/formats.js';
import { numberFormatter } from '../../../format/number.js';

const UNITS = { b: 1e9, m: 1e6, k: 1e3 };
const RATE = /\b(?:pct|percent|percentage|rate|ratio|share|proportion)\b/;
/** The word must end the name, as "sales calls" are no money. */
const MONEY =
  /\b(?:revenue|sale|cost|price|amount|budget|spend|income|profit|usd|dollar|fee|payment)s?(?: (?:q ?\d|\d+|ytd))*$/;

/** The format that a field's name asks for. Unlike in mviz, it takes a whole word, and a rate must lie within 1. */
export function formatByName(name: string, cells: readonly unknown[]): string | undefined {
  const words = wordsOf(name);
  if (RATE.test(words)) return cells.some((cell) => Math.abs(readNumber(cell)) > 1) ? undefined : 'pct';
  return MONEY.test(words) ? 'currency_auto' : undefined;
}

/** Four digits and a unit from 10,000, and below that decimals only where they count. */
function automatic(value: number): NumFormat {
  const size = Math.abs(value);
  const [symbol, ratio] =
    Object.entries(UNITS).find(([, unit]) => size >= Math.max(1e4, unit * 0.99995)) ?? [];
  if (ratio) return { ratio, symbol, significantDigits: 4 };
  return size >= 1000 || Number.isInteger(value) ? { fractionDigits: 0 } : { type: 'number' };
}

/** One of mviz's formats as ours. With no `value`, an automatic one is for a whole chart, and may be left to it. */
export function numFormatOf(name: unknown, currency: unknown, value?: number): NumFormat | undefined {
  const [, family, digits, unit] = /^(usd|currency|num|pct)(?:(\d)([kmb])?)?$/.exec(String(name)) ?? [];
  if (name === 'duration') return { type: name };
  if (family === 'pct') return { type: 'percent', fractionDigits: Number(digits ?? 1) };
  const isMoney = /^(?:usd|currency)/.test(String(name));
  const money = isMoney
    ? { currency: typeof currency === 'string' && /^[a-z]{3}$/i.test(currency) ? currency : 'USD' }
    : undefined;
  if (unit)
    return {
      ...money,
      ratio: UNITS[unit as keyof typeof UNITS],
      symbol: unit,
      fractionDigits: unit === 'k' ? Number(digits) : 1,
    };
  if (family) return { ...money, fractionDigits: Number(digits ?? 0) };
  return value === undefined ? money && { ...money, compact: true } : { ...money, ...automatic(value) };
}

export function numberText(value: number, name: unknown, currency: unknown): string {
  if (name === 'date') return new Date(value).toJSON()?.slice(0, 10) ?? String(value);
  return numberFormatter({ numFormat: numFormatOf(name, currency, value) }, 'en-US')(value);
}
