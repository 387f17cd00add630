import type { ChartDefinition } from '../definition.js';
import { mapWith } from './definition.js';
import { topologies } from './outlines/data.js';

/** For those who load the map by itself, and so want its outlines: `mount` and `chartfold/lean`. */
export const map: ChartDefinition = /* @__PURE__ */ mapWith({ get: () => topologies });
