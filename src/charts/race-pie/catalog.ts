import type { CatalogEntry } from '../common/catalog-entry.js';
import { PLAY_SIGN, sectors } from '../common/glyphs.js';
import { partShelves, racingShelves } from '../common/shelves.js';

export const racePie: CatalogEntry = {
  label: 'Pie race',
  group: 'Races',
  reads: 'parts',
  shelving: racingShelves(partShelves('angle')),
  glyph: { tint: sectors([[0.3, 1, 9]], 10, 10), solid: sectors([[0, 0.3, 9]], 10, 10) + PLAY_SIGN },
};

export const raceDonut: CatalogEntry = {
  label: 'Donut race',
  group: 'Races',
  reads: 'parts',
  shelving: racingShelves(partShelves('angle')),
  glyph: {
    tint: sectors([[0.32, 0.98, 9, 5]], 10, 10),
    solid: sectors([[0, 0.3, 9, 5]], 10, 10) + PLAY_SIGN,
  },
};
