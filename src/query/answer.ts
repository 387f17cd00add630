import { memoize } from '../../builders/shared/utils.js';
import { type DimensionColumn, internCells, type MeasureColumn } from '../data/columns.js';
import { indexesTo, indexesWhere, sortByGroup } from '../data/grouping.js';
import type { Answer, Source } from '../data/source.js';
import { aggregate } from '../reshape/aggregate.js';
import { playOrder } from '../reshape/order.js';
import type { ChartInput } from '../resolve/context.js';
import { fillCells } from './cells.js';
import { numberReader } from './evaluate.js';
import type { Groups } from './groups.js';
import { columnAt, type KeyColumn, withValues } from './keys.js';
import type { Layout } from './layout.js';
import type { Aggregation, Expression, QueryPlan } from './plan.js';
import { windowed } from './windows.js';

/** An expression of aggregations, for any set of groups. */
export const figureReader = (
  figure: Expression,
  groups: Pick<Groups, 'aggregate'>,
): ((some: Int32Array) => number) =>
  numberReader<Int32Array>(figure, {
    number: (leaf) => (some) => groups.aggregate(leaf as Aggregation, some),
  });

/** Tests whether a row or a cell is in the last periods of each dimension that has `last`. */
export function recencyTest(
  { dimensions }: QueryPlan,
  keys: readonly KeyColumn[],
): (index: number) => boolean {
  const tests = dimensions.flatMap(({ last }, index) => {
    if (!last) return [];
    const { codes, values, steps } = keys[index];
    const order = playOrder(values).filter((code) => values[code] !== null);
    const newest = values[order.at(-1)!] as number;
    const kept = new Set(
      steps ? order.filter((code) => (values[code] as number) > newest - last) : order.slice(-last),
    );
    return (at: number): boolean => kept.has(codes[at]);
  });
  return (at) => tests.every((test) => test(at));
}

/**
 * The groups as the rows of a chart, with empty periods, windows and `last` worked out.
 * `input.source` has the rows that were grouped, or only their columns.
 */
export function answerOf(plan: QueryPlan, groups: Groups, layout: Layout, input: ChartInput): Source {
  const { source: raw, report } = input;
  const cells = fillCells(groups, layout, plan, report);
  const measures = new Map(plan.measures.map((measure) => [measure.id, measure]));
  const rowsOf = (cell: number): Int32Array => (cell < groups.count ? groups.rowsOf(cell) : new Int32Array());
  const other = memoize((key: string) => otherColumn(key, raw, cells.count, rowsOf));

  const readerOf = memoize((id: string) => figureReader(measures.get(id)!.figure, groups));
  function valueOf(id: string, some: Int32Array): number {
    if (!measures.has(id)) return aggregate(other(id).numbers().values, some);
    const real = some.every((cell) => cell < groups.count)
      ? some
      : some.filter((cell) => cell < groups.count);
    if (real.length === 0) return plan.missing === 'zero' ? 0 : NaN;
    return groups.total?.(id, real) ?? readerOf(id)(real);
  }
  const windows = new Map(
    plan.measures.flatMap((measure) =>
      measure.window
        ? [[measure.id, windowed(measure, layout, { ...input, plan, cells, valueOf }, report)]]
        : [],
    ),
  );
  const answer: Answer = {
    figure(id, some, use) {
      const [window, type] = [windows.get(id), measures.get(id)?.window?.type];
      // A running total is no measure of size, and neither is the number of a rank.
      const isPlain =
        !window ||
        (use &&
          (type === 'runningTotal' || (use === 'size' && type === 'rank') || !window.isAtOnePlace(some)));
      return isPlain ? valueOf(id, some) : window.figure(some);
    },
    datasetIndexes: (cell) => Array.from(rowsOf(cell), (row) => raw.datasetIndex(row)),
  };

  const sorted = cells.keys.reduceRight<Int32Array>(
    (order, key) => sortByGroup(key, order),
    Int32Array.from(indexesTo(cells.count)),
  );
  const isRecent = recencyTest(plan, cells.keys);
  const shown = indexesWhere(cells.count, (i) => isRecent(sorted[i])).map((i) => sorted[i]);
  const dimensionAt = (key: string): number => plan.dimensions.findIndex(({ id }) => id === key);
  const dimension = memoize((key: string): DimensionColumn => {
    const own = cells.keys[dimensionAt(key)];
    if (own) return withValues(columnAt(own, shown), plan.calendar);
    return internCells(shown.length, (row) => cell(row, key));
  });
  const measure = memoize((key: string): MeasureColumn => {
    const column = measures.has(key) ? undefined : other(key).numbers();
    const values = new Float64Array(shown.length);
    for (let row = 0; row < shown.length; row++)
      values[row] = column ? column.values[shown[row]] : answer.figure(key, shown.subarray(row, row + 1));
    return { ...column, values };
  });
  function cell(row: number, key: string): unknown {
    if (dimensionAt(key) >= 0) return dimension(key).values[dimension(key).codes[row]];
    return measures.has(key) ? measure(key).values[row] : other(key).shared(shown[row]);
  }
  const ids = [...plan.dimensions, ...plan.measures].map(({ id }) => id);
  return {
    ...raw,
    count: shown.length,
    answer,
    cell,
    row: (row) => Object.fromEntries(ids.map((id) => [id, cell(row, id)])),
    datasetIndex: (row) => shown[row],
    dimension,
    measure,
  };
}

/** A column that no field declares, for a sort or a selector: the value that a cell's rows share, else their sum. */
function otherColumn(key: string, raw: Source, count: number, rowsOf: (cell: number) => Int32Array) {
  const shared = memoize((cell: number): unknown => {
    const rows = rowsOf(cell);
    const first = rows.length > 0 ? raw.cell(rows[0], key) : undefined;
    return rows.every((row) => Object.is(raw.cell(row, key)?.valueOf(), first?.valueOf()))
      ? first
      : undefined;
  });
  let column: MeasureColumn | undefined;
  function read(): MeasureColumn {
    const { values, unreadable } = raw.measure(key);
    const cells = indexesTo(count);
    const isIndex = cells.every((cell) => rowsOf(cell).length === 0 || shared(cell) !== undefined);
    return {
      values: Float64Array.from(cells, (cell) => aggregate(values, rowsOf(cell), isIndex ? 'min' : 'sum')),
      unreadable,
    };
  }
  return { shared, numbers: (): MeasureColumn => (column ??= read()) };
}
