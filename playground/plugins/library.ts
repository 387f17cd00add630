import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import manifest from '../../package.json' with { type: 'json' };
import { documentSchema } from '../../scripts/json-schema.js';

const inProject = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const SCHEMA = '\0chartfold-schema';

/** Resolves the package's entries to their source, so that the playground needs no build of the library. */
export function libraryFromSource(): Plugin {
  const entries = Object.entries(manifest.exports).flatMap(([name, target]) =>
    typeof target === 'string'
      ? []
      : {
          find: new RegExp(`^chartfold${name.slice(1)}$`),
          replacement: inProject(target.default.replace(/^\.\/dist\/(.+)\.js$/, '$1.ts')),
        },
  );
  // The package of data sets does not export its files.
  const samples = { find: 'vega-datasets/data', replacement: inProject('node_modules/vega-datasets/data') };
  // How each chart type is offered is written beside the type, and is no entry of the package.
  const catalog = { find: '#catalog', replacement: inProject('src/charts/catalog.ts') };
  // `chartfold/report` needs Node, and what it builds with does not.
  const report = { find: '#report', replacement: inProject('src/report') };
  return {
    name: 'library-from-source',
    enforce: 'pre',
    config: () => ({ resolve: { alias: [...entries, samples, catalog, report] } }),
    resolveId: (id) => (id === 'chartfold/schema.json' ? SCHEMA : null),
    load: (id) => (id === SCHEMA ? `export default ${JSON.stringify(documentSchema())}` : null),
  };
}
