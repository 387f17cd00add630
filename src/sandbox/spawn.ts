import type { Endpoint } from 'comlink';
import { nodeEndpoint, workerThreads } from './node-threads.js';

export interface Thread {
  endpoint: Endpoint;
  /** Lets a Node process end while the thread lives. */
  unref(): void;
  terminate(): void;
}

/** The worker is one script with no imports, so bundlers need only copy it, as they would an image. */
function workerUrl(): URL {
  const url = new URL('./worker.generated.js', import.meta.url);
  // Before version 8, Vite's dev server moves this module to its cache and leaves the worker behind.
  return new URL(url.href.replace('/node_modules/.vite/deps/', '/node_modules/chartfold/dist/src/sandbox/'));
}

export function spawnWorker(onCrash: (reason: string) => void): Thread {
  const threads = workerThreads();
  // Electron's pages have both kinds, and only the Web Worker works there.
  if (typeof Worker === 'function') return spawnWebWorker(onCrash);
  if (!threads) throw new Error('this runtime has neither Web Workers nor worker_threads');

  // The parent's flags and preloads are not meant for the worker, and some (--input-type) would stop it.
  const worker = new threads.Worker(workerUrl(), { execArgv: [], env: {} });
  worker.on('error', (error) => onCrash(String(error)));
  worker.on('exit', (code) => onCrash(`the worker ended with code ${code}`));
  return {
    endpoint: nodeEndpoint(worker),
    unref: () => worker.unref(),
    terminate: () => void worker.terminate(),
  };
}

function spawnWebWorker(onCrash: (reason: string) => void): Thread {
  const url = workerUrl();
  // A worker must have the page's origin, so a script on a CDN is reached through a local one.
  const isRemote = url.protocol.startsWith('http') && url.origin !== globalThis.origin;
  const relay = isRemote
    ? URL.createObjectURL(new Blob([`importScripts(${JSON.stringify(url)})`], { type: 'text/javascript' }))
    : undefined;
  const worker = relay ? new Worker(relay) : new Worker(url, { type: 'module' });
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    onCrash(event.message || `the worker could not be loaded from ${url.href.slice(0, 200)}`);
  });
  return {
    endpoint: worker,
    unref: () => (worker as { unref?(): void }).unref?.(),
    terminate() {
      worker.terminate();
      if (relay) URL.revokeObjectURL(relay);
    },
  };
}
