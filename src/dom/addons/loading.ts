import { listOfRows } from '../../data/dataset.js';
import type { Addon, Live } from '../addon.js';
import { Busy } from './busy.js';

/** The `loading` setting. */
export function attach(live: Live): Addon {
  const busy = new Busy(live);
  return {
    async compile(vseed, next, signal) {
      if (!live.settings.loading) {
        busy.end();
        return next(vseed);
      }
      busy.start();
      const hasRows = vseed?.dataset && listOfRows(vseed.dataset)?.length !== 0;
      const compiled = hasRows || live.settings.query ? await next(vseed) : undefined;
      if (compiled && !compiled.model.message) return compiled;
      if (!signal.aborted) busy.blank();
      return undefined;
    },
  };
}
