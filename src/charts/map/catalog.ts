import type { CatalogEntry } from '../common/catalog-entry.js';
import { colorShelf, shelving } from '../common/shelves.js';

export const map: CatalogEntry = {
  label: 'Map',
  group: 'Maps and diagrams',
  reads: 'places',
  shelving: shelving(
    ['source', 'tooltip'],
    ['value'],
    { name: 'Place', dimension: 'source' },
    { name: 'Route to', dimension: 'target' },
    { name: 'Longitude', dimension: 'longitude', measure: 'longitude' },
    { name: 'Latitude', dimension: 'latitude', measure: 'latitude' },
    { name: 'Value', measure: 'value' },
    { name: 'Size', measure: 'size' },
    colorShelf,
  ),
  glyph: { tint: 'M2 6l6-3v15l-6 3zM16 6l6-3v15l-6 3z', solid: 'M9 3l6 3v15l-6-3z' },
};
