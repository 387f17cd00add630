import type { EChartsOption } from 'echarts';
import { AriaComponent, GridComponent, LegendComponent, TooltipComponent } from 'echarts/components';
import { type ECharts, init, use } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { CanvasRenderer } from 'echarts/renderers';
import type { Size } from '../../../builders/shared/text.js';

type Loaders = Record<string, (() => Promise<unknown>) | undefined>;

/** By series type. The paths are written out, so that a bundler can make a chunk of each. */
const series: Loaders = {
  bar: () => import('echarts/lib/chart/bar'),
  boxplot: () => import('echarts/lib/chart/boxplot'),
  candlestick: () => import('echarts/lib/chart/candlestick'),
  chord: () => import('echarts/lib/chart/chord'),
  custom: () => import('echarts/lib/chart/custom'),
  effectScatter: () => import('echarts/lib/chart/effectScatter'),
  funnel: () => import('echarts/lib/chart/funnel'),
  gauge: () => import('echarts/lib/chart/gauge'),
  graph: () => import('echarts/lib/chart/graph'),
  heatmap: () => import('echarts/lib/chart/heatmap'),
  line: () => import('echarts/lib/chart/line'),
  lines: () => import('echarts/lib/chart/lines'),
  pictorialBar: () => import('echarts/lib/chart/pictorialBar'),
  pie: () => import('echarts/lib/chart/pie'),
  radar: () => import('echarts/lib/chart/radar'),
  sankey: () => import('echarts/lib/chart/sankey'),
  scatter: () => import('echarts/lib/chart/scatter'),
  sunburst: () => import('echarts/lib/chart/sunburst'),
  themeRiver: () => import('echarts/lib/chart/themeRiver'),
  tree: () => import('echarts/lib/chart/tree'),
  treemap: () => import('echarts/lib/chart/treemap'),
};

/** By the key, of the option or of a series, that needs them. Some are here for what `updateSpec` may add. */
const keys: Loaders = {
  brush: () => import('echarts/lib/component/brush'),
  calendar: () => import('echarts/lib/component/calendar'),
  dataset: () => import('echarts/lib/component/dataset'),
  dataZoom: () => import('echarts/lib/component/dataZoom'),
  graphic: () => import('echarts/lib/component/graphic'),
  markArea: () => import('echarts/lib/component/markArea'),
  markLine: () => import('echarts/lib/component/markLine'),
  markPoint: () => import('echarts/lib/component/markPoint'),
  matrix: () => import('echarts/lib/component/matrix'),
  polar: () => import('echarts/lib/component/polar'),
  singleAxis: () => import('echarts/lib/component/singleAxis'),
  timeline: () => import('echarts/lib/component/timeline'),
  title: () => import('echarts/lib/component/title'),
  toolbox: () => import('echarts/lib/component/toolbox'),
  visualMap: () => import('echarts/lib/component/visualMap'),
  universalTransition: async () => use((await import('./morph.js')).UniversalTransition),
};

const loaded = new Set<unknown>();

/** Registers the parts of ECharts that an option uses. */
export async function loadParts(option: EChartsOption): Promise<void> {
  const options = [option, option.baseOption ?? [], option.options ?? []].flat() as EChartsOption[];
  const allSeries = options.flatMap((one) => one.series ?? []);
  const needed = new Set([
    ...allSeries.map(({ type = '' }) => series[type]),
    ...[...options, ...allSeries].flatMap((part) => Object.keys(part).map((key) => keys[key])),
  ]);
  await Promise.all(
    [...needed].map(async (load) => {
      if (!load || loaded.has(load)) return;
      await load();
      loaded.add(load);
    }),
  );
}

/** What an instance copies from the registry when it is made. */
interface Registered {
  _scheduler?: Record<string, unknown>;
  _messageCenter?: { _$handlers?: object; on(type: string, handler: (event: unknown) => void): void };
}

const STAGES = ['_dataProcessorHandlers', '_visualHandlers', '_allHandlers'];
const partCounts = new WeakMap<ECharts, number>();

/**
 * An instance that knows every loaded part: the given one if possible, so that it can morph and keeps its handlers.
 * ECharts has no call that tells an instance of later parts, so it gets the lists of a fresh one.
 */
export function instanceIn(element: HTMLElement, size: Size, last: ECharts | undefined): ECharts {
  // Nearly every chart has these. Loaded apart, they would fall into dozens of small chunks that compress badly.
  use([CanvasRenderer, LabelLayout, AriaComponent, GridComponent, LegendComponent, TooltipComponent]);
  if (last && partCounts.get(last) !== loaded.size && !catchUp(last)) last.dispose();
  const instance = last && !last.isDisposed() ? last : init(element, null, { ...size });
  partCounts.set(instance, loaded.size);
  return instance;
}

/** False if this release of ECharts keeps its lists elsewhere. */
function catchUp(instance: ECharts): boolean {
  const fresh = init(document.createElement('div'), null, { width: 1, height: 1 });
  const [own, current] = [instance, fresh] as unknown as Registered[];
  const [stages, events] = [current._scheduler, current._messageCenter?._$handlers];
  fresh.dispose();
  if (!events || !STAGES.every((key) => Array.isArray(stages?.[key]))) return false;
  for (const key of STAGES) own._scheduler![key] = stages![key];
  const center = own._messageCenter!;
  for (const type of Object.keys(events))
    if (!(type in center._$handlers!)) center.on(type, (event) => instance.trigger(type, event as never));
  return true;
}
