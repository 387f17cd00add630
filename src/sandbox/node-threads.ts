import type { Endpoint } from 'comlink';
import adapter from 'comlink/dist/esm/node-adapter.mjs';
import type * as WorkerThreads from 'node:worker_threads';

/** Asked for at run time, because a plain import would make browser bundlers look for it. */
export async function workerThreads(): Promise<typeof WorkerThreads | undefined> {
  const { process } = globalThis;
  // In pieces, as a bundler would follow a constant.
  const name = ['node', 'worker_threads'].join(':');
  if (process?.getBuiltinModule) return process.getBuiltinModule('node:worker_threads');
  // Node 21 to 22.2 lack that call.
  return process?.versions?.node ? import(/* webpackIgnore: true */ /* @vite-ignore */ name) : undefined;
}

export const nodeEndpoint: (port: WorkerThreads.Worker | WorkerThreads.MessagePort) => Endpoint = adapter;
