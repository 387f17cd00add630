import type { CatalogEntry } from '../common/catalog-entry.js';
import { colorShelf, shelving, valueShelf } from '../common/shelves.js';

export const kpi: CatalogEntry = {
  label: 'Key figure',
  group: 'Comparison',
  reads: 'categories',
  shelving: shelving(
    ['xAxis', 'color'],
    ['value'],
    { name: 'Time', dimension: 'xAxis' },
    valueShelf('value'),
    { name: 'Target', measure: 'target' },
    colorShelf,
  ),
  glyph: {
    line: 'M3 6l2.5-2v10M9.5 4h5.5l-3.5 10',
    solid: 'M20 5l3 6h-6z',
    tintLine: 'M3 21l5-2.5 5 1.5 8-3',
  },
};
