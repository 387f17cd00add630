import type { CellOrigin, ChartModel, Marks, Panel, Series } from '../../../builders/model/index.js';
import { type MarkRef, marksOf } from '../../../builders/shared/panels.js';
import { memoize, range } from '../../../builders/shared/utils.js';
import { plainText } from '../../data/columns.js';
import { readNumber } from '../../data/numbers.js';
import { Report } from '../../diagnostics.js';
import { checkDocument } from '../../document/check.js';
import type { Dimension, Measure } from '../../document/types/fields.js';
import type { Compiled } from '../compilation.js';

/** What tells a mark's rows from the others, by field: its dimensions, and the numbers of a point or a histogram's bar. */
export type Place = Record<string, unknown>;

/** A mark, or a cell of a table. */
export interface Item {
  place: Place;
  origin: CellOrigin;
  ref?: MarkRef;
}

/** A histogram's bar in a place. */
export class Edges {
  constructor(
    readonly low: number,
    readonly high: number,
    readonly isLast: boolean,
  ) {}

  valueOf(): number {
    return this.low;
  }
}

export const leaves = <Field extends Dimension | Measure>(fields: readonly Field[]): Field[] =>
  fields.flatMap((field) => (field.children?.length ? leaves(field.children as Field[]) : field));

/** Channels that describe a mark, or a moment, and do not say which mark it is. */
const ASIDE: readonly unknown[] = ['tooltip', 'label', 'player'];

/** The marks of one compilation, in the terms of its fields. */
export class Places {
  readonly #fields: Map<string, Dimension | Measure>;
  readonly measures: Measure[];
  readonly #runs = new WeakMap<Marks, Item[]>();
  #all: Item[] | undefined;

  constructor(readonly compiled: Compiled) {
    const { dimensions, measures } = checkDocument(compiled.question ?? compiled.vseed, new Report());
    this.measures = leaves(measures);
    this.#fields = new Map([...this.measures, ...leaves(dimensions)].map((field) => [field.id, field]));
    // A field that repeats an id is known by another, such as `at (year)`.
    for (const field of leaves(dimensions).reverse())
      for (const id of [field.id, `${field.id} (${field.timeUnit ?? 'bins'})`]) this.#fields.set(id, field);
  }

  /** How the document declares a field. */
  field(id: string): Dimension {
    return (this.#fields.get(id) as Dimension | undefined) ?? { id };
  }

  /** Every mark of the whole model, whatever part of it a zoom shows. */
  get all(): Item[] {
    return (this.#all ??= this.of(this.compiled.model));
  }

  /** The distinct values that the marks have in a field. */
  readonly values = memoize((id: string): unknown[] => {
    const values = this.all.flatMap(({ place }) => (id in place ? [place[id]] : []));
    return [...new Map(values.map((value) => [keyOf(value), value])).values()];
  });

  of({ panels, table }: ChartModel): Item[] {
    if (!table)
      return panels.flatMap((panel) =>
        marksOf(panel).flatMap((marks) =>
          this.#run(panel, marks).filter((_, index) => !Number.isNaN(marks.values[index])),
        ),
      );
    // The cells in a row of a list have the same rows.
    const columns = table.pivot ? range(0, table.columns.length) : [table.columns.length - 1];
    return range(0, table.rowCount).flatMap((row) =>
      columns.map((column) => this.cell(table.origin(row, column))),
    );
  }

  at({ panel, marks, index }: MarkRef): Item {
    return this.#run(panel, marks)[index];
  }

  /** A mark's dimensions alone, which need no look at the rest of its run. */
  named({ marks, index }: MarkRef): Place {
    return this.cell(marks.datumAt(index)).place;
  }

  cell(origin: CellOrigin): Item {
    const entries = Object.entries(origin.dimensions);
    return {
      origin,
      place: Object.fromEntries(
        entries.filter(
          ([id]) => !ASIDE.includes(this.field(id).encoding) && id !== this.compiled.model.player?.field,
        ),
      ),
    };
  }

  #run(panel: Panel, marks: Marks): Item[] {
    let items = this.#runs.get(marks);
    if (items) return items;
    items = range(0, marks.count).map((index) => ({
      ...this.cell(marks.datumAt(index)),
      ref: { panel, marks, index },
    }));
    if (panel.kind === 'cartesian') this.#addNumbers(items, marks as Series, panel.hover === 'mark');
    this.#runs.set(marks, items);
    return items;
  }

  #addNumbers(items: Item[], series: Series, isScattered: boolean): void {
    if (series.mark === 'bar' && series.edges) {
      const { lows, highs } = series.edges;
      const runs = this.compiled.model.panels.flatMap(marksOf) as (typeof series)[];
      const top = Math.max(...runs.map(({ edges, count }) => edges?.highs[count - 1] ?? -Infinity));
      items.forEach(
        ({ place, origin }, i) => (place[origin.measure!] = new Edges(lows[i], highs[i], highs[i] >= top)),
      );
    }
    const isGrouped = this.measures.some(({ aggregate, window }) => aggregate ?? window);
    if (series.mark !== 'point' || !isScattered || isGrouped) return;
    const across = this.#across(items, series);
    items.forEach(({ place, origin }, i) => {
      if (across !== undefined) place[across] = series.positions[i];
      place[origin.measure!] = origin.value;
    });
  }

  /** The measure along x, which the model does not name: the one whose cells are the points' positions. */
  #across(items: readonly Item[], { positions }: Series): string | undefined {
    const rows = items.slice(0, 20).map(({ origin }) => this.compiled.rowAt(origin.rowIndexes[0]) ?? {});
    const ids = this.measures.length > 0 ? this.measures.map(({ id }) => id) : Object.keys(rows[0] ?? {});
    const fits = (id: string): boolean =>
      rows.every((row, i) => Object.is(readNumber(row[this.field(id).field ?? id]), positions[i]));
    return ids.find(fits) ?? this.measures.find(({ encoding }) => encoding === 'xAxis')?.id;
  }
}

/** Equal for values that are the same. */
export const keyOf = (value: unknown): unknown =>
  value instanceof Date || value instanceof Edges
    ? value.valueOf()
    : Object(value) === value
      ? plainText(value)
      : value;

const known = new WeakMap<Compiled, Places>();

export function placesOf(compiled: Compiled): Places {
  if (!known.has(compiled)) known.set(compiled, new Places(compiled));
  return known.get(compiled)!;
}
