import type { Row } from '../document/types/dataset.js';
import type { FilterResult } from '../document/types/selectors.js';
import { limits } from '../limits.js';
import type { Filter, FilterKind, PrepareOptions } from './types.js';

/**
 * Runs each `dynamicFilter` that has no successful result yet, and gives a copy of the document that holds
 * the results. The document may be frozen or malformed. Only bad options, or an error from `rows`, reject.
 * `known` holds what has succeeded on these rows before, and is left with this document's successes.
 */
export async function prepareDocument<T extends object>(
  vseed: T,
  rows: () => readonly Row[],
  options: PrepareOptions = {},
  known = new Map<string, FilterResult<unknown>>(),
): Promise<T> {
  const filters: Filter[] = [];
  const earlier = new Map(known);
  known.clear();
  const prepared = mapPendingFilters(vseed, (original, kind) => {
    const copy = {
      ...original,
      result: failure('It has no "code": give the body of a JavaScript function.'),
    };
    const { code } = original;
    if (typeof code !== 'string' || !code.trim()) return copy;
    const settle = (result: FilterResult<unknown>): void => {
      copy.result = result;
      if (result.success) known.set(kind + code, result);
    };
    if (earlier.has(kind + code)) settle(earlier.get(kind + code)!);
    else filters.push({ code, kind, settle });
    return copy;
  });
  if (filters.length === 0) return prepared;

  const sandbox = await import('./run-filters.js').catch((error: unknown) => {
    for (const { settle } of filters) settle(failure(`The sandbox could not be loaded: ${String(error)}`));
  });
  await sandbox?.runFilters(filters, rows(), options);
  return prepared;
}

/** All the code of a document that has yet to run, as one text. */
export function pendingCode(vseed: unknown): string {
  let all = '';
  mapPendingFilters(vseed, (filter) => {
    if (typeof filter.code === 'string') all += filter.code;
    return filter;
  });
  return all;
}

const failure = (error: string): FilterResult<unknown> => ({ success: false, error });

const isObject = (value: unknown): value is Row => typeof value === 'object' && value !== null;

const isPending = (filter: Row): boolean =>
  !Array.isArray(filter) && !(isObject(filter.result) && filter.result.success === true);

/** Copies only the objects that lie above a pending filter. */
function mapPendingFilters<T>(vseed: T, replace: (filter: Row, kind: FilterKind) => Row): T {
  // An object that appears twice is mapped once, which also ends circles.
  const mapped = { rows: new Map<Row, unknown>(), value: new Map<Row, unknown>() };

  function visit(node: unknown, kind: FilterKind, depth: number): unknown {
    if (!isObject(node) || depth > limits.depth) return node;
    if (mapped[kind].has(node)) return mapped[kind].get(node);
    mapped[kind].set(node, node);
    let copy: object = node;
    for (const [key, child] of Object.entries(node)) {
      if (key === 'dataset' || !isObject(child)) continue;
      const childKind = /^annotation(Horizontal|Vertical)Line$/.test(key) ? 'value' : kind;
      const next =
        key === 'dynamicFilter' && isPending(child)
          ? replace(child, kind)
          : visit(child, childKind, depth + 1);
      if (next === child) continue;
      if (copy === node) copy = Array.isArray(node) ? [...node] : { ...node };
      Reflect.set(copy, key, next);
    }
    mapped[kind].set(node, copy);
    return copy;
  }

  return visit(vseed, 'rows', 0) as T;
}
