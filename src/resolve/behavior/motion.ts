import type { Motion, Phase } from '../../../builders/model/index.js';
import { didYouMean, quote, type Report } from '../../diagnostics.js';
import { pathOf } from '../../document/conform.js';
import type { AnimationEffect, AnimationPhase } from '../../document/types/motion.js';
import type { Setting } from '../context.js';

const EASINGS = [
  'linear',
  ...['quad', 'cubic', 'quart', 'quint', 'sine', 'expo', 'circ', 'elastic', 'back', 'bounce'].flatMap(
    (curve) => ['In', 'Out', 'InOut'].map((end) => curve + end),
  ),
];

/** A known easing name, or undefined with a warning. */
export function checkEasing(name: string | undefined, path: string, report: Report): string | undefined {
  if (name === undefined || EASINGS.includes(name)) return name;
  report.warn(
    'bad-value',
    path,
    `${quote(name)} is not an easing such as "linear" or "cubicOut", so it is skipped.${didYouMean(name, EASINGS)}`,
  );
  return undefined;
}

const BAR_EFFECTS: readonly AnimationEffect[] = ['growth', 'moveIn', 'highLight'];

export function resolveMotion({
  options,
  chart,
  report,
}: Pick<Setting, 'options' | 'chart' | 'report'>): Motion {
  const { enable, morph: mayMorph = true, params = {} } = options.animation ?? {};
  if (enable === false) return { morph: false };
  const pace = chart.pace?.(options);
  const morph = mayMorph && !pace;
  const phase = (given: AnimationPhase = {}, duration: number, easing = 'cubicOut'): Phase | undefined => {
    if (given.enable === false || given.effects?.[0] === 'none') return undefined;
    return {
      duration: given.duration ?? duration,
      easing: checkEasing(given.ease, pathOf(given, 'ease'), report) ?? easing,
      effect: given.effects?.find((effect) => (chart.effects ?? BAR_EFFECTS).includes(effect)),
      color: given.color,
    };
  };
  const update = (given: AnimationPhase | undefined, duration: number): Phase | undefined =>
    phase(given, pace?.duration ?? duration, pace?.easing);
  if (!enable) {
    if (Object.keys(params).length > 0)
      report.warn('not-applicable', pathOf(params), 'The phases run only when "animation.enable" is true.');
    return { appear: phase({}, 400), update: update({}, 400), morph };
  }
  const { loop } = params;
  const atmosphere = loop?.atmosphere;
  return {
    appear: phase(params.appear, 1000),
    update: update(params.update, 600),
    morph,
    loop:
      !loop || loop.enable === false
        ? undefined
        : {
            interval: loop.interval ?? 0,
            phase: loop.loop && phase(loop.loop, 1000),
            atmosphere: atmosphere && {
              effect: atmosphere.effect ?? 'ripple',
              easing: checkEasing(atmosphere.ease, pathOf(atmosphere, 'ease'), report) ?? 'linear',
              color: atmosphere.color,
            },
          },
  };
}

/** The effects of marks that lie round a centre. */
export const ROUND_EFFECTS: readonly AnimationEffect[] = ['radial', 'scale', 'growth', 'enlarge', 'relocate'];
