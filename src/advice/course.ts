import { crossGroupings } from '../data/grouping.js';
import { type Quantity, ranked } from './fields.js';
import type { Grain } from './grain.js';

/** Fewer steps may all go one way by chance, or by plain growth. */
const FEWEST_PERIODS = 60;
const MOST_ROWS = 100_000;

const MOST_JUDGED = 12;

/** How a quantity moves within each series of a table: only ever up, as a running total does, or not at all. */
type Course = 'running' | 'fixed' | undefined;

/** Judges by the rows in the order of the file, which may be newest first. */
function courseReader({ time, categories }: Grain, rows: number): (quantity: Quantity) => Course {
  if (!time?.dates || time.size < 3 || time.size > MOST_ROWS) return () => undefined;
  const { size, dates } = time;
  const count = Math.min(rows, MOST_ROWS);
  const { codes, values } = time.column();
  const times = values.map((value) => time.timeOf(value));
  const columns = categories.map((category) => category.column());
  const series = columns.length > 0 ? crossGroupings(columns, rows) : undefined;
  return (quantity) => {
    const numbers = quantity.values();
    const before = new Int32Array(series?.firstRows.length ?? 1).fill(-1);
    let [rises, falls] = [0, 0];
    for (let row = 0; row < count; row++) {
      if (Number.isNaN(numbers[row])) continue;
      const key = series?.codes[row] ?? 0;
      const last = before[key];
      before[key] = row;
      if (last < 0) continue;
      const slope = (numbers[row] - numbers[last]) * (times[codes[row]] - times[codes[last]]);
      if (slope > 0) rises++;
      else if (slope < 0) falls++;
    }
    if (rises + falls === 0) return count === rows ? 'fixed' : undefined;
    // Running totals are corrected downwards now and then. Yearly and monthly figures may simply grow.
    const isRunning = size >= FEWEST_PERIODS && dates.usual <= 7 && rises >= 30 && falls <= rises * 0.05;
    return isRunning ? 'running' : undefined;
  };
}

/** Running totals are levels, whatever their names. What never changes, as a population beside daily cases, goes last. */
export function byCourse(quantities: readonly Quantity[], grain: Grain, rows: number): Quantity[] {
  const courseOf = courseReader(grain, rows);
  const judged = quantities.map((quantity, i) => ({
    quantity,
    course: i < MOST_JUDGED ? courseOf(quantity) : undefined,
  }));
  return ranked(judged, ({ course }) => Number(course === 'fixed')).map(({ quantity, course }) =>
    course === 'running' && quantity.combine === 'sum' ? { ...quantity, level: true } : quantity,
  );
}
