import { listOf, memoize } from '../../../builders/shared/utils.js';
import { plainText } from '../../data/columns.js';
import { Report } from '../../diagnostics.js';
import { isEntries } from '../../document/conform.js';
import { compileSelectors, type RowTest, type SelectorContext } from '../../resolve/selection/selectors.js';

/**
 * In a list, a selector is tested on the whole row, and styles the columns that it names. `{ field }` by itself
 * picks the columns instead. One that names no column in view styles the whole row.
 */
export function compileListSelectors(selectors: unknown, path: string, given: SelectorContext): RowTest {
  const { plotted: shown, source } = given;
  const context = { ...given, plotted: new Set<string>() };
  const onRow = compileSelectors(selectors, path, context);
  const quietly = (selector: unknown): RowTest =>
    compileSelectors(selector, path, { ...context, report: new Report() });

  const list = listOf(selectors).filter((selector) => selector !== null);
  const isPick = (selector: unknown): boolean =>
    isEntries(selector) && Object.keys(selector).join() === 'field' && !source.has('field');
  const isCondition = (selector: object): selector is { field: unknown } =>
    'field' in selector && ('operator' in selector || 'op' in selector || isPick(selector));
  const namesOf = (selector: object): string[] =>
    isCondition(selector) ? listOf(selector.field).map(plainText) : Object.keys(selector);
  const isBare = (selector: unknown): boolean => !isEntries(selector) || selector instanceof Date;
  if (!list.some((one) => isBare(one) || namesOf(one as object).some((name) => shown.has(name))))
    return onRow;

  const picks = list.filter(isPick);
  const onColumn = memoize((id: string): RowTest[] =>
    (picks.length > 0 ? picks : list).flatMap((selector): RowTest[] => {
      if (isBare(selector)) {
        const isCell = quietly({ [id]: selector });
        return [
          (row, field, value) => selector === id || selector === field?.alias || isCell(row, field, value),
        ];
      }
      const entry = selector as object;
      if (!namesOf(entry).includes(id)) return [];
      return [isPick(entry) ? () => true : quietly(isCondition(entry) ? { ...entry, field: id } : entry)];
    }),
  );
  // A row holds every column, even where its cell is missing.
  const rest = list.filter((selector) => !isPick(selector));
  const onRest = picks.length === 0 ? onRow : rest.length > 0 ? quietly(rest) : () => true;
  return (row, field, value) =>
    onColumn(field!.id).some((test) => test(row, field, value)) && onRest(row, field, value);
}
