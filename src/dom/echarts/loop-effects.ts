import { graphic } from 'echarts/core';
import type { Drawing } from '../../../builders/echarts/drawing.js';
import { easingOf } from '../../../builders/echarts/motion.js';
import { projector } from '../../../builders/layout/geometry.js';
import type { Motion, Phase, Series } from '../../../builders/model/index.js';
import { mix } from '../../../builders/shared/color.js';
import { GLOWS } from '../../../builders/shared/glows.js';
import { spotOf } from '../../../builders/shared/series.js';
import { contains, type Graphic, markGraphics, type ViewContext } from './context.js';
import { sectorOf } from './outlines.js';

export type Animator = ReturnType<Graphic['animate']>;

type Atmosphere = NonNullable<NonNullable<Motion['loop']>['atmosphere']>;

type Keys = Record<string, unknown>;

/** Which part of a graphic a pulse changes, from what, and to what. */
type Pulse = (shape: Graphic, phase: Phase) => [part: string, rest: Keys, peak: Keys] | undefined;

const pulses: Record<string, Pulse | undefined> = {
  highLight(shape, { color }) {
    const { fill } = (shape as Graphic & { style: Keys }).style;
    if (typeof fill !== 'string' || fill === 'none') return undefined;
    return ['style', { fill }, { fill: color ?? mix(fill, '#ffffff', 0.5) }];
  },
  enlarge(shape) {
    const r = sectorOf(shape)?.r;
    return r ? ['shape', { r }, { r: r + 10 }] : undefined;
  },
  relocate(shape) {
    const sector = sectorOf(shape);
    if (!sector) return undefined;
    const { cx, cy, startAngle, endAngle } = sector;
    const angle = (startAngle + endAngle) / 2;
    return ['shape', { cx, cy }, { cx: cx + 12 * Math.cos(angle), cy: cy + 12 * Math.sin(angle) }];
  },
};

/** Whether an effect passes over the marks as they stand; the others bring them in afresh. */
export const isPulse = ({ effect = '' }: Phase): boolean => effect in pulses;

/** Touches each category, or each slice, in turn. */
export function pulse(phase: Phase, view: ViewContext): Animator[] {
  const shapes = markGraphics(view).map(({ graphic: shape, mark: { panel, marks, index } }) => ({
    shape,
    turn:
      panel.kind === 'pie'
        ? panel.slices.findIndex((slice) => slice.marks === marks && slice.index === index)
        : ((marks as Series).categories?.[index] ?? index),
  }));
  const step = phase.duration / (shapes.reduce((most, { turn }) => Math.max(most, turn), 0) + 2);
  const easing = easingOf(phase.easing);
  return shapes.flatMap(({ shape, turn }) => {
    const [part, rest, peak] = pulses[phase.effect!]!(shape, phase) ?? [];
    if (!part || !rest || !peak) return [];
    return shape
      .animate(part)
      .delay(turn * step)
      .when(step, peak, easing)
      .when(step * 2, rest, easing)
      .start();
  });
}

/** A glow, without end, on the last mark of each series. */
export function glows({ effect, easing, color }: Atmosphere, { model, layout }: Drawing): Graphic[] {
  return model.panels.flatMap((panel) => {
    if (panel.kind !== 'cartesian') return [];
    const plot = layout.plotRect(panel);
    return panel.series.flatMap((series) => {
      const last = series.ends.findLastIndex((end) => !Number.isNaN(end));
      const center = projector(panel, plot)(spotOf(series, last, panel.horizontal));
      if (!contains(plot, center)) return [];
      const [first, middle, final] = GLOWS[effect].map(([r, opacity]) => ({
        shape: { r },
        style: { opacity },
      }));
      const glow = new graphic.Circle({
        shape: { cx: center.x, cy: center.y, ...first.shape },
        style: { fill: color ?? series.color, ...first.style },
        silent: true,
        // A layer of its own spares drawing the marks again in every frame.
        zlevel: 8,
      });
      for (const part of ['shape', 'style'] as const)
        (glow as Graphic)
          .animate(part, true)
          .when(900, middle[part])
          .when(1800, final[part])
          .start(easingOf(easing));
      return glow;
    });
  });
}
