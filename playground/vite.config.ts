import { defineConfig } from 'vite';
import { reportAssets } from '../scripts/report-assets.js';
import { writeSandboxWorker } from '../scripts/sandbox-worker.js';
import { libraryFromSource } from './plugins/library.js';
import { workOffline } from './plugins/offline.js';

export default defineConfig({
  base: './',
  plugins: [
    writeSandboxWorker(),
    { name: 'write-report-assets', buildStart: reportAssets().buildStart },
    libraryFromSource(),
    workOffline(),
  ],
  // VChart is one large chunk, loaded only on request.
  build: { chunkSizeWarningLimit: 3000 },
});
