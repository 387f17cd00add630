import { defineConfig } from 'vite';
import { libraryFromSource } from '../playground/plugins/library.js';
import { inProject, writeSandboxWorker } from '../scripts/sandbox-worker.js';
import { manualPages } from './build/plugin.js';

export default defineConfig({
  // Every address is relative, so the site works from any folder of any host.
  base: './',
  appType: 'mpa',
  plugins: [writeSandboxWorker(), libraryFromSource(), manualPages()],
  build: {
    rolldownOptions: { input: inProject('site/src/main.ts') },
    chunkSizeWarningLimit: 1000,
    reportCompressedSize: false,
  },
});
