import type { DrawChart } from '../../builders/echarts/chart.js';
import { loaders, tableTypes } from '../charts/generated/loaders.js';
import type { Options } from '../document/types/options.js';
import type { ChartType } from '../document/types/vseed.js';
import { featureKeys, type Features, keysSet } from '../features/features.js';
import { filterCode } from '../features/filter-code.js';
import type { Kit } from '../kit.js';
import type { CreateView } from './view.js';

/** What a view adds where a document asks for it. */
export interface Interactions {
  brush?: typeof import('./echarts/brush.js');
  zoom?: typeof import('./echarts/zoomer.js');
  loop?: typeof import('./echarts/loop.js');
  morph?: typeof import('./echarts/morph.js');
}

/** The features that options ask for. Filter code is always here, as it loads its sandbox by itself. */
const featureLoaders: { [Name in keyof typeof featureKeys]: () => Promise<Pick<Features, Name>> } = {
  annotations: () => import('../features/annotations/index.js'),
  statistics: () => import('../features/statistics/index.js'),
  customDistribution: () => import('../features/custom-distribution.js'),
};

/** The code for one document. */
export interface Modules {
  kit: Kit;
  draw: DrawChart;
  interactions: Interactions;
  pager?: typeof import('./pager.js');
}

/** Each view is loaded when it is first shown, so a page of tables never loads ECharts. */
export const loadView = async (isTable: boolean): Promise<CreateView> =>
  isTable
    ? (await import('./table/view.js')).createTableView
    : (await import('./echarts/view.js')).createEChartsView;

/**
 * Asks at once for all that a chart type and some options need. That leaves one more round trip, for the parts of
 * ECharts that the option turns out to use. `mayMorph`: a chart of another type is shown.
 */
export async function loadModules(
  chartType: ChartType,
  options: Options,
  mayMorph: boolean,
  hasQuery = false,
): Promise<Modules> {
  const isTable = tableTypes.includes(chartType);
  const where = <Loaded>(
    keys: readonly string[],
    load: () => Promise<Loaded>,
  ): Promise<Loaded> | undefined => (!isTable && keysSet(options, keys).length > 0 ? load() : undefined);
  const names = Object.keys(featureKeys) as (keyof typeof featureKeys)[];
  const [folder, drawing] = loaders[chartType]();
  const [definitions, { draw }, features, brush, zoom, loop, morph, pager] = await Promise.all([
    folder as Promise<Kit['charts']>,
    drawing,
    Promise.all([
      ...names.map((name) => where<Features>(featureKeys[name], featureLoaders[name])),
      hasQuery ? import('../query/index.js') : undefined,
    ]),
    where(['brush.enable'], () => import('./echarts/brush.js')),
    where(['zoom'], () => import('./echarts/zoomer.js')),
    where(['animation.params.loop'], () => import('./echarts/loop.js')),
    mayMorph && !isTable ? import('./echarts/morph.js') : undefined,
    options.page?.pager ? import('./pager.js') : undefined,
    loadView(isTable),
  ]);
  return {
    kit: {
      charts: { [chartType]: definitions[chartType] },
      features: Object.assign({ filterCode }, ...features),
    },
    draw,
    interactions: { brush, zoom, loop, morph },
    pager,
  };
}
