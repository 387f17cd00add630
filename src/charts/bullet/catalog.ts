import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes } from '../common/glyphs.js';
import { targetShelves } from '../common/shelves.js';

export const bullet: CatalogEntry = {
  label: 'Bullet',
  group: 'Comparison',
  reads: 'names',
  shelving: targetShelves,
  glyph: {
    tint: boxes([2, 3.5, 20, 7], [2, 13.5, 20, 7]),
    solid: boxes([2, 5.75, 15, 2.5], [13, 2.5, 1.5, 9], [2, 15.75, 10, 2.5], [17, 12.5, 1.5, 9]),
  },
};
