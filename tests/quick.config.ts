import { defineConfig } from 'vitest/config';
import config from '../vite.config.js';

/** The compiler's own tests, less the slow ones. None of them starts a browser or installs the package. */
export default defineConfig({
  ...config,
  test: {
    ...config.test,
    include: [
      'tests/{api,data,document,format,query,reshape,resolve,stats}/**/*.test.ts',
      'tests/{advice/validate,builders/chart-types}.test.ts',
    ],
    // The check of documents is slow because it also generates their rules.
    exclude: ['**/{browser,check,duckdb,properties}.test.ts'],
    // Loading the library anew for each file would take longer than the tests.
    isolate: false,
  },
});
