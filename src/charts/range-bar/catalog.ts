import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes } from '../common/glyphs.js';
import { colorShelf, shelving } from '../common/shelves.js';

export const rangeBar: CatalogEntry = {
  label: 'Range bar',
  group: 'Comparison',
  reads: 'categories',
  shelving: shelving(
    ['yAxis', 'color'],
    ['x0', 'x1'],
    { name: 'Category', dimension: 'yAxis' },
    { name: 'Start', measure: 'x0' },
    { name: 'End', measure: 'x1' },
    colorShelf,
  ),
  glyph: { solid: boxes([2, 3.5, 10, 4.5], [13, 16, 9, 4.5]), tint: boxes([7, 9.75, 11, 4.5]) },
};
