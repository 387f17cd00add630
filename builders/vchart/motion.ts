import type { ChartModel, Panel, Phase } from '../model/index.js';
import { marksOf } from '../shared/panels.js';
import type { Drawing, Part } from './drawing.js';
import { MANY } from './series-builder.js';

export const isAnimated = ({ motion, panels }: ChartModel): boolean =>
  (motion.appear ?? motion.update ?? motion.loop) !== undefined &&
  panels.flatMap(marksOf).reduce((sum, { count }) => sum + count, 0) <= MANY;

const timingOf = (phase: Phase | undefined): Part | false =>
  phase !== undefined && { duration: phase.duration, easing: phase.easing };

/** How a VChart series of some type moves. */
export function seriesMotion(_type: string, _panel: Panel, { model, spec }: Drawing): Part {
  if (!spec.animation) return { animation: false };
  const { appear, update, morph } = model.motion;
  return {
    animationAppear: timingOf(appear),
    animationEnter: timingOf(update),
    animationUpdate: timingOf(update),
    animationExit: timingOf(update),
    morph: { enable: morph },
  };
}

/** Labels and notes stand where their marks end up, so they wait for them. */
export function fadeInAfterMarks({ model: { motion, player }, spec }: Drawing): Part {
  if (!spec.animation || !motion.appear) return {};
  return {
    animation: true,
    animationAppear: { type: 'fadeIn', delay: motion.appear.duration * 0.6, duration: 200 },
    ...(player && {
      animationUpdate: motion.update && {
        type: 'update',
        ...timingOf(motion.update),
        options: { excludeChannels: ['text'] },
      },
    }),
  };
}
