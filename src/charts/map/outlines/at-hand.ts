// The `browser` field of package.json puts on-demand.ts in the place of this file.
import { type Topologies, topologies } from './data.js';

/** Where the built-in maps come from. */
export interface Outlines {
  /** Nothing until they are loaded. */
  get(): Topologies | undefined;
  load?(): Promise<void>;
}

export const outlines: Outlines = { get: () => topologies };
