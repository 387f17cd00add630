import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes } from '../common/glyphs.js';
import { levelShelves, linkShelves } from '../common/shelves.js';

export const sankey: CatalogEntry = {
  label: 'Sankey',
  group: 'Flows and words',
  reads: 'links',
  shelving: linkShelves('source', 'target'),
  glyph: {
    tint: 'M5 3c7 0 7 10 14 10v6C12 19 12 9 5 9zM5 16c7 0 7-12 14-12v5c-7 0-7 12-14 12z',
    solid: boxes([2, 3, 3, 8], [2, 14, 3, 7], [19, 3, 3, 7], [19, 13, 3, 8]),
  },
};

export const hierarchySankey: CatalogEntry = {
  label: 'Hierarchy sankey',
  group: 'Flows and words',
  reads: 'levels',
  shelving: levelShelves('size'),
  glyph: {
    tint: 'M5 6c7 0 7-4 14-4v5c-7 0-7 3-11 3h11v4H8c4 0 4 3 11 3v5c-7 0-7-4-14-4z',
    solid: boxes([2, 6, 3, 12], [19, 2, 3, 5], [19, 10, 3, 4], [19, 17, 3, 5]),
  },
};
