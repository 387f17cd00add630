import type { EChartsOption, SeriesOption } from 'echarts';
import type { ChartModel, Marks, Panel, Phase } from '../model/index.js';
import { markCount, marksOf } from '../shared/panels.js';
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

export const isAnimated = (model: ChartModel): boolean =>
  (model.motion.appear ?? model.motion.update) !== undefined && markCount(model) <= MANY;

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

/** The first marks of each colour in a panel. */
const leaders = new WeakMap<Panel, Map<number, Marks>>();

/**
 * ECharts morphs series that share a key, so a series is keyed by its first colour. A list of keys would
 * suit a pie better, but ECharts throws when the last option lacked one of them.
 */
function morphing(panel: Panel, [first]: readonly Marks[]): Pick<SeriesOption, 'universalTransition'> {
  const colorOf = ({ colorIndex }: Marks): number => Math.max(colorIndex, 0);
  if (!leaders.has(panel))
    leaders.set(
      panel,
      new Map(
        marksOf(panel)
          .map((marks) => [colorOf(marks), marks] as const)
          .reverse(),
      ),
    );
  if (!first || leaders.get(panel)!.get(colorOf(first)) !== first) return {};
  return {
    universalTransition: { enabled: true, seriesKey: `${panel.row}.${panel.column} ${colorOf(first)}` },
  };
}

/** How the ECharts series that draws some marks moves. */
export function seriesMotion({ model, option }: Drawing, panel: Panel, runs: readonly Marks[]): object {
  if (!option.animation) return {};
  return Object.assign(timings(model, runs[0]?.count), model.motion.morph && morphing(panel, runs));
}
