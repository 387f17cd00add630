import { didYouMean, quote, type Report } from '../diagnostics.js';
import type { ChartInput } from '../resolve/context.js';
import { dateOrders } from './dates.js';
import type { DimensionField, Fields, MeasureField } from './fields.js';
import { areShares, namesRate, totalsOf } from './meaning.js';
import type { Source } from './source.js';

/** Warns of the cells of measures that hold no number. `outOf` says what they are left out of. */
export function reportUnreadable({ measures }: Fields, source: Source, report: Report, outOf = ''): void {
  for (const { id, path, aggregate, encoding } of measures) {
    const { unreadable } = source.measure(id);
    if (!unreadable || aggregate === 'count' || encoding === 'outliers') continue;
    const { cell, row, count } = unreadable;
    const others = count > 1 ? `, as are ${count - 1} more such cells` : '';
    report.warn(
      'unreadable-number',
      path,
      `${quote(cell)} in row ${row} of ${quote(id)} is not a number, so it is left out${outOf}${others}.`,
    );
  }
}

/** A column that has both the day and the month first cannot settle its dates that could be either. */
export function reportMixedDates({ id, path }: DimensionField, source: Source, report: Report): void {
  const { dayFirst, monthFirst, either } = dateOrders(source.dimension(id).values);
  if (!dayFirst || !monthFirst || !either) return;
  const problem = `${quote(dayFirst)} has its day first and ${quote(monthFirst)} its month, so ${quote(either)} could be either.`;
  report.warn('ambiguous-date', path, `${problem} It is read month first. Write dates as YYYY-MM-DD.`);
}

/** Warns of each rate that is summed for want of an `aggregate`. `where` names the sum. */
export function reportSummedRates(
  measures: readonly MeasureField[],
  where: string,
  { source, features, report }: Pick<ChartInput, 'source' | 'features' | 'report'>,
): void {
  for (const measure of measures) {
    const { id, path, aggregate, numFormat, isRate: divides } = measure;
    const isRate =
      divides ||
      namesRate(id) ||
      /^per/.test((typeof numFormat === 'string' ? numFormat : numFormat?.type) ?? '');
    if (aggregate || !isRate || areShares(totalsOf(source.measure(id).values))) continue;
    const formula = features.queries?.ratioFormula(measure, source) ?? 'sum(part) / sum(whole)';
    const fix = `Write its ratio of sums, as in "formula": "${formula}", or set "aggregate" to mean, or to sum if it does add up.`;
    report.warn('summed-rate', path, `${quote(id)} looks like a rate, and ${where} is its sum. ${fix}`);
  }
}

/** Warns that an option names a field that no row has. `outcome` says what happens instead. */
export function reportUnknownField(
  field: string,
  path: string,
  outcome: string,
  source: Source,
  report: Report,
): void {
  const keys = source.columns.map(({ key }) => key);
  report.warn('unknown-field', path, `no row has ${quote(field)}, so ${outcome}.${didYouMean(field, keys)}`);
}
