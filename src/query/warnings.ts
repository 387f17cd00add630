import { spread } from '../../builders/shared/utils.js';
import { plainText } from '../data/columns.js';
import type { MeasureField } from '../data/fields.js';
import { reportMixedDates, reportSummedRates } from '../data/misreads.js';
import { isBlank, readNumber } from '../data/numbers.js';
import type { Source } from '../data/source.js';
import { quote } from '../diagnostics.js';
import type { ChartInput } from '../resolve/context.js';
import { isNumeric } from './evaluate.js';
import { aggregationsOf, type Expression, partsOf, type QueryPlan } from './plan.js';
import type { Rows } from './rows.js';
import { nameInFormula } from './tokens.js';

const andOthers = (count: number): string => (count > 1 ? `, as are ${count - 1} more such cells` : '');

/** The columns that an expression reads as numbers. */
export function numericColumns(expression: Expression, isNumber: boolean): string[] {
  if (expression.kind === 'column') return isNumber ? [expression.name] : [];
  if (expression.kind === 'literal') return [];
  if (expression.kind === 'aggregate')
    return expression.input ? numericColumns(expression.input, !expression.name.startsWith('count')) : [];
  const { name, inputs } = expression;
  const isComparison = /^[=!<>]/.test(name);
  return inputs.flatMap((input, i) =>
    numericColumns(
      input,
      isComparison
        ? inputs.some(isNumeric)
        : name === 'coalesce' || (name === 'if' && i > 0)
          ? isNumber
          : name !== 'concat',
    ),
  );
}

/** Warns of the cells that are left out for being no date or no number. */
export function reportUnreadableCells(plan: QueryPlan, rows: Rows, { fields, report }: ChartInput): void {
  const { source } = rows;
  const check = (expression: Expression, isNumber: boolean, path: string): void => {
    for (const name of numericColumns(expression, isNumber)) {
      const { unreadable } = rows.column(name);
      if (!unreadable) continue;
      const where = `${quote(unreadable.cell)} in row ${source.datasetIndex(unreadable.row)} of ${quote(name)}`;
      report.warn(
        'unreadable-number',
        path,
        `${where} is not a number, so it is left out${andOthers(unreadable.count)}.`,
      );
    }
  };
  for (const { id, path, input, timeUnit, bin } of plan.dimensions) {
    check(input, bin !== undefined, path);
    if (!timeUnit) continue;
    // Where all of the rows are readable, so is a part of them.
    const unreadable = (rows.part?.of ?? rows).times(input).unreadable && rows.times(input).unreadable;
    if (unreadable) {
      const where = `${quote(unreadable.cell)} in row ${source.datasetIndex(unreadable.row)} of ${quote(id)}`;
      report.warn(
        'unreadable-date',
        path,
        `${where} is not a date, so it is in no period${andOthers(unreadable.count)}.`,
      );
    }
    const cellAt = rows.cells(input);
    if (spread(rows.count, 10).some((row) => /^\s*\d\d?[-/]/.test(plainText(cellAt(row))))) {
      const field = fields.dimensions.find((one) => one.id === id)!;
      reportMixedDates(field, { ...source, dimension: () => rows.interned(input) }, report);
    }
  }
  for (const { id, path, figure } of plan.measures) {
    if (fields.measures.some((field) => field.id === id && field.encoding === 'outliers')) continue;
    check(figure, true, path);
    for (const { name, input } of aggregationsOf(figure)) {
      if (!input || name.startsWith('count') || input.kind === 'column' || isNumeric(input)) continue;
      const [values, cellAt] = [rows.numbers(input), rows.cells(input)];
      const row = values.findIndex((value, at) => Number.isNaN(value) && !isBlank(cellAt(at)));
      if (row >= 0)
        report.warn(
          'unreadable-number',
          path,
          `Its formula gives ${quote(cellAt(row))}, which is not a number.`,
        );
    }
  }
}

/** Two columns whose quotient a rate is, as the formula that gives it for any set of rows. */
export function ratioFormula({ id, formula }: MeasureField, source: Source): string | undefined {
  const written =
    formula && /^\s*(\([^()]*\)|[^-+*/()]+)\s*\/\s*(\([^()]*\)|[^-+*/()]+)$/.exec(formula.trimEnd());
  const bare = (side: string): string => side.trim().replace(/^\((.*)\)$/s, '$1');
  if (written) return `sum(${bare(written[1])}) / sum(${bare(written[2])})`;
  const sample = spread(source.count, 20);
  const numbersIn = (key: string): number[] => sample.map((row) => readNumber(source.cell(row, key)));
  const rates = sample.map((row) => source.measure(id).values[row]);
  const keys = source.columns.slice(0, 60).flatMap(({ key }) => (key === id ? [] : key));
  const columns = keys.map(numbersIn);
  for (const [a, parts] of columns.entries()) {
    for (const [b, wholes] of columns.entries()) {
      const isIt =
        a !== b && rates.every((rate, i) => Math.abs(parts[i] / wholes[i] - rate) <= Math.abs(rate) / 100);
      if (isIt) return `sum(${nameInFormula(keys[a])}) / sum(${nameInFormula(keys[b])})`;
    }
  }
  return undefined;
}

/** Whether each row's value is a quotient of columns. */
export const isQuotient = (input: Expression | undefined): boolean =>
  input?.kind === 'call' &&
  input.name === '/' &&
  partsOf(input.inputs[1]).some(({ kind }) => kind === 'column');

/** Warns of the measures that name no aggregate, where several rows fall on one mark. */
export function reportRepeats(measures: readonly MeasureField[], input: ChartInput): void {
  const { report } = input;
  for (const { id, path } of measures) {
    const fix = 'Set "aggregate" to sum, mean, min, max, count or median.';
    report.warn(
      'repeated-rows',
      path,
      `Several rows fall on one mark of ${quote(id)}, so they are summed. ${fix}`,
    );
  }
  reportSummedRates(measures, 'each mark', input);
}
