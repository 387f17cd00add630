import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes } from '../common/glyphs.js';
import { alongShelves } from '../common/shelves.js';

export const area: CatalogEntry = {
  label: 'Area',
  group: 'Time',
  reads: 'categories',
  takesTimeAxis: true,
  shelving: alongShelves('xAxis', 'yAxis'),
  glyph: { tint: 'M2 13l6-8 6 4 8-6v18H2z', solid: 'M2 18l6-6 6 3 8-4v10H2z' },
};

export const areaPercent: CatalogEntry = {
  label: 'Percent area',
  group: 'Time',
  reads: 'categories',
  takesTimeAxis: true,
  shelving: alongShelves('xAxis', 'yAxis'),
  glyph: { tint: boxes([2, 3, 20, 18]), solid: 'M2 16l6-6 6 3 8-6v14H2z' },
};
