import type { ChartModel, Panel, Phase } from '../model/index.js';
import { marksOf } from '../shared/panels.js';
import type { Drawing, Part, Row } from './drawing.js';
import { loopOf, presetOf } from './effects.js';
import { MANY } from './series-builder.js';

export const isAnimated = ({ motion, panels }: ChartModel): boolean =>
  (motion.appear ?? motion.update ?? motion.loop) !== undefined &&
  panels.flatMap(marksOf).reduce((sum, { count }) => sum + count, 0) <= MANY;

const timingOf = (phase: Phase | undefined): Part | false =>
  phase !== undefined && { duration: phase.duration, easing: phase.easing };

/** `moveIn` brings the marks one after another. */
function phaseOf(phase: Phase | undefined, panel: Panel): Part | false {
  if (phase?.effect !== 'moveIn') return timingOf(phase);
  const count = marksOf(panel)[0]?.count ?? 1;
  return { ...timingOf(phase), delay: (row?: Row) => ((row?.index ?? 0) / count) * phase.duration * 0.6 };
}

/** How a VChart series of some type moves. */
export function seriesMotion(type: string, panel: Panel, { model, spec }: Drawing): Part {
  if (!spec.animation) return { animation: false };
  const { appear, update, morph } = model.motion;
  return {
    animationAppear: appear ? { ...phaseOf(appear, panel), preset: presetOf(type, appear.effect) } : false,
    animationEnter: phaseOf(update, panel),
    animationUpdate: phaseOf(update, panel),
    animationExit: timingOf(update),
    animationNormal: model.player ? undefined : loopOf(type, panel, model.motion),
    morph: { enable: morph },
  };
}

/** Labels and notes stand where their marks end up, so they wait for them. */
export function fadeInAfterMarks({ model: { motion, panels }, spec }: Drawing): Part {
  if (!spec.animation) return {};
  const { appear, update } = motion;
  const isStill = panels.flatMap(marksOf).some(({ labels }) => labels?.animate === false);
  return {
    animation: true,
    animationAppear: appear ? { type: 'fadeIn', delay: appear.duration * 0.6, duration: 200 } : false,
    // They travel with the marks, and take their new text at once rather than on arrival.
    animationUpdate:
      update && !isStill
        ? [
            { type: 'update', ...timingOf(update), options: { excludeChannels: ['text'] } },
            { type: 'update', duration: 1, options: { excludeChannels: ['x', 'y'] } },
          ]
        : false,
  };
}
