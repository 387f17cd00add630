import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes } from '../common/glyphs.js';
import { colorShelf, shelving } from '../common/shelves.js';

export const dualAxis: CatalogEntry = {
  label: 'Dual axis',
  group: 'Time',
  reads: 'categories',
  takesTimeAxis: true,
  shelving: shelving(
    ['xAxis', 'color'],
    ['primaryYAxis', 'secondaryYAxis'],
    { name: 'Category', dimension: 'xAxis' },
    { name: 'Left axis', measure: 'primaryYAxis' },
    { name: 'Right axis', measure: 'secondaryYAxis' },
    colorShelf,
  ),
  glyph: { tint: boxes([3, 14, 5, 7], [9.5, 10, 5, 11], [16, 15, 5, 6]), line: 'M3 9l6-5 6 3.5L21 3' },
};
