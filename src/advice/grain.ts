import { crossGroupings } from '../data/grouping.js';
import type { Category, Period } from './fields.js';

/** The columns that together identify a row of a table of figures. A list of records, such as orders, has none. */
export interface Grain {
  time?: Period;
  categories: Category[];
}

const MOST_KEYS = 6;
const MOST_CELLS = 2 ** 24;

export function countCombinations(fields: readonly Category[], rows: number): number {
  if (fields.length <= 1 || fields.some(({ size }) => size === rows))
    return Math.max(1, ...fields.map(({ size }) => size));
  const [last, ...others] = fields.map((field) => field.column());
  const rest = crossGroupings(others, rows);
  const width = last.firstRows.length;
  if (width * rest.firstRows.length > MOST_CELLS) return crossGroupings([rest, last], rows).firstRows.length;
  // Marking them off takes far less memory than numbering them.
  const seen = new Uint8Array(width * rest.firstRows.length);
  let count = 0;
  for (let row = 0; row < rows; row++) {
    const cell = rest.codes[row] * width + last.codes[row];
    count += 1 - seen[cell];
    seen[cell] = 1;
  }
  return count;
}

/** Any long list of records is told apart by enough columns. A grain also has a row for much of what they could combine to. */
export function grainOf(
  time: Period | undefined,
  categories: readonly Category[],
  rows: number,
  leastDensity = 0,
): Grain | undefined {
  if (time?.size === rows) return { time, categories: [] };
  const repeat = ({ size }: Category): boolean => size * 1.3 <= rows;
  if (time && !repeat(time)) return undefined;
  const candidates = categories.filter(repeat).slice(0, 12);
  const base = time ? [time] : [];
  // Far too few combinations to tell the rows apart, which saves counting them.
  if ([...base, ...candidates].reduce((most, { size }) => most * size, 1) < rows * 0.99) return undefined;

  // An id of each series, or a figure held as text, tells rows apart sooner than the true keys do, so those are tried first.
  const keysFrom = (usable: readonly Category[]): Category[] | undefined => {
    const keys = keysAmong(usable, base, rows);
    if (!keys) return undefined;
    const [first, ...rest] = [...base, ...keys];
    const density = rows / (first.size * countCombinations(rest, rows));
    // Countries may join a table of years late, but each then has a run of rows.
    const hasRuns = keys.length === 1 && (time?.dates?.usual ?? 0) > 20 && rows >= keys[0].size * 4;
    return density >= Math.max(leastDensity, hasRuns ? 0.1 : 0.4) ? keys : undefined;
  };
  const named = candidates.filter(({ role }) => role !== 'id');
  const keys = keysFrom(named) ?? (named.length < candidates.length ? keysFrom(candidates) : undefined);
  return keys && { time, categories: categories.filter((category) => keys.includes(category)) };
}

/** A few of the candidates that tell the rows apart, along with `base`. */
function keysAmong(
  candidates: readonly Category[],
  base: readonly Category[],
  rows: number,
): Category[] | undefined {
  const keys: Category[] = [];
  for (let found = base[0]?.size ?? 1; found < rows * 0.99;) {
    const counts = candidates.map((next) => countCombinations([...base, ...keys, next], rows));
    const most = Math.max(0, ...counts);
    if (most <= found || keys.length === MOST_KEYS) return undefined;
    // Of a name and its code, the name comes first.
    const best = counts.findIndex((count) => count >= most * 0.995 && count > found);
    keys.push(candidates[best]);
    found = counts[best];
  }
  return keys.length > 0 ? keys : undefined;
}
