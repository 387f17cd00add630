import type { ChartModel } from '../../builders/model/index.js';
import type { CreateView } from './view.js';

/** The views that some kinds of panel have to themselves. Each is loaded when it is first shown. */
const ownViews: Record<string, (() => Promise<CreateView>) | undefined> = {};

export async function loadView({ panels, table }: ChartModel): Promise<CreateView> {
  if (table) return (await import('./table/view.js')).createTableView;
  return ownViews[panels[0]?.kind]?.() ?? (await import('./echarts/view.js')).createEChartsView;
}
