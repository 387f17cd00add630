import type { CatalogEntry } from '../common/catalog-entry.js';
import { alongShelves } from '../common/shelves.js';

export const streamgraph: CatalogEntry = {
  label: 'Streamgraph',
  group: 'Time',
  reads: 'categories',
  takesTimeAxis: true,
  shelving: alongShelves('xAxis', 'yAxis'),
  glyph: {
    tint: 'M2 10c4 0 5-7 10-7s5 5 10 5v8c-5 0-5 5-10 5s-6-7-10-7z',
    solid: 'M2 11.5c4 0 5-3.5 10-3.5s5 3 10 3v2.5c-5 0-5 1.5-10 1.5s-6-2.5-10-2.5z',
  },
};
