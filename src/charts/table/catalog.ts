import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes } from '../common/glyphs.js';
import { columnShelf, rowShelf, valueShelf } from '../common/shelves.js';

export const table: CatalogEntry = {
  label: 'Table',
  group: 'Tables',
  reads: 'rows',
  shelving: {
    dimensions: ['row'],
    measures: ['column'],
    shelves: [{ name: 'Category', dimension: 'row' }, valueShelf('column')],
  },
  glyph: {
    tint: boxes(
      [2, 9, 6, 3],
      [9, 9, 13, 3],
      [2, 13.5, 6, 3],
      [9, 13.5, 13, 3],
      [2, 18, 6, 3],
      [9, 18, 13, 3],
    ),
    solid: boxes([2, 3, 20, 4.5]),
  },
};

export const pivotTable: CatalogEntry = {
  label: 'Pivot table',
  group: 'Tables',
  reads: 'cells',
  shelving: {
    dimensions: ['column', 'row'],
    measures: ['column'],
    shelves: [rowShelf, columnShelf, valueShelf('column')],
  },
  glyph: {
    tint: boxes([8, 9, 6.5, 5.5], [15.5, 9, 6.5, 5.5], [8, 15.5, 6.5, 5.5], [15.5, 15.5, 6.5, 5.5]),
    solid: boxes([8, 3, 14, 5], [2, 9, 5, 12]),
  },
};
