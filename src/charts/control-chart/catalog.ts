import type { CatalogEntry } from '../common/catalog-entry.js';
import { dots } from '../common/glyphs.js';
import { alongShelves } from '../common/shelves.js';

export const controlChart: CatalogEntry = {
  label: 'Control chart',
  group: 'Time',
  reads: 'categories',
  takesTimeAxis: true,
  shelving: alongShelves('xAxis', 'yAxis'),
  glyph: {
    tintLine: 'M2 8h20M2 20h20',
    line: 'M2.5 15l4-3 4 5 4.5-13 3.5 12 3-3',
    solid: dots([15, 4, 2.4]),
  },
};
