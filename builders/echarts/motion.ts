import type { EChartsOption, SeriesOption } from 'echarts';
import type { ChartModel, Marks, Panel, Phase } from '../model/index.js';
import { marksOf } from '../shared/panels.js';
import type { Drawing } from './drawing.js';
import { MANY } from './series-builder.js';

const LONG_NAMES: Record<string, string> = {
  quad: 'quadratic',
  quart: 'quartic',
  quint: 'quintic',
  sine: 'sinusoidal',
  expo: 'exponential',
  circ: 'circular',
};

type Easing = EChartsOption['animationEasing'];

export const easingOf = (name: string): Easing =>
  name.replace(/^[a-z]+/, (curve) => LONG_NAMES[curve] ?? curve) as Easing;

export const isAnimated = ({ motion, panels }: ChartModel): boolean =>
  (motion.appear ?? motion.update) !== undefined &&
  panels.flatMap(marksOf).reduce((sum, { count }) => sum + count, 0) <= MANY;

/** Series types have timings of their own, so these go on each series as well as on the option. */
export function timings({ motion: { appear, update } }: ChartModel, count = 1): EChartsOption & SeriesOption {
  // `moveIn` brings the marks one after another.
  const delay = (phase: Phase | undefined) =>
    phase?.effect === 'moveIn' ? (index: number) => (index / count) * phase.duration * 0.6 : undefined;
  return {
    animationDuration: appear?.duration ?? 0,
    animationEasing: appear && easingOf(appear.easing),
    animationDelay: delay(appear),
    animationDurationUpdate: update?.duration ?? 0,
    animationEasingUpdate: update && easingOf(update.easing),
    animationDelayUpdate: delay(update),
  } as EChartsOption & SeriesOption;
}

/** ECharts morphs series that share a key. A series is keyed by its colour, and a pie by all of its slices'. */
function morphing(panel: Panel, runs: readonly Marks[]): Pick<SeriesOption, 'universalTransition'> {
  const keyOf = ({ colorIndex }: Marks): string => `${panel.row}.${panel.column} ${Math.max(colorIndex, 0)}`;
  const keys = [...new Set(runs.map(keyOf))];
  const isFirst = keys.length > 0 && marksOf(panel).find((marks) => keyOf(marks) === keys[0]) === runs[0];
  return isFirst
    ? { universalTransition: { enabled: true, seriesKey: keys.length > 1 ? keys : keys[0] } }
    : {};
}

/** How the ECharts series that draws some marks moves. */
export function seriesMotion({ model, option }: Drawing, panel: Panel, runs: readonly Marks[]): object {
  if (!option.animation) return {};
  return { ...timings(model, runs[0]?.count), ...(model.motion.morph && morphing(panel, runs)) };
}
