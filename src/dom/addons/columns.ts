import { readDataset } from '../../data/dataset.js';
import type { Source } from '../../data/source.js';
import { Report } from '../../diagnostics.js';
import type { VSeed } from '../../document/types/vseed.js';
import type { Live } from '../addon.js';
import { holds } from '../kept-rows.js';

/** A document's rows, to ask for their columns. Undefined where they are elsewhere, or have a mistake that the drawing will report. */
export function columnsOf({ compilation: { rows }, settings }: Live, vseed: VSeed): Source | undefined {
  if (settings.query) return undefined;
  try {
    return holds(rows, vseed.dataset) ? rows!.source : readDataset(vseed.dataset, new Report());
  } catch {
    return undefined;
  }
}
