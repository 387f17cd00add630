import { defineConfig } from 'vitest/config';
import config from '../vite.config.js';

/** The compiler's own tests, less the slow ones. None of them starts a browser or installs the package. */
export default defineConfig({
  ...config,
  test: {
    ...config.test,
    include: [
      'tests/{advice,api,charts,data,document,format,query,reshape,resolve,stats,tools}/**/*.test.ts',
      'tests/builders/{chart-types,text}.test.ts',
    ],
    exclude: ['**/{browser,duckdb,properties}.test.ts'],
    // Loading the library anew for each file would take longer than the tests.
    isolate: false,
  },
});
