import type { CatalogEntry } from '../common/catalog-entry.js';
import { dots, sectors } from '../common/glyphs.js';
import { levelShelves } from '../common/shelves.js';

export const gauge: CatalogEntry = {
  label: 'Gauge',
  group: 'Parts of a whole',
  reads: 'names',
  shelving: levelShelves('value'),
  glyph: {
    tint: sectors([[-0.32, 0.32, 10.5, 6.5]], 12, 14),
    solid: sectors([[-0.32, 0.1, 10.5, 6.5]], 12, 14) + dots([12, 14, 2]),
  },
};
