import manifest from '../../package.json' with { type: 'json' };
import { inProject } from '../sandbox-worker.js';

export interface Entry {
  /** What a program imports, such as `chartfold/dom`. */
  name: string;
  page: string;
  file: string;
  summary: string;
}

/** In the order of the manual. */
const SUMMARIES: Record<string, string> = {
  '.': 'Builds an ECharts option from a document, and checks and recommends documents.',
  './dom': 'Mounts live charts in a page, and defines the `<chart-fold>` element.',
  './react': 'Wraps a live chart as a React component.',
  './node': 'Exports a chart as SVG, PNG or an HTML page, with no browser.',
  './data': 'Reads a data file into columns and rows.',
  './sql': "Answers a document's question in DuckDB, PostgreSQL or ClickHouse.",
  './report': 'Renders a Markdown report as a page or a PDF.',
  './lean': 'Makes a `Builder` that holds only the chart types and features that you list.',
  './vchart': 'Builds a VChart spec or VTable options from the same document.',
};

const order = Object.keys(SUMMARIES);

/** The entries of the package that hold code. */
export const entries: Entry[] = Object.entries(manifest.exports)
  .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b))
  .flatMap(([path, target]) =>
    typeof target === 'string'
      ? []
      : {
          name: `chartfold${path.slice(1)}`,
          page: `api/${path.slice(2) || 'chartfold'}`,
          file: inProject(target.default.replace(/^\.\/dist\/(.+)js$/, '$1ts')),
          summary: SUMMARIES[path],
        },
  );
