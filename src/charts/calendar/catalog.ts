import type { CatalogEntry } from '../common/catalog-entry.js';
import { grid } from '../common/glyphs.js';
import { shelving, valueShelf } from '../common/shelves.js';

export const calendar: CatalogEntry = {
  label: 'Calendar',
  group: 'Time',
  reads: 'days',
  shelving: shelving(
    ['xAxis', 'tooltip'],
    ['color'],
    { name: 'Date', dimension: 'xAxis' },
    valueShelf('color'),
  ),
  glyph: { ...grid([' .#..', '.##.#', '#..#.', '.#.  '], 4, 6.5), line: 'M3.3 3.5h17.4' },
};
