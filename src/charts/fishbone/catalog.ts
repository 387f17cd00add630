import type { CatalogEntry } from '../common/catalog-entry.js';
import { levelShelves } from '../common/shelves.js';

export const fishbone: CatalogEntry = {
  label: 'Fishbone',
  group: 'Maps and diagrams',
  reads: 'levels',
  shelving: levelShelves('size'),
  glyph: { tintLine: 'M3 4l4 8-4 8M10 4l4 8-4 8', line: 'M2 12h16', solid: 'M17 7l6 5-6 5z' },
};
