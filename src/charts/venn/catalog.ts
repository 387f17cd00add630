import type { CatalogEntry } from '../common/catalog-entry.js';
import { dots } from '../common/glyphs.js';
import { shelving, valueShelf } from '../common/shelves.js';

export const venn: CatalogEntry = {
  label: 'Venn diagram',
  group: 'Maps and diagrams',
  reads: 'sets',
  shelving: shelving(
    ['color', 'detail'],
    ['size'],
    { name: 'Set', dimension: 'color' },
    { name: 'Member', dimension: 'detail' },
    valueShelf('size'),
  ),
  glyph: { tint: dots([8.5, 12, 7], [15.5, 12, 7]), solid: 'M12 5.94a7 7 0 0 1 0 12.12a7 7 0 0 1 0-12.12z' },
};
