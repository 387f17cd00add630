import type { CatalogEntry } from '../common/catalog-entry.js';
import { dots } from '../common/glyphs.js';
import { alongShelves } from '../common/shelves.js';

export const strip: CatalogEntry = {
  label: 'Strip',
  group: 'Distribution',
  reads: 'samples',
  shelving: alongShelves('yAxis', 'xAxis'),
  glyph: {
    solid: dots([4, 6.5, 1.7], [8, 4.5, 1.7], [8, 8.5, 1.7], [12, 6.5, 1.7], [19, 6.5, 1.7]),
    tint: dots([7, 17.5, 1.7], [12.5, 17.5, 1.7], [16, 15.5, 1.7], [16, 19.5, 1.7], [20, 17.5, 1.7]),
  },
};
