import { datasetIndexes } from '../../data/source.js';
import { pathOf } from '../../document/conform.js';
import type { PickedRows, RowFilter, Selection, ValueFilter } from '../../document/types/selectors.js';
import { importAdvice } from '../../kit.js';
import { measureAt, type SeriesData } from '../../reshape/series-data.js';
import { compileSelectors, type RowTest, type SelectorContext } from './selectors.js';

export interface Matcher {
  row: RowTest;
  /** A mark matches when any of its rows does. Its own measure is read as drawn, after aggregation. */
  mark(data: SeriesData, index: number): boolean;
}

/** What a filter's code returned, or undefined with a warning when it failed or has not run. */
export function filterData<Filter extends RowFilter | ValueFilter>(
  filter: Filter,
  { features, report }: Pick<SelectorContext, 'features' | 'report'>,
): NonNullable<Filter['result']>['data'] | undefined {
  const { result, code, fallback } = filter;
  if (result?.success && result.data !== undefined) return result.data;
  const lacksModule = !result && code !== undefined && !features.filterCode;
  const cause = result
    ? (result.error ?? 'Its stored result holds no usable data.')
    : code === undefined
      ? 'It has no "code".'
      : lacksModule
        ? `This Builder has no "filterCode" module, so its code cannot run. ${importAdvice('filterCode')}`
        : 'Its code has not run: await builder.prepare() before build().';
  report.warn(
    result ? 'filter-failed' : lacksModule ? 'missing-module' : 'filter-not-run',
    pathOf(filter),
    `${cause}${fallback === undefined ? '' : ' The fallback is used.'}`,
  );
  return undefined;
}

/** Compiles each entry's selector or filter once, and remembers which of them ever matched. */
export class Selections {
  readonly #context: SelectorContext;
  readonly #compileSelectors: typeof compileSelectors;
  readonly #matchers = new Map<Selection, Matcher | undefined>();
  readonly #unmatched = new Set<string>();

  constructor(context: SelectorContext, compile = compileSelectors) {
    this.#compileSelectors = compile;
    this.#context = context;
  }

  /** Undefined when the entry selects nothing in particular. */
  of(entry: Selection, anyIsEnough = false): Matcher | undefined {
    if (!this.#matchers.has(entry)) this.#matchers.set(entry, this.#compile(entry, anyIsEnough));
    return this.#matchers.get(entry);
  }

  reportUnmatched(): void {
    const { report } = this.#context;
    for (const path of this.#unmatched) {
      if (report.diagnostics.some((diagnostic) => diagnostic.path.startsWith(path))) continue;
      report.warn(
        'no-match',
        path,
        'It matches nothing that is drawn, so this entry is skipped. Bare values and partial rows must match in type too: 2024 is not "2024".',
      );
    }
  }

  #compile(entry: Selection, anyIsEnough: boolean): Matcher | undefined {
    const { dynamicFilter: filter, selector } = entry;
    const context = this.#context;
    if (filter) {
      const picked = filterData(filter, context);
      if (picked) return this.#track(pickedRows(picked, pathOf(filter), context), pathOf(filter));
      if (filter.fallback !== undefined) {
        const path = pathOf(filter, 'fallback');
        return this.#track(this.#compileSelectors(filter.fallback, path, context), path);
      }
    }
    const isAbsent = selector === undefined || (Array.isArray(selector) && selector.length === 0);
    if (isAbsent) return filter && { row: () => false, mark: () => false };
    const path = pathOf(entry, 'selector');
    return this.#track(this.#compileSelectors(selector, path, context, anyIsEnough), path);
  }

  #track(test: RowTest, path: string): Matcher {
    const unmatched = this.#unmatched.add(path);
    let matched = false;
    const row: RowTest = (index, measure, value) => {
      if (!test(index, measure, value)) return false;
      matched ||= unmatched.delete(path);
      return true;
    };
    return {
      row,
      mark(data, index) {
        const { order, starts } = data.table;
        const bucket = data.buckets[index];
        const measure = data.binned?.measure ?? measureAt(data, index);
        for (let i = starts[bucket]; i < starts[bucket + 1]; i++) {
          if (row(order[i], measure, data.binned ? data.binned.cells[order[i]] : data.values[index]))
            return true;
        }
        return false;
      },
    };
  }
}

function pickedRows(picked: PickedRows, path: string, { source, plotted, report }: SelectorContext): RowTest {
  const fieldsByRow = new Map<number, string[]>();
  for (const { __row_index: row, field } of picked) {
    fieldsByRow.set(row, [...(fieldsByRow.get(row) ?? []), field]);
    if (field !== '*' && !source.has(field))
      report.warn(
        'unknown-field',
        path,
        `It names the field ${JSON.stringify(field)}, which no row has. Name a dimension, a measure or "*".`,
      );
  }
  return (row, measure) =>
    datasetIndexes(source, [row]).some((index) =>
      fieldsByRow
        .get(index)
        ?.some((field) => field === '*' || (plotted.has(field) ? measure?.id === field : source.has(field))),
    );
}
