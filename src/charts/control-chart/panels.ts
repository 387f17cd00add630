import type {
  CartesianPanel,
  CurveAnnotation,
  LineSeries,
  TooltipLine,
} from '../../../builders/model/index.js';
import { READABLE, strengthen } from '../../../builders/shared/color.js';
import { paintAt } from '../../../builders/shared/series.js';
import { memoize } from '../../../builders/shared/utils.js';
import type { Options } from '../../document/types/options.js';
import { featureKeys } from '../../features/features.js';
import { numberFormatter } from '../../format/number.js';
import type { SeriesData } from '../../reshape/series-data.js';
import { positionsOf } from '../../resolve/cartesian/bands.js';
import { type AxisChart, cartesianPanels } from '../../resolve/cartesian/panels.js';
import type { Plot } from '../../resolve/cartesian/plot.js';
import type { ChartContext, VisibleFacet } from '../../resolve/context.js';
import { lineMark } from '../../resolve/marks/line.js';
import { scaleText } from '../../resolve/scales/axis-style.js';
import { tidy } from '../../resolve/scales/ticks.js';
import { NELSON_RULES } from '../../stats/xmr.js';
import { figureFormatter, toneColor } from '../common/change.js';
import { say } from '../common/say.js';
import { caption, currentLimit, earlierLimit } from './limit-lines.js';
import { type Phase, type Process, processOf, restartsOf } from './phases.js';

/** So many processes have room for their limits, side by side or in one panel. */
export const MOST_PROCESSES = 4;

const RULE_WORDS: [english: string, chinese: string][] = [
  ['Outside the limits', '超出控制限'],
  ['9 in a row on one side', '连续9点在同一侧'],
  ['6 in a row rising or falling', '连续6点递增或递减'],
  ['14 in a row up and down', '连续14点交替升降'],
  ['2 of 3 beyond 2σ', '3点中2点超出2σ'],
  ['4 of 5 beyond 1σ', '5点中4点超出1σ'],
  ['15 in a row within 1σ', '连续15点在1σ以内'],
  ['8 in a row beyond 1σ', '连续8点在1σ以外'],
];

const rulesIn = (bits: number): number[] => NELSON_RULES.filter((rule) => bits & (1 << (rule - 1)));

/** What sets the panel of values and the panel of ranges apart. */
interface Half {
  isRanges: boolean;
  linesOf(phase: Phase): { name: 'UCL' | 'mean' | 'LCL'; value: number }[];
  signalsOf(process: Process): Uint8Array;
}

const VALUES: Half = {
  isRanges: false,
  linesOf: ({ upper, mean, lower }) => [
    { name: 'mean', value: mean },
    { name: 'UCL', value: upper },
    { name: 'LCL', value: lower },
  ],
  signalsOf: ({ signals }) => signals,
};

const RANGES: Half = {
  isRanges: true,
  linesOf: ({ upperRange, meanRange }) => [
    { name: 'mean', value: meanRange },
    { name: 'UCL', value: upperRange },
  ],
  signalsOf: ({ rangeSignals }) => rangeSignals,
};

type Limit = ReturnType<Half['linesOf']>[number];

/** A limit's name and its value, which is no more exact than the noise makes worth reading. */
function wordLimit(
  { name, value }: Limit,
  { meanRange }: Phase,
  data: SeriesData,
  { language }: ChartContext,
): TooltipLine {
  const step = 10 ** (Math.floor(Math.log10(meanRange)) - 2);
  const isRough = step >= 1e4 && step * 1000 > Math.abs(value);
  const rounded = step > 0 ? tidy(Math.round(value / step) * step) : value;
  return {
    name: name === 'mean' ? say(language, 'Mean', '均值') : name,
    value: (isRough ? figureFormatter : numberFormatter)(data.measure!, language.locale)(rounded),
  };
}

function limitLines(
  half: Half,
  { phases }: Process,
  layer: number,
  plot: Plot,
  context: ChartContext,
): CurveAnnotation[] {
  if (plot.layers.length > MOST_PROCESSES) return [];
  // Labels beside many panels would leave them no width.
  const hasSide = context.grid.facets.columns <= 3;
  const isAlone = plot.layers.length === 1;
  const color = isAlone ? context.theme.textSecondary : plot.series[layer].color;
  const style = { ...scaleText(context), color: strengthen(color, context.theme.surfaceColor, READABLE) };
  return phases.flatMap((phase) => {
    const isCurrent = hasSide && phase === phases.at(-1);
    const xs = Array.from(positionsOf(Int32Array.of(phase.first, phase.last), plot));
    const limits = half.linesOf(phase);
    const words = limits.map((limit) => wordLimit(limit, phase, plot.layers[layer].data, context));
    const texts = words.map(({ name, value }) => `${name} ${value}`);
    const lines = limits.map(({ name, value }, i): CurveAnnotation => ({
      kind: 'curve',
      painter: isCurrent ? currentLimit : earlierLimit,
      path: '',
      xs,
      ys: [value, value].map(plot.y.locate),
      stroke: { color, width: 1, dash: name === 'mean' ? [] : [5, 3] },
      note: { text: texts[i], style },
    }));
    if (isCurrent || !isAlone) return lines;
    const [mean, upper, lower] = words.map(({ value }) => value);
    const wordings = [texts.join(' · '), `${mean} (${lower ?? 0} – ${upper})`, texts[0]];
    return [...lines, { ...lines[0], painter: caption(wordings, 'left') }];
  });
}

