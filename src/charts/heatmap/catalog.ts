import type { CatalogEntry } from '../common/catalog-entry.js';
import { grid } from '../common/glyphs.js';
import { shelving, valueShelf } from '../common/shelves.js';

export const heatmap: CatalogEntry = {
  label: 'Heatmap',
  group: 'Distribution',
  reads: 'cells',
  shelving: shelving(
    ['xAxis', 'yAxis'],
    ['color'],
    { name: 'X', dimension: 'xAxis' },
    { name: 'Y', dimension: 'yAxis' },
    valueShelf('color'),
  ),
  glyph: grid(['..#.', '.###', '##..', '.#..'], 5, 2.5),
};
