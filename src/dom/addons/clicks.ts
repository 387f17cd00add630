import type { Series } from '../../../builders/model/index.js';
import type { Hit } from '../echarts/pointer.js';
import type { Place, Places } from './places.js';

export function isAdding(event: Event): boolean {
  const { ctrlKey, metaKey } = event as MouseEvent;
  return ctrlKey || metaKey;
}

/** The category that a hit is in, if any. */
export function categoryPlace({ category }: Hit, places: Places): Place | undefined {
  if (category.length === 0) return undefined;
  const fields = places.compiled.model.interaction!.categoryFields;
  return Object.fromEntries(Object.entries(places.named(category[0])).filter(([id]) => fields.includes(id)));
}

/** What a click is on: a mark, or among lines, which are hard to hit, a whole category. */
export function clickedPlace(hit: Hit, places: Places): Place | undefined {
  if (hit.mark) return places.at(hit.mark).place;
  return hit.category.every(({ marks }) => (marks as Series).mark === 'line')
    ? categoryPlace(hit, places)
    : undefined;
}
