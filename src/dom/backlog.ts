import type { VSeed } from '../document/types/vseed.js';
import { pendingCode } from '../sandbox/prepare.js';

/**
 * Holds the latest document back while an earlier one's filter code runs. If each update stopped the code of the one
 * before, a chart whose updates come faster than its filters would never be drawn.
 */
export class Backlog {
  /** The code of the document that is on its way to the screen; empty when it has none, or is there. */
  #code = '';
  /** A run has been stopped or waited for since the chart was last up to date. */
  #isBehind = false;
  #waiting: VSeed | undefined;

  /** Whether a document has to wait. If it need not, it takes the place of the one on its way. */
  holds(vseed: VSeed): boolean {
    const code = pendingCode(vseed);
    const competes = code !== '' && this.#code !== '';
    // Other code may be the repair of an endless loop, so the first such update does not wait.
    const waits = competes && (code === this.#code || this.#isBehind);
    this.#isBehind = competes;
    this.#waiting = waits ? { ...vseed } : undefined;
    if (!waits) this.#code = code;
    return waits;
  }

  /** Called after each drawing. Gives the document whose turn it is. */
  next(): VSeed | undefined {
    const vseed = this.#waiting;
    this.#waiting = undefined;
    this.#code = pendingCode(vseed);
    return vseed;
  }
}
