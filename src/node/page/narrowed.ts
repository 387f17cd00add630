import { lazy } from '../../../builders/shared/utils.js';
import type { Fields } from '../../data/fields.js';
import type { Source } from '../../data/source.js';
import { queryKeys } from '../../features/query-keys.js';
import type { Dataset } from '../../document/types/dataset.js';
import type { Dimension, Measure } from '../../document/types/fields.js';
import type { VSeed } from '../../document/types/vseed.js';
import { selectRows } from '../../query/index.js';
import { partsOf, type QueryPlan } from '../../query/plan.js';
import { columnsNamed, withRowsMoved } from './references.js';
import { declaring, survey, withLeaves } from './survey.js';

/** Some columns as a dataset of the same kind as their source's, since only declared columns have their types detected. */
export function datasetOf(source: Source, keys: readonly string[]): Dataset {
  const rows = Array.from({ length: source.count }, (_, row) => keys.map((key) => source.cell(row, key)));
  if (!source.declared)
    return rows.map((cells) => Object.fromEntries(keys.map((key, i) => [key, cells[i]]))) as Dataset;
  const columns = new Map(source.columns.map((column) => [column.key, column]));
  return { columns: keys.map((key) => columns.get(key) ?? { key }), rows } as Dataset;
}

export const columnsRead = ({ dimensions, measures, timeline }: QueryPlan): string[] =>
  [
    ...dimensions.map(({ input }) => input),
    ...measures.map(({ figure }) => figure),
    ...(timeline ? [timeline] : []),
  ]
    .flatMap(partsOf)
    .flatMap((part) => (part.kind === 'column' ? part.name : []));

export const targetsOf = ({ measures }: Fields): string[] =>
  measures.flatMap(({ target }) => (typeof target === 'string' ? target : []));

/** Fields with the names and formats that the whole dataset gave them, which fewer rows might not. */
export function settled<Field extends Dimension | Measure>(
  written: readonly Field[],
  resolved: readonly Field[],
): Field[] {
  const queue = resolved.map(declaring);
  return written.length > 0 ? withLeaves(written, () => queue.splice(0, 1)) : queue;
}

/** The document with only the columns that it reads, and only the rows that its filter and its page leave. */
export function narrowed(vseed: VSeed): VSeed {
  const { document, input, declared, plan } = survey(vseed);
  const { page } = input.options;
  const { source } = selectRows(plan, { ...input, options: { page: page?.pager ? undefined : page } });
  const read = new Set([
    ...columnsRead(plan),
    ...columnsNamed(input.options, source),
    ...targetsOf(declared),
  ]);
  const keys = [...new Set([...source.columns.map(({ key }) => key), ...read])].filter(
    (key) => read.has(key) && source.has(key),
  );
  const placeOf = lazy(
    () => new Map(Array.from({ length: source.count }, (_, row) => [source.datasetIndex(row), row])),
  );
  const hasField = (name: string): boolean => read.has(name) || !source.has(name);
  const { options, chartType } = document;
  return {
    ...withRowsMoved(options, (index) => placeOf().get(index), hasField),
    chartType,
    dimensions: settled(document.dimensions, declared.dimensions),
    measures: settled(document.measures, declared.measures as Measure[]),
    dataset: datasetOf(source, keys),
    page: page?.pager ? page : undefined,
    // With no condition left, the document still has to go through the query step.
    filter: queryKeys(document).length > 0 ? [] : undefined,
  } as VSeed;
}
