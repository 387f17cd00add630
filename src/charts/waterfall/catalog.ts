import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes } from '../common/glyphs.js';
import { alongShelves } from '../common/shelves.js';

export const waterfall: CatalogEntry = {
  label: 'Waterfall',
  group: 'Comparison',
  reads: 'categories',
  takesTimeAxis: true,
  shelving: alongShelves('xAxis', 'yAxis'),
  glyph: { tint: boxes([7.5, 4, 4, 8], [12.5, 4, 4, 5]), solid: boxes([2.5, 12, 4, 9], [17.5, 9, 4, 12]) },
};
