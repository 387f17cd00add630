import type { EChartsOption } from 'echarts';
import { freeze } from '../builders/echarts/freeze/index.js';
import { drawECharts } from '../builders/echarts/index.js';
import type { BuildContext, Canvas } from '../builders/layout/canvas.js';
import type { ChartModel } from '../builders/model/index.js';
import { BaseBuilder } from './builder.js';
import type { Report } from './diagnostics.js';
import type { AnyVSeed, ChartType, VSeed } from './document/types/vseed.js';
import { type SpecUpdate, SpecUpdates } from './spec-updates.js';

export const echartsUpdates = new SpecUpdates<EChartsOption>();

/** Turns a document into an ECharts option. */
export class Builder extends BaseBuilder<EChartsOption> {
  static from(vseed: VSeed | AnyVSeed): Builder {
    return new Builder(vseed);
  }

  protected render(model: ChartModel, context: BuildContext): EChartsOption {
    return echartsUpdates.apply(drawECharts(model, context).option, this.vseed, model);
  }

  protected override serialize(option: EChartsOption, canvas: Canvas, report: Report): EChartsOption {
    return freeze(option, {
      canvas,
      lose: (severity, path, message) => report.add({ severity, code: 'not-serializable', path, message }),
    });
  }
}

/** Adds a last step to every build of a chart type. Returns a function that takes it away again. */
export function updateSpec(chartType: ChartType, update: SpecUpdate<EChartsOption>): () => void {
  return echartsUpdates.add(chartType, update);
}
