import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes } from '../common/glyphs.js';
import { alongShelves } from '../common/shelves.js';

export const wordCloud: CatalogEntry = {
  label: 'Word cloud',
  group: 'Flows and words',
  reads: 'names',
  shelving: alongShelves('xAxis', 'size'),
  glyph: {
    tint: boxes([6, 4, 9, 3], [17, 3, 2.5, 5], [3, 16, 7, 2.5], [12, 16, 8, 3.5]),
    solid: boxes([2, 9, 20, 5]),
  },
};
