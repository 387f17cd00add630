import type { CatalogEntry } from '../common/catalog-entry.js';
import { sectors } from '../common/glyphs.js';
import { partShelves } from '../common/shelves.js';

export const pie: CatalogEntry = {
  label: 'Pie',
  group: 'Parts of a whole',
  reads: 'parts',
  shelving: partShelves('angle'),
  glyph: { tint: sectors([[0.35, 1, 10]]), solid: sectors([[0, 0.35, 10]]) },
};

export const donut: CatalogEntry = {
  label: 'Donut',
  group: 'Parts of a whole',
  reads: 'parts',
  shelving: partShelves('angle'),
  glyph: { tint: sectors([[0.42, 0.98, 10, 5.5]]), solid: sectors([[0, 0.4, 10, 5.5]]) },
};
