import { didYouMean, quote, type Report } from '../diagnostics.js';
import type { DimensionField, Fields } from './fields.js';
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

const NUMERIC_DATE = /^(\d\d?)([-/])(\d\d?)\2\d\d/;

/** Cells are read one by one, so a day-first column has its ambiguous dates read the wrong way round. */
export function reportDayFirst({ id, path }: DimensionField, source: Source, report: Report): void {
  const { values } = source.dimension(id);
  const partsOf = (value: unknown): RegExpExecArray | null =>
    typeof value === 'string' ? NUMERIC_DATE.exec(value) : null;
  if (!values.slice(0, 3).some(partsOf)) return;
  const dates = values.map(partsOf).filter((parts) => parts !== null);
  const dayFirst = dates.find(([, first]) => +first > 12);
  const unsure = dates.find(([, first, , second]) => +first <= 12 && +second <= 12 && +first !== +second);
  if (!dayFirst || !unsure) return;
  const problem = `${quote(dayFirst.input)} has its day first, but ${quote(unsure.input)} is read month first.`;
  report.warn('ambiguous-date', path, `${problem} Write dates as YYYY-MM-DD, or read them with readTable.`);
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
