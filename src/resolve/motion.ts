import type { Motion, Phase } from '../../builders/model/index.js';
import { didYouMean, quote, type Report } from '../diagnostics.js';
import type { ChartTypeSpec } from '../document/chart-types.js';
import { pathOf } from '../document/conform.js';
import type { AnimationEffect, AnimationPhase } from '../document/types/motion.js';
import { intervalOf } from './player.js';
import type { Setting } from './setting.js';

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

function effectsOf({ family, mark }: ChartTypeSpec): AnimationEffect[] {
  if (family === 'pie' || family === 'polar') return ['radial', 'scale', 'growth', 'enlarge', 'relocate'];
  if (mark === 'point') return ['growth', 'scale'];
  return mark === 'line' || mark === 'area' ? ['load', 'growth'] : ['growth', 'moveIn', 'highLight'];
}

export function resolveMotion({
  options,
  spec,
  report,
}: Pick<Setting, 'options' | 'spec' | 'report'>): Motion {
  const { enable, morph: mayMorph = true, params = {} } = options.animation ?? {};
  if (enable === false) return { morph: false };
  const morph = mayMorph && !spec.race;
  // Points and lines move without a halt. Bars and slices come to rest in each frame, so that it can be read.
  const pace = spec.race && intervalOf({ options });
  const phase = (given: AnimationPhase = {}, duration: number, easing = 'cubicOut'): Phase | undefined => {
    if (given.enable === false || given.effects?.[0] === 'none') return undefined;
    return {
      duration: given.duration ?? duration,
      easing: checkEasing(given.ease, pathOf(given, 'ease'), report) ?? easing,
      effect: given.effects?.find((effect) => effectsOf(spec).includes(effect)),
      color: given.color,
    };
  };
  const update = (given: AnimationPhase | undefined, duration: number): Phase | undefined =>
    !pace
      ? phase(given, duration)
      : spec.mark === 'bar'
        ? phase(given, pace * 0.75, 'quadInOut')
        : phase(given, pace, 'linear');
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
