import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes } from '../common/glyphs.js';
import { colorShelf, shelving, valueShelf } from '../common/shelves.js';

export const tree: CatalogEntry = {
  label: 'Tree',
  group: 'Maps and diagrams',
  reads: 'levels',
  shelving: shelving(
    ['hierarchy'],
    ['size'],
    { name: 'Levels', dimension: 'hierarchy' },
    { name: 'Parent', dimension: 'source' },
    { name: 'Child', dimension: 'target' },
    valueShelf('size'),
    colorShelf,
  ),
  glyph: {
    tintLine: 'M12 8v8M4.5 16v-4h15v4',
    solid: boxes([8, 3, 8, 5], [2, 16, 5, 5], [9.5, 16, 5, 5], [17, 16, 5, 5]),
  },
};
