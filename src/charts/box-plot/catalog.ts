import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes } from '../common/glyphs.js';
import { alongShelves } from '../common/shelves.js';

export const boxPlot: CatalogEntry = {
  label: 'Box plot',
  group: 'Distribution',
  reads: 'samples',
  shelving: alongShelves('xAxis', 'value'),
  glyph: {
    tintLine: 'M7 6v15M5 6h4M5 21h4M17 3v15M15 3h4M15 18h4',
    solid: boxes([3.5, 10, 7, 3], [3.5, 14, 7, 4], [13.5, 6, 7, 4], [13.5, 11, 7, 3]),
  },
};
