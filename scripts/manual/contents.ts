import { chartGroups, typesIn } from '../../src/charts/catalog.js';
import { entries } from './entries.js';

export interface Chapter {
  title: string;
  pages: string[];
  /** Groups of pages that stay folded until one of them is read. */
  parts?: Chapter[];
}

/** The manual in the order that people learn it. A test fails when a page of docs/ is missing here. */
export const contents: Chapter[] = [
  { title: 'Start here', pages: ['tutorial', 'recipes', 'playground'] },
  { title: 'Data', pages: ['data-model', 'questions', 'time-axes', 'files', 'databases', 'recommend'] },
  {
    title: 'Chart types',
    pages: ['chart-types'],
    parts: [
      ...chartGroups.map((title) => ({ title, pages: typesIn(title).map((type) => `types/${type}`) })),
      {
        title: 'Guides by family',
        pages: [
          'key-figures',
          'ranges-and-changes',
          'control-charts',
          'hierarchies-and-flows',
          'calendars-gauges-and-word-clouds',
          'maps',
          'diagrams',
          'tables',
          'races',
        ],
      },
    ],
  },
  { title: 'Appearance', pages: ['styling', 'marks-and-scales', 'text-and-panels', 'themes'] },
  { title: 'In an app', pages: ['live-charts', 'dashboards', 'frameworks', 'small-bundles', 'vchart'] },
  { title: 'Publishing', pages: ['command-line', 'reports', 'report-dialects', 'servers'] },
  { title: 'With models', pages: ['mcp', 'llm', 'filter-code'] },
  {
    title: 'Reference',
    pages: ['options', 'diagnostics', 'limits', 'renderers', 'performance', 'folding', 'api'],
    parts: [{ title: 'Entries', pages: entries.map(({ page }) => page) }],
  },
  { title: 'The project', pages: ['upgrading', 'moving-from-vseed', 'architecture'] },
];

export const HOME = 'index';

export const pagesIn = ({ pages, parts = [] }: Chapter): string[] => [...pages, ...parts.flatMap(pagesIn)];
