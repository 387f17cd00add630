/** Gathers one column of a long file, straight from its bytes. */
export interface Collector {
  /** False once it has met a cell that it cannot hold, after which it is given no more. */
  add(row: number, start: number, end: number): boolean;
}

const [MINUS, DOT, ZERO] = [45, 46, 48];
const POWERS = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));
const LONG_NUMBER = /^-?\d{1,15}(?:\.\d+)?(?:e[-+]?\d\d?)?$/i;

/** Numbers as programs write them, with NaN for an empty cell. */
export class Numbers implements Collector {
  readonly values: Float64Array;
  readonly #bytes: Buffer;
  readonly #dotIsDecimal: boolean;

  constructor(bytes: Buffer, rows: number, dotIsDecimal: boolean) {
    this.#bytes = bytes;
    this.#dotIsDecimal = dotIsDecimal;
    this.values = new Float64Array(rows);
  }

  add(row: number, start: number, end: number): boolean {
    const bytes = this.#bytes;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let digits = 0;
    let dot = -1;
    let isShort = end - first <= 15;
    for (let at = first; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit <= 9) digits = digits * 10 + digit;
      else if (bytes[at] === DOT && dot < 0 && at > first) dot = at;
      else isShort = false;
    }
    // A leading zero marks a code.
    if ((dot >= 0 && !this.#dotIsDecimal) || (bytes[first] === ZERO && dot < 0 && end > first + 1))
      return false;
    if (first >= end) this.values[row] = NaN;
    else if (isShort) {
      // Both are exact, so the quotient is the nearest double, as parsing gives.
      const size = dot < 0 ? digits : digits / POWERS[end - dot - 1];
      this.values[row] = first > start ? -size : size;
    } else {
      const text = bytes.toString('latin1', start, end);
      if (text !== 'NA' && text !== 'NaN' && !LONG_NUMBER.test(text)) return false;
      this.values[row] = Number(text);
    }
    return true;
  }
}

const ISO_SHAPE = Buffer.from('0000-00-00T00:00:00');

/** ISO timestamps, which are too many to look up. Only neighbours share a string. */
export class Stamps implements Collector {
  readonly values: (string | null)[];
  readonly #bytes: Buffer;
  /** One stamp at a time, with a T in place of a space. */
  readonly #codes: number[];
  #last = '';
  #rises = false;
  #falls = false;

  constructor(bytes: Buffer, rows: number, length: number) {
    this.#bytes = bytes;
    this.#codes = new Array<number>(length).fill(0);
    this.values = new Array<string | null>(rows).fill(null);
  }

  add(row: number, start: number, end: number): boolean {
    const [bytes, codes] = [this.#bytes, this.#codes];
    if (end - start !== codes.length) return end === start;
    let change = 0;
    for (let i = 0; i < codes.length; i++) {
      const code = i === 10 && bytes[start + i] === 32 ? ISO_SHAPE[i] : bytes[start + i];
      change ||= code - codes[i];
      codes[i] = code;
    }
    if (codes[4] !== ISO_SHAPE[4] || codes[7] !== ISO_SHAPE[7] || codes[13] !== ISO_SHAPE[13]) return false;
    if (change) {
      if (change < 0) this.#falls = true;
      else if (this.#last) this.#rises = true;
      this.#last = String.fromCharCode.apply(null, codes);
    }
    this.values[row] = this.#last;
    return true;
  }

  /** Whether equal stamps are all neighbours. */
  get areInOrder(): boolean {
    return !(this.#rises && this.#falls);
  }
}

/** Any cells, as a list of the distinct ones and a place in it for each row. No string is made for a repeat. */
export class Texts implements Collector {
  readonly codes: Int32Array;
  readonly firstRows: number[] = [];
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  readonly #hashes: number[] = [];
  /** Each slot is empty, or one more than a place in the list. */
  #slots = new Int32Array(1024);
  readonly #bytes: Buffer;
  readonly #most: number;
  /** Unknown to whoever wrote the file, so that its cells cannot be made to collide. */
  readonly #seed = (Math.random() * 2 ** 32) | 0;

  constructor(bytes: Buffer, rows: number, most = Infinity) {
    this.#bytes = bytes;
    this.#most = most;
    this.codes = new Int32Array(rows);
  }

  add(row: number, start: number, end: number): boolean {
    const bytes = this.#bytes;
    let hash = this.#seed;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 16_777_619);
    hash = (hash ^ (hash >>> 15)) & 0x3fffffff;
    const slots = this.#slots;
    let slot = hash & (slots.length - 1);
    for (; slots[slot] > 0; slot = (slot + 1) & (slots.length - 1)) {
      const code = slots[slot] - 1;
      const from = this.#starts[code];
      if (this.#hashes[code] !== hash || this.#ends[code] - from !== end - start) continue;
      let same = 0;
      while (start + same < end && bytes[start + same] === bytes[from + same]) same++;
      if (start + same < end) continue;
      this.codes[row] = code;
      return true;
    }
    const count = (slots[slot] = this.firstRows.push(row));
    this.codes[row] = count - 1;
    this.#starts.push(start);
    this.#ends.push(end);
    this.#hashes.push(hash);
    if (count * 2 > slots.length) this.#grow();
    return count <= this.#most;
  }

  distinct(): (string | null)[] {
    return this.#starts.map((start, code) => {
      const text = this.#bytes.toString('utf8', start, this.#ends[code]);
      const isQuoted = this.#bytes[start - 1] === 34;
      return (isQuoted ? text.replaceAll('""', '"').replace(/\r\n?/g, '\n') : text).trim() || null;
    });
  }

  #grow(): void {
    const slots = (this.#slots = new Int32Array(this.#slots.length * 4));
    this.#hashes.forEach((hash, code) => {
      let slot = hash & (slots.length - 1);
      while (slots[slot] > 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = code + 1;
    });
  }
}

const [LF, CR, SPACE, QUOTE] = [10, 13, 32, 34];

/**
 * Gives each field from `start` on to the collector of its column, and takes a collector that gives up out of the list.
 * Returns the number of rows, or undefined unless every line is a plain record of as many fields as the list has places.
 */
export function scan(
  bytes: Buffer,
  start: number,
  delimiter: number,
  collectors: (Collector | undefined)[],
): number | undefined {
  const last = collectors.length - 1;
  let size = bytes.length;
  while (bytes[size - 1] === LF || bytes[size - 1] === CR) size--;
  let row = 0;
  for (let at = start; at < size; row++) {
    const lineStart = at;
    for (let column = 0; column <= last; column++) {
      let from = at;
      let end: number;
      if (bytes[at] === QUOTE) {
        for (from = ++at; at < size && (bytes[at] !== QUOTE || bytes[++at] === QUOTE);) at++;
        if (bytes[at - 1] !== QUOTE || at === from) return undefined;
        end = at - 1;
      } else {
        if (bytes[at] === SPACE && bytes[at + 1] === QUOTE) return undefined;
        for (let byte = bytes[at]; at < size && byte !== delimiter && byte !== LF && byte !== CR;)
          byte = bytes[++at];
        end = at;
      }
      if (bytes[at] === CR) at++;
      if (column < last ? bytes[at] !== delimiter || bytes[at - 1] === CR : at < size && bytes[at] !== LF)
        return undefined;
      at++;
      if (collectors[column]?.add(row, from, end) === false) collectors[column] = undefined;
    }
    // A line of nothing but delimiters is no record.
    if (
      at - lineStart <= last + 2 &&
      bytes.subarray(lineStart, at).every((byte) => byte === delimiter || byte <= CR)
    )
      return undefined;
  }
  return row;
}
