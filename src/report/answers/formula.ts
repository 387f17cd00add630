import { indexesTo } from '../../data/grouping.js';
import { isBlank } from '../../data/numbers.js';
import { quote } from '../../diagnostics.js';
import { cellReader, numberIn } from '../../query/evaluate.js';
import { parseFormula } from '../../query/formula.js';
import { groupRows } from '../../query/groups.js';
import { isAggregated, namesOf, timelineOf } from '../../query/plan-query.js';
import { type Aggregation, type Expression, partsOf } from '../../query/plan.js';
import { type Rows, schemaOf } from '../../query/rows.js';
import { FormulaError, nameInFormula } from '../../query/tokens.js';

export const readFormula = (formula: string, { source }: Rows): Expression =>
  parseFormula(formula, namesOf(schemaOf(source)));

export const timelineFor = (figure: Expression, { source }: Rows): Expression | undefined =>
  timelineOf([figure], [], schemaOf(source));

/** Whether it picks a date or a text, as `max(at)` and `last(buyer)` do, which no chart's aggregate does. */
export function picksCell(figure: Expression, rows: Rows): figure is Required<Aggregation> {
  if (figure.kind !== 'aggregate' || !['min', 'max', 'first', 'last'].includes(figure.name)) return false;
  return rows.holdsDates(figure.input!) || !rows.numbers(figure.input!).some(Number.isFinite);
}

function pickedCell(figure: Required<Aggregation>, rows: Rows): unknown {
  const { name, input } = figure;
  const cellAt = rows.cells(input);
  const order = name === 'min' || name === 'max' ? input : timelineFor(figure, rows);
  const clocks = order && rows.holdsDates(order) ? rows.times(order).clocks : undefined;
  const placeOf = (row: number): number | string =>
    clocks?.[row] ?? (order === input ? String(cellAt(row)) : row);
  const wantsLeast = name === 'min' || name === 'first';
  let best: number | undefined;
  for (let row = 0; row < rows.count; row++) {
    if (isBlank(cellAt(row)) || Number.isNaN(placeOf(row))) continue;
    if (best === undefined || placeOf(row) < placeOf(best) === wantsLeast) best = row;
  }
  return best === undefined ? null : cellAt(best);
}

/** A formula's one value over all the rows: a number, a text, or null. Throws a `FormulaError` where it has several. */
export function valueOf(figure: Expression, rows: Rows): unknown {
  if (picksCell(figure, rows)) return pickedCell(figure, rows);
  const column = partsOf(figure).find((part) => part.kind === 'column');
  if (column && !isAggregated(figure)) {
    const { values } = rows.interned(figure);
    if (values.length <= 1) return values[0] ?? null;
    const fix = `Put it in an aggregate, as in sum(${nameInFormula(column.name)}).`;
    throw new FormulaError(`${quote(column.name)} differs from row to row. ${fix}`);
  }
  const groups = groupRows([], rows, timelineFor(figure, rows));
  const all = Int32Array.from(indexesTo(groups.count));
  const number = (leaf: Expression) => (): number => groups.aggregate(leaf as Aggregation, all);
  return cellReader(figure, { number })(undefined);
}

/** A column whose cells an aggregate had to pass over, as a sum of names would. */
export function unreadColumn(
  figure: Expression,
  rows: Rows,
): { name: string; count: number; cell: unknown } | undefined {
  if (picksCell(figure, rows)) return undefined;
  const numbersIn = (part: Expression): Expression[] =>
    part.kind === 'call' ? (/^[-+*/%^]$/.test(part.name) ? part.inputs.flatMap(numbersIn) : []) : [part];
  const read = partsOf(figure).flatMap((part) =>
    part.kind === 'aggregate' && !part.name.startsWith('count') ? numbersIn(part.input!) : [],
  );
  for (const part of read) {
    if (part.kind !== 'column' || !rows.column(part.name).unreadable) continue;
    const cells = indexesTo(rows.count)
      .map(rows.cells(part))
      .filter((cell) => !isBlank(cell) && Number.isNaN(numberIn(cell)));
    if (cells.length > 0) return { name: part.name, count: cells.length, cell: cells[0] };
  }
  return undefined;
}
