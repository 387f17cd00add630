import type { CatalogEntry } from '../common/catalog-entry.js';
import { dots } from '../common/glyphs.js';
import { alongShelves } from '../common/shelves.js';

export const lollipop: CatalogEntry = {
  label: 'Lollipop',
  group: 'Comparison',
  reads: 'categories',
  takesTimeAxis: true,
  shelving: alongShelves('xAxis', 'yAxis'),
  glyph: { tintLine: 'M5 21V12M12 21V5M19 21V10', solid: dots([5, 12, 2.6], [12, 5, 2.6], [19, 9, 2.6]) },
};
