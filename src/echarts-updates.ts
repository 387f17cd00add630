import type { EChartsOption } from 'echarts';
import type { ChartType } from './document/types/vseed.js';
import { type SpecUpdate, SpecUpdates } from './spec-updates.js';

export const echartsUpdates = new SpecUpdates<EChartsOption>();

/** Adds a last step to every build of a chart type. Returns a function that takes it away again. */
export function updateSpec(chartType: ChartType, update: SpecUpdate<EChartsOption>): () => void {
  return echartsUpdates.add(chartType, update);
}
