import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes } from '../common/glyphs.js';
import { linkShelves } from '../common/shelves.js';

export const flow: CatalogEntry = {
  label: 'Flow diagram',
  group: 'Maps and diagrams',
  reads: 'links',
  shelving: linkShelves('source', 'target', 'label'),
  glyph: {
    tintLine: 'M11 4.5h7V10M18 14v5.5h-7M6 17V7',
    solid: boxes([2, 2, 9, 5], [13.5, 9.5, 9, 5], [2, 17, 9, 5]),
  },
};
