import type { Endpoint } from 'comlink';
import { NOT_LOADED } from './messages.js';
import { nodeEndpoint, workerThreads } from './node-threads.js';
import { workerUrl } from './worker-url.js';

export interface Thread {
  endpoint: Endpoint;
  /** Lets a Node process end while the thread lives. */
  unref(): void;
  terminate(): void;
}

export async function spawnWorker(onCrash: (reason: string) => void): Promise<Thread> {
  // Electron's pages have both kinds, and only the Web Worker works there.
  if (typeof Worker === 'function') return spawnWebWorker(onCrash);
  const threads = await workerThreads();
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
  // A page that is opened from a file can start a blob only as a classic script.
  const worker = new Worker(relay ?? url, { type: relay || url.protocol === 'blob:' ? 'classic' : 'module' });
  worker.addEventListener('error', (event) => {
    event.preventDefault();
    onCrash(event.message || `${NOT_LOADED} from ${url.href.slice(0, 200)}`);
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