/** A signal is larger than its neighbours and has a ring, as well as a colour of its own. */
function markSignals(series: LineSeries, signals: Uint8Array, context: ChartContext): void {
  const { point } = series;
  const stroke = { color: context.theme.surfaceColor, width: 1, dash: [] };
  const size = series.count > 400 ? 4 : series.count > 100 ? 6 : 9;
  const signal = { ...point.base, visible: true, size, color: toneColor('bad', context), stroke };
  const base = context.options.pointStyle ? point.base : { ...point.base, size: 4 };
  const usual = (i: number) => (paintAt(point, i) === point.base ? base : paintAt(point, i));
  series.point = { base, at: (i) => (signals[i] ? signal : usual(i)) };
}

function halfChart(half: Half, processIn: (data: SeriesData) => Process): AxisChart {
  return {
    mark: lineMark({ denseFrom: 200 }),
    stacking: 'none',
    valueAxes(own, _, { report, language }) {
      if (own.log)
        report.warn(
          'not-applicable',
          'yAxis.log',
          'Control limits lie evenly about the mean, so the axis stays linear.',
        );
      const title = { ...own.title, titleText: say(language, 'Moving range', '移动极差') };
      const ranges = { zero: true, min: undefined, max: undefined, title };
      return [{ ...own, log: false, ...(half.isRanges && ranges) }, {}];
    },
    adjust: (layers, _, context) =>
      layers.map((layer) => {
        const process = processIn(layer.data);
        const moreLines = (i: number): TooltipLine[] => {
          const category = layer.data.categories[i];
          const phase = process.phases.find(({ first, last }) => category >= first && category <= last);
          const signals = rulesIn(half.signalsOf(process)[i]).map((rule) => ({
            name: say(context.language, `Signal, rule ${rule}`, `信号，准则${rule}`),
            value: say(context.language, ...RULE_WORDS[rule - 1]),
          }));
          const limits =
            phase && half.linesOf(phase).map((limit) => wordLimit(limit, phase, layer.data, context));
          return [...signals, ...(limits ?? [])];
        };
        const reach = process.phases.flatMap(half.linesOf).map(({ value }) => value);
        return { ...layer, reach, marks: { moreLines } };
      }),
    finish(plot, context) {
      let found = 0;
      const lines = plot.layers.flatMap(({ data }, layer) => {
        const process = processIn(data);
        const signals = half.signalsOf(process);
        found = signals.reduce((bits, own) => bits | own, found);
        markSignals(plot.series[layer] as LineSeries, signals, context);
        return limitLines(half, process, layer, plot, context);
      });
      if (!found || half.isRanges) return lines;
      const rules = rulesIn(found);
      const text = say(
        context.language,
        `● Signal: Nelson rule${rules.length > 1 ? 's' : ''} ${rules.join(', ')}`,
        `● 信号：尼尔森准则${rules.join('、')}`,
      );
      const note = { text, style: { ...scaleText(context), color: toneColor('bad', context) } };
      const current = lines.findLast(({ painter }) => painter === currentLimit);
      if (!current) return lines;
      return [...lines, { ...current, painter: caption([text, text.split(/[:：]/)[0]], 'right'), note }];
    },
  };
}

/** Annotations speak of the values, and would only stretch the axis of the ranges. */
const withoutAnnotations = (options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([key]) => !featureKeys.annotations.includes(key)));

export function controlPanels(context: ChartContext): CartesianPanel[] {
  const { reshaped, report } = context;
  const connect = context.options.missing === 'connect' && context.features.queries?.connect;
  const restarts = memoize((keys: number[]) => restartsOf(keys, context));
  const processes = new Map<SeriesData, Process>();
  const processIn = (data: SeriesData): Process => processes.get(data)!;
  const facets = context.facets.map((facet): VisibleFacet => {
    const series = facet.series.map((given) => {
      const data = connect ? connect(given) : given;
      const process = processOf(data, restarts(reshaped.categories.get(facet.group)!), context);
      const drawn = facet.group.row === 0 ? data : { ...data, values: process.ranges };
      processes.set(drawn, process);
      return drawn;
    });
    return { ...facet, series };
  });

  const [ofValues, ofRanges] = [0, 1].map((row) => facets.filter(({ group }) => group.row === row));
  if (ofValues.flatMap(({ series }) => series).some((data) => processIn(data).phases.length === 0)) {
    const message =
      'Control limits need two or more values in order, and about 20 to be trusted. A series here has fewer, so it has no limits. Give it rows along a dimension of time.';
    report.warn('unsuitable-data', 'dataset', message);
  }
  if (ofValues.some(({ series }) => series.length > MOST_PROCESSES)) {
    const problem = `A control chart has room for the limits of ${MOST_PROCESSES} series, and this one has more, so they are only in the tooltip.`;
    report.warn('unsuitable-data', 'dimensions', `${problem} Pick one with "filter" or "page".`);
  }
  // The gaps are closed already, and the processes know their series as they are now.
  const options = { ...context.options, missing: connect ? undefined : context.options.missing };
  const values = cartesianPanels(halfChart(VALUES, processIn), { ...context, facets: ofValues, options });
  const ranges = cartesianPanels(halfChart(RANGES, processIn), {
    ...context,
    facets: ofRanges,
    options: withoutAnnotations(options),
  });
  // Panels that hold the same axis label it once.
  return [
    ...values,
    ...ranges.map((panel, i) => ({ ...panel, frame: { ...panel.frame, x: values[i].frame.x } })),
  ];
}
