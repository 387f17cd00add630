import { filled, isStray, isValue, kindOf, namesValues } from './header.js';
import type { Line } from './types.js';

/** One of the tables in a file. */
export interface Section {
  /** The number of its header's line. */
  number: number;
  /** Its title, else the names of its columns. */
  name: string;
}

/** A block this long is a table even with no number in it, and a run of titles is no longer. */
const MOST_ASIDES = 12;

/** Tells apart tables that stand one below the other, and passes on the lines of each with its position from 0. */
export class Sections {
  readonly found: Section[] = [];
  readonly #pass: (line: Line, section: number) => void;
  /** Lines that may open another table: its titles, and then its header. */
  readonly #held: Line[] = [];
  /** The opening lines of the block that is being read, until they have shown a header. */
  #block: Line[] = [];
  #header?: Line;
  #last?: Line;
  #title?: Line;
  /** The first line of several fields, and how many records of years or quarters have just passed. */
  #names?: Line;
  #run = 0;

  constructor(pass: (line: Line, section: number) => void) {
    this.#pass = pass;
  }

  add(line: Line): void {
    if (line.cells[0] === null && filled(line) === 0) return;
    const header = this.#held.at(-1);
    if (header && filled(header) > 1) {
      if (this.#opensTable(header, line)) {
        this.found[0] ??= this.#describe(this.#header ?? this.#block[0], this.#title);
        this.found.push(this.#describe(header, this.#held.findLast(isTitle)));
        [this.#header, this.#block] = [undefined, []];
      }
      this.finish();
    }
    this.#partFrequencies(line);
    const last = this.#last;
    const apart =
      last &&
      (line.number > (last.lastNumber ?? last.number) + 1 || line.cells[0] === this.#header?.cells[0]);
    const mayOpen =
      this.#held.length > 0 || apart || (this.#header && /^#(?: |$)/.test(String(line.cells[0])));
    if (mayOpen && this.#held.length < MOST_ASIDES) this.#held.push(line);
    else {
      this.finish();
      this.#take(line);
    }
  }

  /** Passes on the lines that are held. */
  finish(): void {
    if (this.#held.length === 0) return;
    // Until there is a table, what stood above a gap was only details about it.
    if (!this.#header || this.#block.length < 3) [this.#header, this.#block] = [undefined, []];
    for (const line of this.#held.splice(0)) this.#take(line);
  }

  /** A series may be given by year, and then again by quarter and by month, under one header. Each is a table. */
  #partFrequencies(line: Line): void {
    if (this.#run < 0) return;
    const [before, now] = [this.#last, line].map((one) => frequencyOf(one?.cells[0]));
    const startsOver =
      before &&
      now &&
      before !== now &&
      parseInt(String(line.cells[0])) < parseInt(String(this.#last!.cells[0]));
    if (startsOver && this.#run > 2 && this.#names) {
      this.found[0] ??= { number: this.#names.number, name: before };
      this.found.push({ number: line.number, name: now });
      this.#pass({ ...this.#names, cells: ['Date', ...this.#names.cells.slice(1)] }, this.found.length - 1);
    }
    if (filled(line) > 1) this.#names ??= line;
    // Most files show at once that they have no such records.
    this.#run = now ? this.#run + 1 : line.number > 60 ? -1 : 0;
  }

  #take(line: Line): void {
    this.#pass((this.#last = line), Math.max(0, this.found.length - 1));
    if (this.#block.length > MOST_ASIDES) return;
    if (filled(line) === 1 && !this.#header) {
      if (isTitle(line)) this.#title = line;
      return;
    }
    const [first] = this.#block;
    this.#block.push(line);
    const hasFigure = line.cells.some((cell) => kindOf(cell) === 'number');
    if (this.#block.length === 2 && hasFigure && isHeader(first, line)) this.#header = first;
    if (this.#block.length > MOST_ASIDES) this.#header ??= first;
  }

  #opensTable(header: Line, record: Line): boolean {
    const [own, last] = [this.#header, this.#last!];
    if (!own || !isHeader(header, record) || own.cells.join() === header.cells.join()) return false;
    // One line of figures above a wider table is its summary.
    if (this.#block.length < 3 && filled(header) > filled(own)) return false;
    if (header.cells[0] === own.cells[0] && own.cells[0] !== null) return true;
    const namesAll = record.cells.every((cell, i) => i === 0 || !isValue(cell) || header.cells[i] !== null);
    const fitsAbove = header.cells.length === last.cells.length && header.cells.some(isStray);
    return namesValues(header, record) && namesAll && !fitsAbove;
  }

  #describe({ cells, number }: Line, title: Line | undefined): Section {
    const name = title
      ? String(title.cells.find((cell) => cell !== null))
      : cells.filter((cell) => cell !== null).join(', ');
    return { number, name: name.replace(/^# */, '') };
  }
}

const FREQUENCIES = Object.entries({
  years: /^\d{4}$/,
  quarters: /^\d{4}[ -]?Q\d$/,
  months: /^\d{4} [A-Z]{3}$/i,
});

const frequencyOf = (cell: unknown): string | undefined =>
  FREQUENCIES.find(([, form]) => form.test(String(cell)))?.[0];

const isTitle = (line: Line): boolean => filled(line) === 1 && /^[^:]*\p{L}[^:]*$/u.test(line.cells.join(''));

/** Words over values, or a word and then years or dates. */
function isHeader(line: Line, below: Line): boolean {
  if (String(line.cells[0]).endsWith(':')) return false;
  const [first, ...rest] = line.cells.map(kindOf);
  const isWide =
    first === 'text' && rest.length > 1 && rest.every((kind) => kind === 'year' || kind === 'date');
  return namesValues(line, below) || (isWide && kindOf(below.cells[1]) === 'number');
}
