import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Adds the service worker to a build, with the list of files that it keeps. */
export function workOffline(): Plugin {
  return {
    name: 'work-offline',
    enforce: 'post',
    generateBundle(_, bundle) {
      const files = ['./', ...Object.keys(bundle).sort()];
      // The names hold hashes of the content.
      const version = createHash('sha256').update(files.join()).digest('hex').slice(0, 12);
      const worker = readFileSync(new URL('../src/service-worker.js', import.meta.url), 'utf8');
      const source = `const BUILD = ${JSON.stringify({ version, files })};\n${worker}`;
      this.emitFile({ type: 'asset', fileName: 'service-worker.js', source });
    },
  };
}
