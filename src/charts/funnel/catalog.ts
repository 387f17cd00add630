import type { CatalogEntry } from '../common/catalog-entry.js';
import { partShelves } from '../common/shelves.js';

export const funnel: CatalogEntry = {
  label: 'Funnel',
  group: 'Parts of a whole',
  reads: 'parts',
  shelving: partShelves('size'),
  glyph: { tint: 'M5.2 9.5h13.6l-2.4 5H7.6z', solid: 'M2 3h20l-2.5 5h-15zM8.3 16h7.4L14 21h-4z' },
};
