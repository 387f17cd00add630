import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };
import { shipSchema } from './scripts/json-schema.js';
import { mcpFiles } from './scripts/mcp.js';
import { pageScript } from './scripts/page-script.js';
import { reportAssets } from './scripts/report-assets.js';
import { shipSandboxWorker, writeSandboxWorker } from './scripts/sandbox-worker.js';
import { scriptTag } from './scripts/script-tag.js';

/** Each `./dist/x.js` that package.json names in `exports`, `bin` or `browser` is built from `x.ts`. */
const { exports, bin, browser } = manifest;
const entries = [
  ...JSON.stringify([exports, bin, Object.values(browser)]).matchAll(/dist\/([^"]+)\.js"/g),
].map(([, name]) => `${name}.ts`);

export default defineConfig({
  plugins: [
    writeSandboxWorker(),
    shipSandboxWorker(),
    shipSchema(),
    pageScript(),
    reportAssets(),
    scriptTag(),
    mcpFiles(),
  ],
  build: {
    // A server build leaves `new URL(file, import.meta.url)` as it is, for the user's bundler to follow.
    ssr: true,
    ssrEmitAssets: true,
    lib: { entry: [...entries, 'src/mcp/worker.ts'], formats: ['es'] },
    minify: false,
    rolldownOptions: {
      external: /^[^./]/,
      output: { preserveModules: true, preserveModulesRoot: '.', entryFileNames: '[name].js' },
    },
  },
  test: {
    include: ['tests/**/*.test.ts'],
    // `npm run test:apps` runs these, as they build or install a whole app.
    exclude: ['tests/playground/**', 'tests/package/git.test.ts'],
    globalSetup: 'tests/support/global-setup.ts',
    // Much of the time goes in waiting for browsers and installs, so even two cores keep two workers busy.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // These only end a test that hangs. None may be reached by a slow machine.
    expect: { poll: { timeout: 30_000 } },
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
