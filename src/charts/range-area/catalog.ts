import type { CatalogEntry } from '../common/catalog-entry.js';
import { alongShelves } from '../common/shelves.js';

export const rangeArea: CatalogEntry = {
  label: 'Range area',
  group: 'Time',
  reads: 'categories',
  takesTimeAxis: true,
  shelving: alongShelves('xAxis', 'yAxis'),
  glyph: { tint: 'M2 12l7-8 6 3 7-4v10l-7 6-6-3-7 5z', line: 'M2.8 16L9 10l6 3 6.2-4.5' },
};
