import { indexesWhere, pick } from '../data/grouping.js';
import type { PlottedMeasure } from './measures.js';
import { rowsOfRun, type Runs } from './runs.js';

/** One series of one panel before it has a look: its marks as columns, each traceable to its rows. */
export interface Strand {
  colorKey: number;
  detailKey: number;
  /** Absent when the measures are categories, and one strand runs across them. */
  measure?: PlottedMeasure;
  /** Keys of the category channel until `order` has run; then places on the axis, ascending. */
  categories: Int32Array;
  /** NaN where the rows hold no number. */
  values: Float64Array;
  /** Each mark's run. */
  runs: Int32Array;
  /** Each mark's measure, where `measure` is absent. */
  measures?: PlottedMeasure[];
  table: Runs;
  /** Where marks are bins: the measure that was binned, which selectors test row by row. */
  binned?: { measure: PlottedMeasure; cells: Float64Array };
}

export const rowsAt = (strand: Strand, index: number): Int32Array =>
  rowsOfRun(strand.table, strand.runs[index]);

export const firstRowAt = ({ table, runs }: Strand, index: number): number =>
  table.order[table.starts[runs[index]]];

export const measureAt = (strand: Strand, index: number): PlottedMeasure =>
  strand.measure ?? strand.measures![index];

/** The strand with gaps in place of the values that fail a test, and the first such value. */
export function keepValues(strand: Strand, keep: (value: number) => boolean): [Strand, number | undefined] {
  const dropped = strand.values.find((value) => !Number.isNaN(value) && !keep(value));
  if (dropped === undefined) return [strand, undefined];
  return [{ ...strand, values: strand.values.map((value) => (keep(value) ? value : NaN)) }, dropped];
}

/** The marks that have a new place on the category axis, in the order of those. Undefined when none has. */
export function sliceStrand(strand: Strand, places: ReadonlyMap<number, number>): Strand | undefined {
  const { categories, values, runs, measures } = strand;
  const placeOf = (mark: number): number => places.get(categories[mark])!;
  const kept = indexesWhere(values.length, (mark) => places.has(categories[mark])).sort(
    (a, b) => placeOf(a) - placeOf(b),
  );
  if (kept.length === 0) return undefined;
  return {
    ...strand,
    categories: kept.map(placeOf),
    values: pick(values, kept),
    runs: pick(runs, kept),
    measures: measures && Array.from(kept, (mark) => measures[mark]),
  };
}
