import type { ChartModel } from '../builders/model/index.js';
import { quote, Report } from './diagnostics.js';
import { checkChartType } from './document/check.js';
import type { ChartType, VSeed } from './document/types/vseed.js';

export type SpecUpdate<Spec> = (spec: Spec, context: { vseed: VSeed; advancedVSeed: ChartModel }) => Spec;

/** Last steps that users add to one renderer's builds. */
export class SpecUpdates<Spec> {
  readonly #updates = new Set<{ chartType: string; update: SpecUpdate<Spec> }>();

  add(chartType: ChartType, update: SpecUpdate<Spec>): () => void {
    const report = new Report();
    if (typeof update !== 'function')
      report.fail('bad-value', 'updateSpec', `${quote(update)} is not a function from a spec to a spec.`);
    const entry = { chartType: checkChartType(chartType, report), update };
    this.#updates.add(entry);
    return () => void this.#updates.delete(entry);
  }

  apply(spec: Spec, vseed: VSeed, advancedVSeed: ChartModel): Spec {
    for (const { chartType, update } of this.#updates) {
      // A step that changes the spec in place may forget to return it.
      if (chartType === advancedVSeed.chartType) spec = update(spec, { vseed, advancedVSeed }) ?? spec;
    }
    return spec;
  }
}
