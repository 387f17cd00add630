// The second half of a question that a database has answered: its rows are groups already.

import { listOf, memoize } from '../../builders/shared/utils.js';
import { type MeasureColumn, internCells } from '../data/columns.js';
import type { Fields } from '../data/fields.js';
import type { Distribution, Source } from '../data/source.js';
import { type Diagnostic, quote, type Report } from '../diagnostics.js';
import { isEntries } from '../document/conform.js';
import { aggregate } from '../reshape/aggregate.js';
import { figureReader } from './answer.js';
import { type Groups, groupRows } from './groups.js';
import type { QueryPlan } from './plan.js';
import type { Rows } from './rows.js';

/** The figures of several rows together, by measure. */
export interface Total {
  rows: number[];
  values: Record<string, number | null>;
}

/** What `dataset.answer` holds. Documents are stored with it, so a key keeps its meaning. */
export interface Answered {
  /** The rows are the table's own; or groups, as the chart would have made them, or as the query step would. */
  rows: 'single' | 'marks' | 'groups';
  diagnostics?: Diagnostic[];
  /** The measures whose rows cannot be combined, as those of a median cannot. Only `totals` has such figures. */
  indivisible?: string[];
  totals?: Total[];
  rest?: Source['rest'];
  distributions?: Record<string, Distribution>;
  /** Hears of each set of rows that is combined, while the answer is being made. */
  onCombined?(rows: number[]): void;
}

const isListOf = (list: unknown, test: (entry: never) => unknown): boolean =>
  list === undefined || (Array.isArray(list) && list.every(test as (entry: unknown) => unknown));
const areNumbers = (list: unknown): boolean => Array.isArray(list) && list.every(Number.isFinite);

const isDistribution = (one: Distribution): boolean =>
  isEntries(one) &&
  isListOf(one.counts, Number.isFinite) &&
  isListOf(one.samples, (samples) => samples === null || areNumbers(samples)) &&
  isListOf(one.boxes, (box: Record<string, unknown> | null) => box === null || areNumbers(box?.outliers));

export function answeredIn(dataset: unknown, report: Report): Answered | undefined {
  if (!isEntries(dataset) || !isEntries(dataset.answer) || !('rows' in dataset.answer)) return undefined;
  const answered = dataset.answer as unknown as Answered;
  const { rows, diagnostics, indivisible, totals, distributions } = answered;
  const isSound =
    ['single', 'marks', 'groups'].includes(rows) &&
    isListOf(diagnostics, (one: Diagnostic) => typeof one?.message === 'string') &&
    isListOf(indivisible, (id) => typeof id === 'string') &&
    isListOf(totals, (one: Total) => areNumbers(one?.rows) && isEntries(one.values)) &&
    Object.values(distributions ?? {}).every(isDistribution);
  if (!isSound)
    report.fail('bad-dataset', 'dataset.answer', 'It is not as `query` wrote it. Ask the database again.');
  for (const diagnostic of listOf(diagnostics)) report.add(diagnostic);
  return answered;
}

/** The groups, with the figures that the database gave for several of them together. */
export function withTotals(
  groups: Groups,
  answered: Answered,
  plan: QueryPlan,
  { source }: Rows,
  report: Report,
): Groups {
  const { totals = [], indivisible = [], onCombined } = answered;
  if (totals.length + indivisible.length === 0) return groups;
  const known = new Map(totals.map(({ rows, values }) => [rows.join(), values]));
  return {
    ...groups,
    total(id, some) {
      const own = [...some].flatMap((group) =>
        Array.from(groups.rowsOf(group), (row) => source.datasetIndex(row)),
      );
      if (own.length < 2) return undefined;
      const rows = [...new Set(own)].sort((a, b) => a - b);
      const values = known.get(rows.join());
      if (!values && typeof onCombined === 'function') onCombined(rows);
      if (values && Object.hasOwn(values, id)) return Number(values[id] ?? NaN);
      if (rows.length < 2 || !indivisible.includes(id)) return undefined;
      const problem = `The database was not asked for ${quote(id)} over these groups together, so that figure is left out.`;
      report.warn(
        'not-answered',
        plan.measures.find((one) => one.id === id)!.path,
        `${problem} Pass this document to \`query\` with its table again.`,
      );
      return NaN;
    },
  };
}

/** Rows that go to the chart as they are, and know how to be combined. */
export function asMarks(
  { fields, source }: { fields: Fields; source: Source },
  answered: Answered,
  plan: QueryPlan,
  rows: Rows,
  report: Report,
): { fields: Fields; source: Source } {
  if (answered.rows === 'single' && !answered.totals) return { fields, source };
  const each = groupRows([internCells(rows.count, (row) => row)], rows, plan.timeline);
  const groups = withTotals(each, answered, plan, rows, report);
  const measures = new Map(plan.measures.map((measure) => [measure.id, measure]));
  const readerOf = memoize((id: string) => figureReader(measures.get(id)!.figure, groups));
  const figure = (id: string, some: Int32Array): number =>
    measures.has(id)
      ? (groups.total?.(id, some) ?? readerOf(id)(some))
      : aggregate(source.measure(id).values, some);
  const isWorkedOut = (id: string): boolean => measures.has(id) && !measures.get(id)!.input;
  const measure = memoize((id: string): MeasureColumn =>
    isWorkedOut(id)
      ? { values: new Float64Array(rows.count).map((_, row) => figure(id, Int32Array.of(row))) }
      : source.measure(id),
  );
  function cell(row: number, key: string): unknown {
    // A measure that counts a dimension has its id too.
    if (!plan.dimensions.some(({ id }) => id === key))
      return isWorkedOut(key) ? measure(key).values[row] : source.cell(row, key);
    const { codes, values } = source.dimension(key);
    return values[codes[row]];
  }
  return {
    fields: {
      dimensions: fields.dimensions.map((field) => ({ ...field, editor: 'none' })),
      measures: fields.measures.map((field) => ({
        ...field,
        editor: 'none',
        aggregate: isWorkedOut(field.id) ? 'figure' : field.aggregate,
      })),
    },
    source: {
      ...source,
      cell,
      measure,
      datasetIndex: (row) => row,
      answer: { figure, datasetIndexes: (row) => [source.datasetIndex(row)] },
    },
  };
}
