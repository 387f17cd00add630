import type { EChartsOption } from 'echarts';

/** Names that `echarts/charts`, `echarts/components` and `echarts/features` export. */
export interface EChartsParts {
  /** Such as `BarChart`. */
  charts: string[];
  /** Such as `GridComponent`. */
  components: string[];
  /** Such as `LabelLayout`. */
  features: string[];
}

type Node = Record<string, unknown>;

/** The keys, of an option or a series, whose component is named after them. */
// prettier-ignore
const COMPONENT_KEYS = [
  'aria', 'axisPointer', 'brush', 'calendar', 'dataset', 'dataZoom', 'geo', 'graphic', 'grid', 'legend', 'markArea',
  'markLine', 'markPoint', 'matrix', 'parallel', 'polar', 'radar', 'singleAxis', 'thumbnail', 'timeline', 'title',
  'toolbox', 'tooltip', 'visualMap',
];

const named = (key: string): string => key[0].toUpperCase() + key.slice(1);

/** What some objects hold under a key, which may be one object or a list. */
const under = (nodes: readonly Node[], key: string): Node[] =>
  nodes.flatMap((node) => (node[key] || []) as Node[]).filter(Boolean);

/**
 * The parts of ECharts that an option needs, for apps that import `echarts/core`. A renderer is needed as well.
 * It covers every frame of a race and every size's rules.
 */
export function echartsParts(option: EChartsOption): EChartsParts {
  const root = [option as Node];
  const options = [
    ...root,
    ...under(root, 'baseOption'),
    ...under(root, 'options'),
    ...under(under(root, 'media'), 'option'),
  ];
  const series = under(options, 'series');
  const axes = [...under(options, 'xAxis'), ...under(options, 'yAxis')];
  const has = (nodes: readonly Node[], key: string): boolean => nodes.some((node) => node[key]);
  const namesWhere = (needs: Record<string, boolean>): string[] =>
    Object.keys(needs).filter((name) => needs[name]);

  const components = new Set([
    ...COMPONENT_KEYS.filter((key) => has(options, key) || has(series, key)).map(named),
    ...namesWhere({ Grid: axes.length > 0, Transform: has(under(options, 'dataset'), 'transform') }),
  ]);
  return {
    charts: [...new Set(series.flatMap(({ type }) => (type ? `${named(String(type))}Chart` : [])))].sort(),
    components: [...components].map((name) => `${name}Component`).sort(),
    features: namesWhere({
      AxisBreak: has(axes, 'breaks'),
      // It also moves a pie's labels and their lines.
      LabelLayout: has(series, 'labelLayout') || has(series, 'labelLine'),
      LegacyGridContainLabel: has(under(options, 'grid'), 'containLabel'),
      ScatterJitter: has(axes, 'jitter'),
      UniversalTransition: has(series, 'universalTransition'),
    }),
  };
}
