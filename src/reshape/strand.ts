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
