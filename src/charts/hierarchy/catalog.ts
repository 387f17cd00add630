import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes, dots, sectors } from '../common/glyphs.js';
import { levelShelves } from '../common/shelves.js';

export const treeMap: CatalogEntry = {
  label: 'Treemap',
  group: 'Parts of a whole',
  reads: 'levels',
  shelving: levelShelves('size'),
  glyph: {
    tint: boxes([14, 3, 8, 10], [14, 14, 4, 7], [19, 14, 3, 7]),
    solid: boxes([2, 3, 11, 11], [2, 15, 11, 6]),
  },
};

export const sunburst: CatalogEntry = {
  label: 'Sunburst',
  group: 'Parts of a whole',
  reads: 'levels',
  shelving: levelShelves('size'),
  glyph: {
    tint: sectors([
      [0, 0.18, 11, 7.5],
      [0.2, 0.38, 11, 7.5],
      [0.4, 0.62, 11, 7.5],
      [0.75, 0.98, 11, 7.5],
    ]),
    solid: sectors([
      [0, 0.37, 6.5, 2.8],
      [0.4, 0.97, 6.5, 2.8],
    ]),
  },
};

export const circlePacking: CatalogEntry = {
  label: 'Circle packing',
  group: 'Parts of a whole',
  reads: 'levels',
  shelving: levelShelves('size'),
  glyph: { tint: dots([12, 12, 10.5]), solid: dots([8.5, 10, 4.6], [17, 10.5, 3], [13.5, 17.3, 3.2]) },
};
