import { listOf } from '../../builders/shared/utils.js';
import { type Entries, isEntries } from './conform.js';
import type { Options } from './types/options.js';

/** Later entries of these win mark by mark, so a theme's entries go before the document's. */
const STYLE_LISTS = [
  'barStyle',
  'pointStyle',
  'lineStyle',
  'areaStyle',
  'boxPlotStyle',
  'outlierStyle',
  'bodyCellStyle',
];

/** Objects merge key by key, and defaults reach into each entry of a list; anything else is replaced. */
export function mergeBeneath<T>(defaults: T | undefined, own: T): T {
  if (!isEntries(defaults)) return own;
  if (Array.isArray(own)) return own.map((entry) => mergeBeneath(defaults, entry)) as T;
  if (!isEntries(own)) return own;
  const merged: Entries = { ...defaults, ...own };
  for (const key of Object.keys(own)) merged[key] = mergeBeneath(defaults[key], own[key]);
  return merged as T;
}

export function mergeOptions(defaults: Options | undefined, own: Options = {}): Options {
  if (!defaults) return own;
  const merged = mergeBeneath(defaults, own) as Entries;
  for (const key of STYLE_LISTS) {
    if (key in defaults && key in own)
      merged[key] = [defaults, own].flatMap((options) => listOf((options as Entries)[key]));
  }
  return merged;
}
