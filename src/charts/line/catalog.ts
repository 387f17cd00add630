import type { CatalogEntry } from '../common/catalog-entry.js';
import { alongShelves } from '../common/shelves.js';

export const line: CatalogEntry = {
  label: 'Line',
  group: 'Time',
  reads: 'categories',
  takesTimeAxis: true,
  shelving: alongShelves('xAxis', 'yAxis'),
  glyph: { tintLine: 'M2.5 20l6-2.5 6 2 7-6', line: 'M2.5 14l6-7.5 6 5 7-8' },
};
