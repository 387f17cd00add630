import { lazy } from '../../builders/shared/utils.js';
import { crossGroupings } from '../data/grouping.js';
import type { Source } from '../data/source.js';
import { bracketed, type Category, literal } from './fields.js';

/** An id for a worked-out field that no column has. */
export function freeId(name: string, source: Source): string {
  let id = name;
  while (source.has(id)) id = `joined ${id}`;
  return id;
}

/** One category whose values are those of two, as a first and a last name make a name. */
export function joinedText(name: string, [a, b]: readonly Category[], source: Source): Category {
  const grouping = crossGroupings([a.column(), b.column()], source.count);
  const column = lazy(() => ({
    ...grouping,
    values: grouping.firstRows.map((row) => [a, b].map(({ id }) => source.cell(row, id)).join(' ')),
  }));
  return {
    id: freeId(name, source),
    label: name,
    words: name,
    place: a.place,
    filled: 1,
    size: grouping.firstRows.length,
    longest: a.longest + b.longest + 1,
    ordered: false,
    wholes: [],
    dimension: { formula: `concat(${bracketed(a)}, ${literal(' ')}, ${bracketed(b)})` },
    column,
  };
}

/** The categories, with one for people's names in place of their first and last names. */
export function withFullNames(categories: Category[], source: Source): Category[] {
  const parts = [/^(?:first|given) ?name$/, /^(?:last|family|sur) ?name$/].flatMap(
    (name) => categories.find(({ words, filled }) => name.test(words) && filled === 1) ?? [],
  );
  if (parts.length < 2 || source.count > 50_000) return categories;
  return [joinedText('name', parts, source), ...categories.filter((category) => !parts.includes(category))];
}
