import type { CatalogEntry } from '../common/catalog-entry.js';
import { dots, PLAY_SIGN } from '../common/glyphs.js';
import { colorShelf, racingShelves, shelving } from '../common/shelves.js';

export const raceScatter: CatalogEntry = {
  label: 'Scatter race',
  group: 'Races',
  reads: 'points',
  shelving: racingShelves(
    shelving(
      ['tooltip'],
      ['xAxis', 'yAxis'],
      { name: 'X', measure: 'xAxis' },
      { name: 'Y', measure: 'yAxis' },
      colorShelf,
      { name: 'Size', measure: 'size' },
    ),
  ),
  glyph: { tint: dots([4, 18, 2], [9.5, 13, 3]), solid: dots([16.5, 6.5, 4.2]) + PLAY_SIGN },
};
