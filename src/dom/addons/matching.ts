import { listOf, memoize } from '../../../builders/shared/utils.js';
import type { MeasureField } from '../../data/fields.js';
import { readNumber } from '../../data/numbers.js';
import type { Source } from '../../data/source.js';
import type { Report } from '../../diagnostics.js';
import { alternativesOf } from '../../query/plan-filter.js';
import { compileSelectors, type RowTest, type SelectorContext } from '../../resolve/selection/selectors.js';
import type { Item, Places } from './places.js';

function rowTest(selectors: unknown, context: SelectorContext): RowTest {
  const entries = listOf(selectors);
  const plain = entries.filter((entry) => !alternativesOf(entry));
  const tests = entries.flatMap((entry): RowTest[] => {
    const parts = alternativesOf(entry)?.map((part) => rowTest(part, context));
    return parts ? [(...mark) => parts.some((part) => part(...mark))] : [];
  });
  if (plain.length > 0) tests.push(compileSelectors(plain, 'select', context));
  return (...mark) => tests.every((test) => test(...mark));
}

/** Tests marks as a document's selectors do: by their dimensions and value, and by any of their rows for other columns. */
export function selectorTest(
  selectors: unknown,
  places: Places,
  dataset: Source,
  report: Report,
): (item: Item) => boolean {
  const { all, compiled } = places;
  const plotted = new Set(all.flatMap(({ origin }) => origin.measure ?? []));
  const ids = new Set(all.flatMap(({ origin }) => Object.keys(origin.dimensions)));
  // The filter of a `select` event names the column that a dimension reads.
  const idOf = memoize((key: string): string =>
    ids.has(key) ? key : ([...ids].find((id) => places.field(id).field === key) ?? key),
  );
  let current: Item;
  let readsRows = false;
  const source: Source = {
    ...dataset,
    columns: [...new Set([...ids, ...dataset.columns.map(({ key }) => key)])].map((key) => ({ key })),
    has: (key) => ids.has(key) || plotted.has(key) || dataset.has(key) || ids.has(idOf(key)),
    dimension: (key) => ({
      codes: new Int32Array(),
      firstRows: [],
      values: ids.has(key) ? places.values(key) : dataset.dimension(key).values,
    }),
    cell(row, key) {
      const { dimensions } = current.origin;
      if (Object.hasOwn(dimensions, idOf(key))) return dimensions[idOf(key)];
      readsRows = true;
      return row === undefined ? undefined : compiled.rowAt(row)[key];
    },
  };
  const test = rowTest(selectors, { source, plotted, numeric: new Set(), features: {}, report });
  return (item) => {
    const { measure: id = '', value, rowIndexes } = (current = item).origin;
    const measure = { id, alias: places.field(id).alias ?? id } as MeasureField;
    const holds = (row: number): boolean => test(row, measure, readNumber(value));
    readsRows = false;
    return holds(rowIndexes[0]) || (readsRows && rowIndexes.some(holds));
  };
}
