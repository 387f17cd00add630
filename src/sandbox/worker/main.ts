// The entry of worker.generated.js, which scripts/sandbox-worker.ts builds.
import { expose } from 'comlink';
import { nodeEndpoint, workerThreads } from '../node-threads.js';
import type { Sandbox } from '../types.js';
import { Engine } from './engine.js';

let engine: Engine | undefined;

/** WebAssembly memory never shrinks, so an engine that has grown large is let go, like a broken one. */
function release(): void {
  if (!engine?.isReusable) engine = undefined;
}

const sandbox: Sandbox = {
  async load(batches, maxMemoryBytes) {
    if (engine?.maxMemoryBytes === maxMemoryBytes) engine.reset();
    else engine = await Engine.start(maxMemoryBytes);
    const failure = engine.load(batches);
    if (failure) release();
    return failure;
  },
  run(job) {
    const outcome = engine!.run(job);
    release();
    return outcome;
  },
};

if ('postMessage' in globalThis) expose(sandbox);
// A port keeps its messages until someone listens.
else void workerThreads().then((threads) => expose(sandbox, nodeEndpoint(threads!.parentPort!)));
