import { memoize, spread } from '../../../builders/shared/utils.js';
import { readNumbers } from '../../data/columns.js';
import { wordsOf } from '../../data/detect.js';
import { resolveFields } from '../../data/fields.js';
import { isBlank } from '../../data/numbers.js';
import type { Source } from '../../data/source.js';
import { Report } from '../../diagnostics.js';
import type { Measure } from '../../document/types/fields.js';
import type { Adapted, TableDefinition } from '../definition.js';

const SAMPLE = 50;

/** The numbers in a cell that is a list, or is one written as `[1, 2, 3]`. A missing one is NaN. */
export function listIn(cell: unknown): Float64Array | undefined {
  const items =
    typeof cell === 'string'
      ? /^\s*\[(.*)\]\s*$/s
          .exec(cell)?.[1]
          .split(',')
          .map((item) => item.trim())
      : Array.isArray(cell) || (ArrayBuffer.isView(cell) && !(cell instanceof DataView))
        ? Array.from(cell as ArrayLike<unknown>)
        : undefined;
  const column = items && readNumbers(items.length, (i) => items[i]);
  return column?.unreadable ? undefined : column?.values;
}

export const sampledLists = (key: string, source: Source): Float64Array[] =>
  spread(source.count, SAMPLE).flatMap((row) => listIn(source.cell(row, key)) ?? []);

export const holdsLists = (key: string, source: Source): boolean =>
  sampledLists(key, source).some(({ length }) => length > 1);

/** Lists under such names are places or references, and follow no order of time. */
const NO_SERIES =
  /\b(?:ids?|codes?|tags?|coord\w*|location|position|point|cent(?:er|re)|lat\w*|lon|lng|longitude|bbox|bounds|size|colou?r|rgb|embedding|vector)$/;

/** The source, with each list counting as its last number: to sort by, to style by and to total. */
function withLastNumbers(source: Source, keys: readonly string[]): Source {
  const lastsOf = memoize((key: string) =>
    readNumbers(source.count, (row) => {
      const cell = source.cell(row, key);
      return isBlank(cell) ? null : (listIn(cell)?.findLast(Number.isFinite) ?? (listIn(cell) ? null : cell));
    }),
  );
  return { ...source, measure: (key) => (keys.includes(key) ? lastsOf(key) : source.measure(key)) };
}

const leavesOf = (measures: readonly Measure[]): Measure[] =>
  measures.flatMap((measure) => (measure.children?.length ? leavesOf(measure.children) : measure));

/** Reads columns of lists as measures, and sees that the dimension of each sparkline is among the dimensions. */
export const adapt: TableDefinition['adapt'] = (document, { source }) => {
  const { dimensions } = document;
  const adapted: Adapted = {};
  const isListed = (key: string): boolean => dimensions.some(({ id }) => id === key);
  if (document.measures.length === 0) {
    const keys = source.columns.map(({ key }) => key);
    const lists = keys.filter(
      (key) => !isListed(key) && !NO_SERIES.test(wordsOf(key)) && holdsLists(key, source),
    );
    if (lists.length === 0) return adapted;
    const numbers = resolveFields(document, source, new Report()).measures.map(({ id }) => id);
    adapted.measures = keys
      .filter((key) => lists.includes(key) || numbers.includes(key))
      .map((id) => ({ id }));
  }
  const measures = leavesOf(adapted.measures ?? document.measures);
  const lists = measures.map(({ id, field = id }) => field).filter((key) => holdsLists(key, source));
  if (lists.length > 0) adapted.source = withLastNumbers(source, lists);

  const overs = new Set(
    measures.flatMap(({ sparkline }) => (typeof sparkline === 'object' && sparkline.over) || []),
  );
  const absent = [...overs].filter((id) => dimensions.length > 0 && !isListed(id) && source.has(id));
  if (absent.length > 0) adapted.dimensions = [...dimensions, ...absent.map((id) => ({ id }))];
  return adapted;
};
