import type { ISpec } from '@visactor/vchart';
import type { BuildContext } from '../builders/layout/canvas.js';
import type { ChartModel } from '../builders/model/index.js';
import { BaseBuilder, type BuildOptions } from './builder.js';
import { vchartDrawings } from './charts/generated/vchart.js';
import { ChartfoldError, quote } from './diagnostics.js';
import type { AnyVSeed, ChartType, VSeed } from './document/types/vseed.js';
import { fullKit } from './full-kit.js';
import { type SpecUpdate, SpecUpdates } from './spec-updates.js';

/** What `build()` gives. */
export type VChartSpec = ISpec;

const updates = new SpecUpdates<VChartSpec>();

/** Turns a document into a VChart spec, or a table into VTable's options. */
export class Builder extends BaseBuilder<VChartSpec> {
  constructor(vseed: VSeed | AnyVSeed) {
    super(vseed, fullKit);
  }

  /** The same as `new Builder(vseed)`. */
  static from(vseed: VSeed | AnyVSeed): Builder {
    return new Builder(vseed);
  }

  /** A VChart spec; for a table, VTable's options, whose type the caller names or lets be inferred. */
  override build<Spec = VChartSpec>(options?: BuildOptions): Spec {
    return super.build(options) as Spec;
  }

  protected render(model: ChartModel, context: BuildContext): VChartSpec {
    const draw = vchartDrawings[model.chartType as ChartType];
    if (!draw) {
      const message = `${quote(model.chartType)} cannot be drawn with VChart. Import Builder from "chartfold" to draw it with ECharts.`;
      throw new ChartfoldError([
        ...this.diagnostics,
        { severity: 'error', code: 'unsupported-type', path: 'chartType', message },
      ]);
    }
    return updates.apply(draw(model, context), this.vseed, model);
  }
}

/** Adds a last step to every build of a chart type. Returns a function that takes it away again. */
export function updateSpec(chartType: ChartType, update: SpecUpdate<VChartSpec>): () => void {
  return updates.add(chartType, update);
}
