import type { ChartModel } from '../../builders/model/index.js';
import type { CreateView } from './view.js';

/** Each view is loaded when it is first shown, so a page of tables never loads ECharts. */
export async function loadView({ table }: ChartModel): Promise<CreateView> {
  if (table) return (await import('./table/view.js')).createTableView;
  return (await import('./echarts/view.js')).createEChartsView;
}
