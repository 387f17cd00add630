import { spread } from '../../../builders/shared/utils.js';
import { type DimensionColumn, internCells } from '../../data/columns.js';
import { DAY } from '../../data/dates.js';
import { calendarNames, meaningOf, typeOf } from '../../data/meaning.js';
import type { Source } from '../../data/source.js';
import { didYouMean, quote, Report } from '../../diagnostics.js';
import { overLimit } from '../../limits.js';
import type { Rows } from '../../query/rows.js';
import { Extent } from '../../resolve/scales/extent.js';
import type { FilterDeclaration } from '../model.js';
import { choiceOf, dayText, type Filter, withChoice } from './selection.js';

const MOST_CHOICES = 5000;

export function keyCellsOf({ field, type }: Pick<Filter, 'field' | 'type'>, rows: Rows): DimensionColumn {
  const column = { kind: 'column', name: field } as const;
  if (type === 'choice') {
    const { codes, values } = rows.interned(column);
    const texts = values.map(choiceOf);
    return internCells(rows.count, (row) => texts[codes[row]]);
  }
  const numbers =
    type === 'number'
      ? rows.numbers(column)
      : rows.times(column).clocks.map((clock) => Math.floor(clock / DAY) * DAY);
  return internCells(rows.count, (row) => numbers[row]);
}

export function filterTypeOf(field: string, source: Source): Filter['type'] {
  const type = typeOf(field, source);
  const cells = spread(source.count, 200).map((row) => source.cell(row, field));
  const meaning = meaningOf(cells, field, { type });
  if (meaning === 'date') return 'date';
  if (meaning === 'year') return source.dimension(field).values.length > 12 ? 'number' : 'choice';
  return ['text', 'id', 'weekday', 'month'].includes(meaning) ? 'choice' : 'number';
}

function inOrder(choices: string[], locale: string): string[] {
  const places = calendarNames(choices, locale)?.places;
  if (places) return choices.toSorted((a, b) => places[choices.indexOf(a)] - places[choices.indexOf(b)]);
  const { compare } = new Intl.Collator(locale, { numeric: true });
  const isMissing = (choice: string): number => Number(choice === '(null)' || choice === '(empty)');
  return choices.sort((a, b) => isMissing(a) - isMissing(b) || compare(a, b));
}

const labelOf = (field: string, { columns }: Source): string =>
  columns.find(({ key }) => key === field)?.label ??
  field.replaceAll('_', ' ').replace(/^\p{Ll}/u, (first) => first.toUpperCase());

/** A filter over each of some datasets that has its column. Throws where there can be none. */
export function describeFilter(
  declared: FilterDeclaration,
  all: readonly Rows[],
  locale: string,
  report: Report,
): Filter {
  const { field, multiple } = declared;
  const holders = all.filter(({ source }) => source.has(field));
  if (holders.length === 0) {
    const names = all.flatMap(({ source }) => source.columns.map(({ key }) => key));
    report.fail(
      'unknown-field',
      'filters',
      `No data has the column ${quote(field)}.${didYouMean(field, names)}`,
    );
  }
  const { source } = holders[0];
  const type = declared.type ?? filterTypeOf(field, source);
  const values = holders.flatMap((rows) => keyCellsOf({ field, type }, rows).values);
  const filter: Filter = {
    field,
    type,
    label: declared.label ?? labelOf(field, source),
    hasControl: true,
    multiple,
    default: [],
  };
  if (type === 'choice') {
    const choices = [...new Set(values as string[])];
    if (choices.length > MOST_CHOICES)
      report.fail(
        'limit',
        'filters',
        overLimit(choices.length, `values of ${quote(field)}`, MOST_CHOICES, 'Filter by a coarser column.'),
      );
    filter.choices = inOrder(choices, locale);
  } else {
    const { min, max, isEmpty } = new Extent().addAll(
      Float64Array.from(values, (value) => (value ?? NaN) as number),
    );
    if (isEmpty) report.fail('bad-value', 'filters', `${quote(field)} holds no ${type}. Use "type: choice".`);
    filter.bounds = [min, max].map(type === 'date' ? dayText : String) as [string, string];
  }

  const given = declared.default ?? [];
  const wanted =
    type === 'choice' ? given.filter((value) => filter.choices!.includes(value)) : [given.join('..')];
  filter.default = [...(withChoice(new Map(), filter, wanted).get(field) ?? [])];
  if (filter.default.length < (type === 'choice' ? given.length : Math.min(1, given.length))) {
    const wrong = given.find((value) => !wanted.includes(value)) ?? wanted[0];
    const fix = filter.choices
      ? didYouMean(wrong, filter.choices)
      : ` Write a range, such as ${filter.bounds!.join('..')}.`;
    report.warn('no-match', 'filters', `The default ${quote(wrong)} of ${quote(field)} is skipped.${fix}`);
  }
  return filter;
}
