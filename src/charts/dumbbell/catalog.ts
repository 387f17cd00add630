import type { CatalogEntry } from '../common/catalog-entry.js';
import { dots } from '../common/glyphs.js';
import { alongShelves } from '../common/shelves.js';

export const dumbbell: CatalogEntry = {
  label: 'Dumbbell',
  group: 'Comparison',
  reads: 'categories',
  shelving: alongShelves('yAxis', 'xAxis'),
  glyph: {
    tintLine: 'M5 5h10M9 12h11M4 19h8',
    solid: dots([5, 5, 2.2], [15, 5, 2.2], [9, 12, 2.2], [20, 12, 2.2], [4, 19, 2.2], [12, 19, 2.2]),
  },
};
