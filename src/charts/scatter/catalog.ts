import type { CatalogEntry } from '../common/catalog-entry.js';
import { dots } from '../common/glyphs.js';
import { colorShelf, shelving } from '../common/shelves.js';

export const scatter: CatalogEntry = {
  label: 'Scatter',
  group: 'Distribution',
  reads: 'points',
  shelving: shelving(
    ['tooltip'],
    ['xAxis', 'yAxis'],
    { name: 'X', measure: 'xAxis' },
    { name: 'Y', measure: 'yAxis' },
    colorShelf,
    { name: 'Size', measure: 'size' },
  ),
  glyph: {
    tint: dots([5, 11, 2], [11, 6, 2.4], [19, 17, 2.2]),
    solid: dots([5, 19, 2.2], [12, 14, 2.6], [19, 6, 3]),
  },
};
