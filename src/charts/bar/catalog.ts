import type { CatalogEntry } from '../common/catalog-entry.js';
import { boxes } from '../common/glyphs.js';
import { alongShelves } from '../common/shelves.js';

export const column: CatalogEntry = {
  label: 'Column',
  group: 'Comparison',
  reads: 'categories',
  takesTimeAxis: true,
  shelving: alongShelves('xAxis', 'yAxis'),
  glyph: {
    tint: boxes([3, 9, 5, 5], [9.5, 3, 5, 7], [16, 7, 5, 5]),
    solid: boxes([3, 14, 5, 7], [9.5, 10, 5, 11], [16, 12, 5, 9]),
  },
};

export const columnParallel: CatalogEntry = {
  label: 'Grouped column',
  group: 'Comparison',
  reads: 'categories',
  takesTimeAxis: true,
  shelving: alongShelves('xAxis', 'yAxis'),
  glyph: { tint: boxes([6.5, 13, 4, 8], [18, 8, 4, 13]), solid: boxes([2, 9, 4, 12], [13.5, 3, 4, 18]) },
};

export const columnPercent: CatalogEntry = {
  label: 'Percent column',
  group: 'Comparison',
  reads: 'categories',
  takesTimeAxis: true,
  shelving: alongShelves('xAxis', 'yAxis'),
  glyph: {
    tint: boxes([3, 3, 5, 11], [9.5, 3, 5, 5], [16, 3, 5, 8]),
    solid: boxes([3, 14, 5, 7], [9.5, 8, 5, 13], [16, 11, 5, 10]),
  },
};

export const bar: CatalogEntry = {
  label: 'Bar',
  group: 'Comparison',
  reads: 'categories',
  shelving: alongShelves('yAxis', 'xAxis'),
  glyph: {
    tint: boxes([15, 3, 7, 5], [12, 9.5, 5, 5], [8, 16, 4, 5]),
    solid: boxes([3, 3, 12, 5], [3, 9.5, 9, 5], [3, 16, 5, 5]),
  },
};

export const barParallel: CatalogEntry = {
  label: 'Grouped bar',
  group: 'Comparison',
  reads: 'categories',
  shelving: alongShelves('yAxis', 'xAxis'),
  glyph: { tint: boxes([3, 6.5, 13, 4], [3, 18, 8, 4]), solid: boxes([3, 2, 18, 4], [3, 13.5, 12, 4]) },
};

export const barPercent: CatalogEntry = {
  label: 'Percent bar',
  group: 'Comparison',
  reads: 'categories',
  shelving: alongShelves('yAxis', 'xAxis'),
  glyph: {
    tint: boxes([16, 3, 5, 5], [10, 9.5, 11, 5], [13, 16, 8, 5]),
    solid: boxes([3, 3, 13, 5], [3, 9.5, 7, 5], [3, 16, 10, 5]),
  },
};
