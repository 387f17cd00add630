// Where options point into the dataset: at columns by name, and at rows by position.
import { listOf } from '../../../builders/shared/utils.js';
import { dateFinder } from '../../data/compare.js';
import type { Source } from '../../data/source.js';
import { isEntries } from '../../document/conform.js';
import type { Options } from '../../document/types/options.js';
import type { PickedRows, RowFilter } from '../../document/types/selectors.js';

/** A copy of some options, with each value as `change` has it. What it changes is not looked into. */
function mapOptions<Part>(part: Part, change: (key: string, value: unknown) => unknown): Part {
  if (Array.isArray(part)) return part.map((item) => mapOptions(item, change)) as Part;
  if (!isEntries(part) || part instanceof Date) return part;
  const entries = Object.entries(part).map(([key, value]) => {
    const changed = change(key, value);
    // A selector is as it was written, and may be nested without end.
    return [key, changed !== value || isSelector(key) ? changed : mapOptions(value, change)];
  });
  return Object.fromEntries(entries) as Part;
}

const isSelector = (key: string): boolean => key === 'selector' || key === 'fallback' || key === 'filter';

/** The columns that sorts, selectors and the pager read. A bare value reads each column that holds it. */
export function columnsNamed(options: Options, source: Source): string[] {
  const [names, bare] = [new Set<unknown>(), new Set<unknown>()];
  mapOptions(
    { ...options, filter: undefined, page: options.page?.pager ? options.page : undefined },
    (key, value) => {
      if (key === 'field' || key === 'orderBy' || key === 'target') names.add(value);
      if (key === 'result' || (key === 'dynamicFilter' && (value as RowFilter).result?.success))
        return undefined;
      for (const selector of isSelector(key) && value !== undefined ? listOf(value) : []) {
        if (!isEntries(selector) || selector instanceof Date) bare.add(selector);
        else
          for (const name of 'field' in selector ? listOf(selector.field) : Object.keys(selector))
            names.add(name);
      }
      return value;
    },
  );
  const findDate = dateFinder([...bare]);
  const holdsBare = (key: string): boolean =>
    source
      .dimension(key)
      .values.some((cell) => (cell instanceof Date ? findDate(cell) >= 0 : bare.has(cell)));
  const holding = bare.size > 0 ? source.columns.map(({ key }) => key).filter(holdsBare) : [];
  return [...names, ...holding].filter(
    (name): name is string => typeof name === 'string' && source.has(name),
  );
}

/** The options for a dataset whose rows have moved. Filter code has run, and on other rows would give another answer. */
export function withRowsMoved(
  options: Options,
  placeOf: (index: number) => number | undefined,
  hasField: (name: string) => boolean,
): Options {
  return mapOptions(options, (key, value) => {
    if (key !== 'dynamicFilter') return value;
    const { type, fallback, result } = value as RowFilter;
    if (!result?.success) return { type, fallback };
    if (!Array.isArray(result.data)) return { type, result };
    const moved = (result.data as PickedRows).flatMap(({ __row_index: index, field }) => {
      const place = placeOf(index);
      const pick = { __row_index: place, field: hasField(field) ? field : '*' };
      return place === undefined ? [] : [[`${place} ${pick.field}`, pick] as const];
    });
    return { type, result: { success: true, data: [...new Map(moved).values()] } };
  });
}
