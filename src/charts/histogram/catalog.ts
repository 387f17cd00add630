import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes } from '../common/glyphs.js';
import { shelving, valueShelf } from '../common/shelves.js';

export const histogram: CatalogEntry = {
  label: 'Histogram',
  group: 'Distribution',
  reads: 'bins',
  shelving: shelving(['tooltip'], ['value'], valueShelf('value'), { name: 'Colour', dimension: 'color' }),
  glyph: {
    tint: boxes([2, 16, 3.6, 5], [6.1, 9, 3.6, 12], [14.3, 8, 3.6, 13], [18.4, 15, 3.6, 6]),
    solid: boxes([10.2, 3, 3.6, 18]),
  },
};
