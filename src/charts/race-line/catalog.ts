import type { CatalogEntry } from '../common/catalog-entry.js';
import { dots, PLAY_SIGN } from '../common/glyphs.js';
import { alongShelves } from '../common/shelves.js';

export const raceLine: CatalogEntry = {
  label: 'Line race',
  group: 'Races',
  reads: 'categories',
  shelving: alongShelves('xAxis', 'yAxis'),
  glyph: { tintLine: 'M2.5 20l5-3 5 1', line: 'M2.5 14l5-6 5 3L19 4', solid: dots([19, 4, 2.2]) + PLAY_SIGN },
};
