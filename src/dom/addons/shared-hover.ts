import type { Live } from '../addon.js';
import { categoryPlace } from './clicks.js';
import { type Item, keyOf, type Places, placesOf } from './places.js';
import { hideTooltip, showTooltip } from './pointing.js';

/** Equal for dimensions that group the same cells in the same way, whatever they are called. */
function meaningOf(id: string, places: Places): string {
  const { id: declared, field = declared, formula, timeUnit, bin } = places.field(id);
  return JSON.stringify([formula ?? field, timeUnit, bin]);
}

/** The first mark of a chart that is named by some values. */
function findMark(live: Live, values: ReadonlyMap<string, unknown>): Item | undefined {
  const places = placesOf(live.compiled!);
  const { model } = live.stage.view!.parts!.view.drawing;
  const [panel] = model.panels;
  // No point of a scatter plot stands for a category.
  if (!panel || (panel.kind === 'cartesian' && panel.hover === 'mark')) return undefined;
  const items = places.of(model);
  const ids =
    panel.kind === 'cartesian' ? model.interaction!.categoryFields : Object.keys(items[0]?.place ?? {});
  const wanted = ids
    .map((id) => ({ id, meaning: meaningOf(id, places) }))
    .filter(({ meaning }) => values.has(meaning));
  if (wanted.length === 0 || wanted[0].id !== ids[0]) return undefined;
  return items.find(({ place }) =>
    wanted.every(({ id, meaning }) => keyOf(place[id]) === values.get(meaning)),
  );
}

/** Shows in other charts the category that is hovered in one. */
export function shareHover(from: Live, others: readonly Live[]): void {
  const hit = from.stage.view?.parts?.pointer.hovered;
  if (!hit || !from.compiled || others.length === 0) return;
  const places = placesOf(from.compiled);
  const place = (hit.mark ? places.named(hit.mark) : categoryPlace(hit, places)) ?? {};
  const values = new Map(Object.entries(place).map(([id, value]) => [meaningOf(id, places), keyOf(value)]));
  for (const other of others) {
    const parts = other.compiled && other.stage.view?.parts;
    if (!parts) continue;
    const found = values.size > 0 ? findMark(other, values) : undefined;
    if (found) showTooltip(parts.view, found.ref!);
    else hideTooltip(parts.view);
  }
}
