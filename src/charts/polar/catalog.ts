import type { CatalogEntry } from '../common/catalog-entry.js';
import { sectors } from '../common/glyphs.js';
import { alongShelves } from '../common/shelves.js';

export const rose: CatalogEntry = {
  label: 'Rose',
  group: 'Parts of a whole',
  reads: 'categories',
  shelving: alongShelves('angle', 'radius'),
  glyph: {
    tint: sectors([
      [0.2, 0.4, 9],
      [0.6, 0.8, 7],
      [0.8, 1, 9],
    ]),
    solid: sectors([
      [0, 0.2, 11],
      [0.4, 0.6, 10],
    ]),
  },
};

export const roseParallel: CatalogEntry = {
  label: 'Grouped rose',
  group: 'Parts of a whole',
  reads: 'categories',
  shelving: alongShelves('angle', 'radius'),
  glyph: {
    tint: sectors([
      [0.13, 0.26, 8],
      [0.46, 0.59, 11],
      [0.8, 0.93, 8],
    ]),
    solid: sectors([
      [0, 0.13, 11],
      [0.33, 0.46, 9],
      [0.67, 0.8, 11],
    ]),
  },
};

export const radar: CatalogEntry = {
  label: 'Radar',
  group: 'Comparison',
  reads: 'categories',
  shelving: alongShelves('angle', 'radius'),
  glyph: { tint: 'M12 2l10.5 7.6-4 12.4h-13l-4-12.4z', solid: 'M12 5.5l5 6-1 7-6.5-2.5L5 10.8z' },
};
