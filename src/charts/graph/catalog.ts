import type { CatalogEntry } from '../common/catalog-entry.js';
import { dots } from '../common/glyphs.js';
import { linkShelves } from '../common/shelves.js';

export const graph: CatalogEntry = {
  label: 'Network',
  group: 'Flows and words',
  reads: 'links',
  shelving: linkShelves('source', 'target', 'color'),
  glyph: {
    tintLine: 'M11 12L4 5M11 12l8-7 1 12zM11 12l-5 8',
    solid: dots([11, 12, 3.4], [4, 5, 2], [19, 5, 2.4], [20, 17, 2], [6, 20, 2.2]),
  },
};
