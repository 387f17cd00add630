import { memoize, spread } from '../../builders/shared/utils.js';
import { type DimensionColumn, internCells, type MeasureColumn, readNumbers } from '../data/columns.js';
import { readTime } from '../data/dates.js';
import { isBlank, readNumber } from '../data/numbers.js';
import { type Source, subset } from '../data/source.js';
import { cellReader, isNumeric, numberReader, type Scope } from './evaluate.js';
import { pickedColumn, pickedTimes } from './picked.js';
import { bySignature, type Calendar, type Expression, type Schema } from './plan.js';
import { readTimes, spanEdges, spanOf, type Times } from './times.js';

/** Whether most of a spread of cells are dates that cannot be taken for numbers. */
function holdsDates(count: number, cellAt: (row: number) => unknown): boolean {
  const cells = spread(count, 50)
    .map(cellAt)
    .filter((cell) => !isBlank(cell));
  const isDate = (cell: unknown): boolean =>
    Number.isNaN(readNumber(cell)) && spanOf(cell, readTime) !== undefined;
  return cells.filter(isDate).length > cells.length / 2;
}

const known = new WeakMap<Source, Rows>();

/** A source's rows, with each expression worked out once for all of them. */
export class Rows {
  readonly count: number;

  /** They have been asked about before, as a live chart's are, so work on a whole column pays for itself. */
  isKept = false;

  constructor(
    readonly source: Source,
    readonly calendar: Calendar,
    /** The kept rows that these are some of, whose columns spare reading any cell again. */
    readonly part?: { of: Rows; rows: Int32Array },
  ) {
    this.count = source.count;
  }

  /** The same object for as long as the source lives and the calendar stays. */
  static of(source: Source, calendar: Calendar): Rows {
    const last = known.get(source);
    if (last && JSON.stringify(last.calendar) === JSON.stringify(calendar))
      return Object.assign(last, { isKept: true });
    known.set(source, new Rows(source, calendar));
    return known.get(source)!;
  }

  only(rows: Int32Array): Rows {
    if (rows.length === this.count) return this;
    const source = subset(this.source, rows);
    if (!this.isKept) return new Rows(source, this.calendar);
    const dimension = memoize((key: string) => pickedColumn(this.source.dimension(key), rows));
    return new Rows({ ...source, dimension }, this.calendar, { of: this, rows });
  }

  readonly #scope: Scope<number> = {
    number: (leaf) => {
      const values = this.numbers(leaf);
      return (row) => values[row];
    },
    cell:
      ({ name }) =>
      (row) => {
        const cell = this.source.cell(row, name);
        return cell === undefined || cell !== cell ? null : cell;
      },
    byTime: (left, right) => {
      if (right.kind === 'literal') return this.dateComparer(left, right.value);
      if (left.kind === 'literal') {
        const compare = this.dateComparer(right, left.value);
        return compare && ((row) => -compare(row));
      }
      if (!this.holdsDates(left) || !this.holdsDates(right)) return undefined;
      const [a, b] = [this.times(left), this.times(right)];
      const [x, y] = a.instants && b.instants ? [a.instants, b.instants] : [a.clocks, b.clocks];
      return (row) => x[row] - y[row];
    },
  };

  readonly cells = (expression: Expression): ((row: number) => unknown) =>
    cellReader(expression, this.#scope);

  readonly numbers = bySignature((expression: Expression): Float64Array => {
    if (expression.kind === 'column') return this.column(expression.name).values;
    const read = numberReader(expression, this.#scope);
    return readNumbers(this.count, read).values;
  });

  readonly interned = bySignature((expression: Expression): DimensionColumn =>
    expression.kind === 'column'
      ? this.source.dimension(expression.name)
      : internCells(this.count, this.cells(expression)),
  );

  readonly times = bySignature((expression: Expression): Times =>
    this.part
      ? pickedTimes(this.part.of.times(expression), this.part.rows, this.cells(expression))
      : readTimes(this.count, this.cells(expression), this.calendar.timeZone),
  );

  readonly holdsDates = bySignature(
    (expression: Expression): boolean =>
      !isNumeric(expression) && holdsDates(this.count, this.cells(expression)),
  );

  /** Places each row before, in or after the time that a value names. Undefined where the two are not dates. */
  dateComparer(expression: Expression, value: unknown): ((row: number) => number) | undefined {
    const edges = this.dateEdges(expression, value);
    if (!edges) return undefined;
    const { times, low, high } = edges;
    return (row) => (times[row] < low ? -1 : times[row] < high ? 0 : times[row] >= high ? 1 : NaN);
  }

  dateEdges(expression: Expression, value: unknown): ReturnType<typeof spanEdges> | undefined {
    // 2030 is a year only beside dates, while Unix times are dates only beside a written one.
    if (!Number.isNaN(readNumber(value)) && !this.holdsDates(expression)) return undefined;
    const span = spanOf(value);
    if (!span) return undefined;
    const times = this.times(expression);
    return times.clocks.some(Number.isFinite) ? spanEdges(span, times, this.calendar.timeZone) : undefined;
  }

  /** A column's numbers. True counts as 1, so that a column of flags can be a condition, or be summed. */
  readonly column = memoize((name: string): MeasureColumn => {
    const column = this.source.measure(name);
    if (!column.unreadable) return column;
    return readNumbers(this.count, (row) => {
      const cell = this.source.cell(row, name);
      return typeof cell === 'boolean' ? Number(cell) : cell;
    });
  });
}

/** With no rows, no name can be called a mistake. */
export const schemaOf = (source: Source): Schema => ({
  names: source.columns.map(({ key }) => key),
  has: (name) => source.count === 0 || source.has(name),
  holdsDates: (name) => holdsDates(source.count, (row) => source.cell(row, name)),
});
