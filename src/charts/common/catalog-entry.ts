import type { Glyph } from './glyphs.js';
import type { Shelving } from './shelves.js';

export const chartGroups = [
  'Comparison',
  'Time',
  'Parts of a whole',
  'Distribution',
  'Flows and words',
  'Maps and diagrams',
  'Tables',
  'Races',
] as const;
export type ChartGroup = (typeof chartGroups)[number];

/** How a chart type is offered: in the playground, the manual and the command line. No chart's download holds it. */
export interface CatalogEntry {
  label: string;
  group: ChartGroup;
  /** What it makes of rows. Types that read alike can take the same fields. */
  reads:
    | 'categories'
    | 'parts'
    | 'names'
    | 'points'
    | 'samples'
    | 'bins'
    | 'cells'
    | 'levels'
    | 'links'
    | 'days'
    | 'places'
    | 'sets'
    | 'rows';
  /** Dates can be spaced truly along its x axis. */
  takesTimeAxis?: boolean;
  shelving: Shelving;
  glyph: Glyph;
}
