import type { CatalogEntry } from '../common/catalog-entry.js';
import { alongShelves } from '../common/shelves.js';

export const violin: CatalogEntry = {
  label: 'Violin',
  group: 'Distribution',
  reads: 'samples',
  shelving: alongShelves('xAxis', 'value'),
  glyph: {
    tint: 'M17.5 2c0 3 4.5 4 4.5 7.5S17.5 15 17.5 20c0-5-4.5-7-4.5-10.5S17.5 5 17.5 2z',
    solid: 'M7 3c0 6 5 8 5 12s-5 4-5 7c0-3-5-3-5-7s5-6 5-12z',
  },
};
