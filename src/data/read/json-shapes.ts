import type { Cell } from './types.js';

export type Json = Cell | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const areIndexes = (keys: string[]): boolean => keys.every((key) => /^-?\d/.test(key));
const isRowCount = (keys: unknown[]): boolean =>
  keys.every((key) => /^\d{1,7}$/.test(String(key))) && Number(keys[0]) < 1000;

/** What to call the labels of rows. Pandas writes dates as Unix time, which is read only under a name that says so. */
export function indexName(labels: unknown[]): string | undefined {
  if (isRowCount(labels)) return undefined;
  return labels.every((label) => /^\d{12,13}$|^\d{4}-\d\d/.test(String(label))) ? 'date' : 'index';
}

/** The rows in `[meta, rows]`, as the World Bank's and other APIs answer. */
export function rowsBesideDetails(list: Json[]): Json[] | undefined {
  const lists = list.filter(Array.isArray);
  const isPair = list.length <= 3 && lists.length === 1 && list.some(isObject);
  return isPair && lists[0].every((row) => typeof row === 'object') ? lists[0] : undefined;
}

/** The records in an object of objects with the same keys: one for each column, as pandas writes, or one for each row. */
export function keyedRecords(value: JsonObject): JsonObject[] | undefined {
  const outer = Object.keys(value);
  const parts = Object.values(value);
  if (parts.length === 0 || !parts.every(isObject)) return undefined;
  const inner = Object.keys(parts[0]);
  const isFlat = (part: JsonObject): boolean =>
    !Object.values(part).some((cell) => typeof cell === 'object' && cell);
  const agrees = (part: JsonObject): boolean =>
    Object.keys(part).length === inner.length && inner.every((key) => Object.hasOwn(part, key));
  if (inner.length === 0 || !isFlat(parts[0]) || !parts.every(agrees)) return undefined;
  if (parts.length === 1 && !areIndexes(inner)) return undefined;

  const typesIn = (cells: Json[]): number =>
    new Set(cells.flatMap((cell) => (cell === null ? [] : typeof cell))).size;
  const byColumn =
    areIndexes(inner) !== areIndexes(outer)
      ? areIndexes(inner)
      : typesIn(Object.values(parts[0])) === 1 &&
        (typesIn(parts.map((part) => part[inner[0]])) > 1 || inner.length > outer.length);
  const [labels, names] = byColumn ? [inner, outer] : [outer, inner];
  let index = indexName(labels);
  while (index && names.includes(index)) index = `row ${index}`;
  return labels.map((label, row) =>
    Object.fromEntries([
      ...(index ? [[index, label]] : []),
      ...names.map((name, i) => [name, byColumn ? parts[i][label] : parts[row][name]]),
    ]),
  );
}
