import type { Endpoint } from 'comlink';
import adapter from 'comlink/dist/esm/node-adapter.mjs';
import type * as WorkerThreads from 'node:worker_threads';

/** Asked for at run time, because an import would make browser bundlers look for it. */
export function workerThreads(): typeof WorkerThreads | undefined {
  return globalThis.process?.getBuiltinModule?.('node:worker_threads');
}

export const nodeEndpoint: (port: WorkerThreads.Worker | WorkerThreads.MessagePort) => Endpoint = adapter;
