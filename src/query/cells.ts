import { type DimensionColumn, internCells } from '../data/columns.js';
import { crossGroupings, indexesTo } from '../data/grouping.js';
import type { Report } from '../diagnostics.js';
import type { Groups } from './groups.js';
import { ascending, type KeyColumn, stepClock } from './keys.js';
import type { Layout } from './layout.js';
import { isPeriodUnit, periodFinder } from './periods.js';
import { type QueryPlan, signatureOf } from './plan.js';

export const MOST_EMPTY_CELLS = 500_000;

/** The groups, and after them the periods and cells that have no row. */
export interface Cells {
  count: number;
  keys: KeyColumn[];
}

/** Whether each value of one grouping goes with only one of another's. */
function determines(
  by: { codes: Int32Array; firstRows: readonly number[] },
  { codes }: DimensionColumn,
): boolean {
  return codes.every((code, row) => code === codes[by.firstRows[by.codes[row]]]);
}

/** The series dimensions that are longer periods of the same dates, as a year is of its months. */
export function enclosingPeriods(
  along: number,
  { keys }: Cells,
  plan: QueryPlan,
  series: readonly number[],
): number[] {
  const inputOf = (index: number): string => signatureOf(plan.dimensions[index].input);
  if (!isPeriodUnit(keys[along].steps?.unit)) return [];
  return series.filter(
    (index) =>
      plan.dimensions[index].timeUnit &&
      keys[index].steps!.lead === undefined &&
      inputOf(index) === inputOf(along) &&
      determines(keys[along], keys[index]),
  );
}

/** Gives each series a cell in every category, and the categories every period or bin between the first and the last. */
export function fillCells(groups: Groups, layout: Layout, plan: QueryPlan, report: Report): Cells {
  const { count, keys } = groups;
  const { along, places } = layout;
  const steps = along.length === 1 ? keys[along[0]].steps : undefined;
  const isWanted =
    plan.missing === 'zero'
      ? places !== 'none' || steps !== undefined
      : places !== 'none' &&
        (plan.measures.some(({ window }) => window) || (places === 'axis' && steps !== undefined));
  if (!isWanted || count === 0 || along.length === 0) return groups;

  const cross = (indexes: readonly number[]) =>
    crossGroupings(
      indexes.map((index) => keys[index]),
      count,
    );
  const categories = cross(along);
  // A country is in one continent, and is not missing from the others.
  const attached = steps
    ? enclosingPeriods(along[0], groups, plan, layout.series)
    : plan.missing === 'zero' && places === 'grid'
      ? []
      : layout.series.filter((index) => determines(categories, keys[index]));
  const free = layout.series.filter((index) => !attached.includes(index));
  const series = cross(free);

  const numbers = steps ? (keys[along[0]].values.filter((value) => value !== null) as number[]) : [];
  const placeCount = steps
    ? numbers.length > 0
      ? numbers.at(-1)! - numbers[0] + 1
      : 0
    : categories.firstRows.length;
  const size = placeCount * series.firstRows.length;
  if (!(size - count <= MOST_EMPTY_CELLS)) {
    const problem = `Over ${MOST_EMPTY_CELLS.toLocaleString('en-US')} periods or cells have no row, so they are left out.`;
    report.warn(
      'too-many-gaps',
      plan.dimensions[along[0]].path,
      `${problem} Group more coarsely, or filter.`,
    );
    return groups;
  }

  const groupAt = new Int32Array(placeCount).fill(-1);
  const isFilled = new Uint8Array(size);
  for (let group = 0; group < count; group++) {
    const code = categories.codes[group];
    const place = steps ? numbers[code] - numbers[0] : code;
    if (Number.isNaN(place)) continue;
    groupAt[place] = group;
    isFilled[series.codes[group] * placeCount + place] = 1;
  }
  const empty = indexesTo(size).filter((cell) => !isFilled[cell]);
  if (empty.length === 0) return groups;

  const filled = keys.map((key, index): KeyColumn => {
    const valueIn = (group: number): unknown => key.values[key.codes[group]];
    const find = steps && attached.includes(index) && periodFinder(key.steps!.unit as 'year', plan.calendar);
    const clockOf = find && stepClock(steps, plan.calendar).clockOf;
    const emptyValue = (cell: number): unknown => {
      const place = cell % placeCount;
      if (free.includes(index)) return valueIn(series.firstRows[Math.floor(cell / placeCount)]);
      if (steps && index === along[0]) return numbers[0] + place;
      if (find && clockOf) return find(clockOf(numbers[0] + place));
      return along.includes(index) || attached.includes(index) ? valueIn(groupAt[place]) : null;
    };
    const column = internCells(count + empty.length, (cell) =>
      cell < count ? valueIn(cell) : emptyValue(empty[cell - count]),
    );
    return key.steps ? { ...ascending(column), steps: key.steps } : column;
  });
  return { count: count + empty.length, keys: filled };
}
