import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes, PLAY_SIGN } from '../common/glyphs.js';
import { alongShelves, racingShelves } from '../common/shelves.js';

export const raceBar: CatalogEntry = {
  label: 'Bar race',
  group: 'Races',
  reads: 'categories',
  shelving: racingShelves(alongShelves('yAxis', 'xAxis')),
  glyph: { tint: boxes([2, 9, 13, 4.5], [2, 15, 8, 4.5]), solid: boxes([2, 3, 19, 4.5]) + PLAY_SIGN },
};

export const raceColumn: CatalogEntry = {
  label: 'Column race',
  group: 'Races',
  reads: 'categories',
  shelving: racingShelves(alongShelves('xAxis', 'yAxis')),
  glyph: { tint: boxes([8.5, 8, 4.5, 13], [14.5, 10, 4.5, 4]), solid: boxes([2.5, 3, 4.5, 18]) + PLAY_SIGN },
};
