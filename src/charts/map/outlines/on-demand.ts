import type { Outlines } from './at-hand.js';
import type { Topologies } from './data.js';

let loaded: Topologies | undefined;

/** For a browser's bundle, in which the outlines are a chunk of their own. */
export const outlines: Outlines = {
  get: () => loaded,
  async load() {
    loaded = (await import('./data.js')).topologies;
  },
};
