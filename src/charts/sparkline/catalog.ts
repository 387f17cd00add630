import type { CatalogEntry } from '../common/catalog-entry.js';
import { dots } from '../common/glyphs.js';
import { alongShelves } from '../common/shelves.js';

export const sparkline: CatalogEntry = {
  label: 'Sparkline',
  group: 'Time',
  reads: 'categories',
  takesTimeAxis: true,
  shelving: alongShelves('xAxis', 'yAxis'),
  glyph: { tintLine: 'M2 9l4-4 4 3 4-3 6 1M2 17l4 3 4-5 4 3 6-3', solid: dots([20, 6, 2], [20, 15, 2]) },
};
