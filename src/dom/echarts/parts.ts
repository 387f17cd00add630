import type { EChartsOption } from 'echarts';
import { GridComponent, LegendComponent, TooltipComponent } from 'echarts/components';
import { type ECharts, init, use, version } from 'echarts/core';
import { LabelLayout } from 'echarts/features';
import { CanvasRenderer } from 'echarts/renderers';
import type { Size } from '../../../builders/shared/text.js';
import { echartsParts } from '../../echarts-parts.js';
import { requireEChartsVersion } from '../../echarts-version.js';
import { hasCanvas } from '../nodes.js';
import { catchUp } from './internals.js';

/**
 * By the names that `echartsParts` gives. The paths are written out, so that a bundler can make a chunk of each.
 * Some are here for what `updateSpec` may add.
 */
const loaders: Record<string, (() => Promise<unknown>) | undefined> = {
  BarChart: () => import('echarts/lib/chart/bar'),
  BoxplotChart: () => import('echarts/lib/chart/boxplot'),
  CandlestickChart: () => import('echarts/lib/chart/candlestick'),
  CustomChart: () => import('echarts/lib/chart/custom'),
  EffectScatterChart: () => import('echarts/lib/chart/effectScatter'),
  FunnelChart: () => import('echarts/lib/chart/funnel'),
  GaugeChart: () => import('echarts/lib/chart/gauge'),
  GraphChart: () => import('echarts/lib/chart/graph'),
  HeatmapChart: () => import('echarts/lib/chart/heatmap'),
  LineChart: () => import('echarts/lib/chart/line'),
  LinesChart: () => import('echarts/lib/chart/lines'),
  PictorialBarChart: () => import('echarts/lib/chart/pictorialBar'),
  PieChart: () => import('echarts/lib/chart/pie'),
  RadarChart: () => import('echarts/lib/chart/radar'),
  SankeyChart: () => import('echarts/lib/chart/sankey'),
  ScatterChart: () => import('echarts/lib/chart/scatter'),
  SunburstChart: () => import('echarts/lib/chart/sunburst'),
  ThemeRiverChart: () => import('echarts/lib/chart/themeRiver'),
  TreeChart: () => import('echarts/lib/chart/tree'),
  TreemapChart: () => import('echarts/lib/chart/treemap'),
  AriaComponent: () => import('echarts/lib/component/aria'),
  BrushComponent: () => import('echarts/lib/component/brush'),
  CalendarComponent: () => import('echarts/lib/component/calendar'),
  DatasetComponent: () => import('echarts/lib/component/dataset'),
  DataZoomComponent: () => import('echarts/lib/component/dataZoom'),
  GraphicComponent: () => import('echarts/lib/component/graphic'),
  MarkAreaComponent: () => import('echarts/lib/component/markArea'),
  MarkLineComponent: () => import('echarts/lib/component/markLine'),
  MarkPointComponent: () => import('echarts/lib/component/markPoint'),
  MatrixComponent: async () => use((await import('./matrix.js')).matrix),
  PolarComponent: () => import('echarts/lib/component/polar'),
  SingleAxisComponent: () => import('echarts/lib/component/singleAxis'),
  TimelineComponent: () => import('echarts/lib/component/timeline'),
  TitleComponent: () => import('echarts/lib/component/title'),
  ToolboxComponent: () => import('echarts/lib/component/toolbox'),
  VisualMapComponent: () => import('echarts/lib/component/visualMap'),
  UniversalTransition: async () => use((await import('./morph.js')).UniversalTransition),
};

const loaded = new Set<string>();

/** Registers the parts of ECharts that an option uses. */
export async function loadParts(option: EChartsOption): Promise<void> {
  requireEChartsVersion(version);
  if (!hasCanvas()) (await import('./without-canvas.js')).drawWithoutCanvas();
  const names = Object.values(echartsParts(option)).flat() as string[];
  await Promise.all(
    names.map(async (name) => {
      const load = loaders[name];
      if (!load || loaded.has(name)) return;
      await load();
      loaded.add(name);
    }),
  );
}

const partCounts = new WeakMap<ECharts, number>();

/** An instance that knows every loaded part: the given one if possible, so that it can morph and keeps its handlers. */
export function instanceIn(
  element: HTMLElement,
  size: Size,
  last: ECharts | undefined,
  renderer: 'canvas' | 'svg' = hasCanvas() ? 'canvas' : 'svg',
): ECharts {
  // Nearly every chart has these. Loaded apart, they would fall into dozens of small chunks that compress badly.
  use([CanvasRenderer, LabelLayout, GridComponent, LegendComponent, TooltipComponent]);
  if (last && partCounts.get(last) !== loaded.size && !catchUp(last, renderer)) last.dispose();
  const instance = last && !last.isDisposed() ? last : init(element, null, { ...size, renderer });
  partCounts.set(instance, loaded.size);
  return instance;
}
