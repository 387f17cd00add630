import { quote, type Report } from '../../diagnostics.js';
import { filled, findHeading, uniqueKeys, type Heading } from './header.js';
import { andMore, enforceSize, option } from './messages.js';
import { remembering } from './remembering.js';
import { namesTotal } from './totals.js';
import type { Cell, Line, RawColumn, RawTable } from './types.js';

/** How many lines are held back to find the header in. */
const OPENING = 60;
const FOOTNOTE = /^(?:sources?\b.*:|notes?\b.*:|[*©†]|# |\(\d+ rows?\b|(?:数据|资料)?来源|注[:：])/i;
const MARKDOWN_RULE = /^:?-{3,}:?$/;

/** Gathers the lines of a text file or a sheet into columns, leaving out what surrounds the table. */
export class Grid {
  readonly #unit: 'line' | 'row';
  readonly #report: Report;
  readonly #opening: Line[] = [];
  #heading?: Heading;
  readonly #columns: Cell[][] = [];
  /** One copy of each text in a column of few values. That is most of the memory of a long file. */
  readonly #shared: ((cell: Cell) => Cell)[] = [];
  readonly #numbers: number[] = [];
  /** Lines of one cell, which are footnotes if no fuller line follows. */
  readonly #trailing: Line[] = [];
  readonly #short: number[] = [];
  readonly #repeated: number[] = [];

  /** The lines of a text file must match its header in length. The rows of a sheet need not. */
  constructor(unit: 'line' | 'row', report: Report) {
    this.#unit = unit;
    this.#report = report;
  }

  get isEmpty(): boolean {
    return this.#opening.length === 0;
  }

  add(line: Line): void {
    const count = filled(line);
    if (count === 0) return;
    if (!this.#heading) {
      enforceSize(1, line.cells.length, this.#report);
      const isRule =
        count > 1 && line.cells.every((cell) => cell === null || MARKDOWN_RULE.test(String(cell)));
      if (!isRule && this.#opening.push(line) === OPENING) this.#start();
    } else if (
      count === 1 &&
      line.cells[0] !== null &&
      this.#columns.length > 1 &&
      this.#trailing.length < OPENING
    ) {
      this.#trailing.push(line);
    } else {
      if (this.#trailing.length > 0) for (const held of this.#trailing.splice(0)) this.#store(held);
      this.#store(line);
    }
  }

  /** `describe` adds what the file says of the column at an index. */
  finish(describe?: (index: number) => Partial<RawColumn>): RawTable {
    if (this.isEmpty) this.#report.fail('empty-file', '', 'The file has no cell with a value.');
    const { names, units, labels } = this.#heading ?? this.#start();
    this.#dropFootnotes();
    this.#warn(
      'short-row',
      this.#short,
      'This has fewer fields than the header, so its last columns are missing values',
    );
    this.#warn('repeated-header', this.#repeated, 'This repeats the header and was left out');

    const keys = uniqueKeys(this.#columns.map((_, i) => names[i] ?? null));
    const columns = this.#columns.flatMap((cells, i): RawColumn[] => {
      if ((names[i] ?? null) === null && cells.every((cell) => cell === null)) return [];
      const unit = String(units?.cells[i] ?? '').replace(/^[([](.*)[)\]]$|^-$/, '$1');
      const label = unit ? `${keys[i]} (${unit})` : String(labels?.cells[i] ?? '');
      return [{ key: keys[i], cells, ...(label && { label }), ...describe?.(i) }];
    });
    return { columns, placeOf: (row) => this.#place(this.#numbers[row]) };
  }

  #start(): Heading {
    const heading = (this.#heading = findHeading(this.#opening));
    const { skipped, header, units, details = [], body } = heading;
    this.#warnSkipped('skipped-title', [...skipped, ...details], 'above');
    if (units)
      this.#warn('units-row', [units.number], 'This was read as the units of the columns, not as data');
    if (!header) {
      const message =
        'This looks like data, so the columns are named "Column 1" and so on. Add a header to name them';
      this.#warn('no-header', [body[0].number], message);
    }
    this.#widen((header ?? body[0]).cells.length);
    for (const line of body) this.add(line);
    return heading;
  }

  #widen(width: number): void {
    enforceSize(this.#numbers.length + 1, Math.max(width, this.#columns.length), this.#report);
    while (this.#columns.length < width) {
      this.#columns.push(this.#numbers.map(() => null));
      this.#shared.push(remembering((cell) => cell));
    }
  }

  #store(line: Line): void {
    const { cells, number } = line;
    const header = this.#heading?.header?.cells;
    if (header && header.length > 1 && header.every((name, i) => name === (cells[i] ?? null))) {
      this.#repeated.push(number);
      return;
    }
    // Google Analytics names its row of totals in a field past the last column.
    if (header && cells.length === header.length + 1 && cells[0] === null && namesTotal(cells.at(-1))) {
      this.#warn('total-row', [number], `The row ${quote(cells.at(-1))} was left out`);
      return;
    }
    if (this.#unit === 'line') this.#checkLength(line);
    this.#widen(this.#unit === 'row' ? cells.length : 0);
    this.#numbers.push(number);
    for (let i = 0; i < this.#columns.length; i++) this.#columns[i].push(this.#shared[i](cells[i] ?? null));
  }

  #checkLength({ cells, number }: Line): void {
    const width = this.#columns.length;
    if (cells.length < width && this.#heading?.names[width - 1] !== null) this.#short.push(number);
    if (cells.length <= width || cells.slice(width).every((cell) => cell === null)) return;
    const cause = `There are ${cells.length} fields here, and the table has ${width}.`;
    const fix = `Put quotes around a value that holds the delimiter, or set ${option('delimiter')}.`;
    this.#report.fail('broken-file', this.#place(number), `${cause} ${fix}`);
  }

  #dropFootnotes(): void {
    let previous = this.#numbers.at(-1) ?? Infinity;
    const start = this.#trailing.findIndex(({ cells: [cell], number }) => {
      const apart = number > previous + 1;
      previous = number;
      return FOOTNOTE.test(String(cell)) || (apart && /\S+ \S+ \S/.test(String(cell)));
    });
    if (start >= 0) this.#warnSkipped('skipped-footer', this.#trailing.splice(start), 'below');
    for (const line of this.#trailing) this.#store(line);
  }

  #warnSkipped(code: string, lines: Line[], side: string): void {
    const text = quote(lines[0]?.cells.filter((cell) => cell !== null).join(' '));
    this.#warn(
      code,
      lines.map(({ number }) => number),
      `${text} stands ${side} the table and was left out`,
    );
  }

  #warn(code: string, numbers: number[], message: string): void {
    if (numbers.length > 0)
      this.#report.warn(code, this.#place(numbers[0]), `${message}${andMore(numbers.length)}.`);
  }

  #place(number: number): string {
    return `${this.#unit} ${number}`;
  }
}
