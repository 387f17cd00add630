import type { ChartDefinition } from '../definition.js';
import { mapWith } from './definition.js';
import { outlines } from './outlines/at-hand.js';

export const map: ChartDefinition = /* @__PURE__ */ mapWith(outlines);
