import type { CatalogEntry } from '../common/catalog-entry.js';
import { dots } from '../common/glyphs.js';
import { targetShelves } from '../common/shelves.js';

export const liquid: CatalogEntry = {
  label: 'Liquid',
  group: 'Parts of a whole',
  reads: 'names',
  shelving: targetShelves,
  glyph: { tint: dots([12, 12, 10]), solid: 'M2 12q5-3 10 0t10 0a10 10 0 0 1-20 0z' },
};
