import type { EChartsOption, SeriesOption } from 'echarts';
import { type ECharts, graphic, helper } from 'echarts/core';
import type { Drawing } from '../../../builders/echarts/drawing.js';
import { MANY } from '../../../builders/echarts/series-builder.js';
import { easingOf } from '../../../builders/echarts/motion.js';
import { clamp } from '../../../builders/layout/canvas.js';
import { projector } from '../../../builders/layout/geometry.js';
import type { LinearAxis, Motion, Phase, Series } from '../../../builders/model/index.js';
import { mix } from '../../../builders/shared/color.js';
import { GLOWS } from '../../../builders/shared/glows.js';
import { spotOf } from '../../../builders/shared/series.js';
import { markCount, marksOf } from '../../../builders/shared/panels.js';
import { isEntries } from '../../document/conform.js';
import { type Board, contains, type Graphic, markGraphics } from './board.js';
import { sectorOf } from './hits.js';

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
export function pulse(phase: Phase, board: Board): Animator[] {
  const shapes = markGraphics(board).map(({ graphic: shape, mark: { panel, marks, index } }) => ({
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

/** The option with its lines and points lying on the baseline, which `growth` raises them from. */
export function flattened(option: EChartsOption, drawing: Drawing): EChartsOption | undefined {
  const rises = ({ type }: SeriesOption): boolean => type === 'line' || type === 'scatter';
  const all = [option.series ?? []].flat();
  // Very many marks are not animated.
  if (markCount(drawing.model) > MANY) return undefined;
  if (!all.some(rises) || drawing.model.panels.some(({ kind }) => kind !== 'cartesian')) return undefined;
  const series = all.map((one, seriesIndex) => {
    const data = (one.data as unknown[]).map((item, dataIndex) => {
      const { panel, marks } = drawing.markAt(seriesIndex, dataIndex) ?? {};
      if (panel?.kind !== 'cartesian' || one.type === 'custom') return item;
      const { min, max } = (((marks as Series).secondary && panel.frame.y2) ||
        panel.frame[panel.horizontal ? 'x' : 'y']) as LinearAxis;
      const lower = (value: unknown): unknown =>
        Array.isArray(value)
          ? value.with(Number(!panel.horizontal), lower(value[Number(!panel.horizontal)]))
          : value === null
            ? null
            : clamp(0, min, max);
      return isEntries(item) ? { ...item, value: lower(item.value) } : lower(item);
    });
    return { ...one, data } as SeriesOption;
  });
  return { ...option, series, animation: false };
}

/** Ends the fading and sliding of the labels that are not to be animated. */
export function stillLabels(board: Board): void {
  if (!board.drawing.model.panels.flatMap(marksOf).some(({ labels }) => labels?.animate === false)) return;
  for (const { graphic: shape, mark } of markGraphics(board)) {
    if (mark.marks.labels?.animate !== false) continue;
    for (const part of [shape.getTextContent(), shape.getTextGuideLine()])
      part?.stopAnimation(undefined, true);
  }
}

/** Ends the animations of custom series. ECharts lets those run on over a new drawing, to the old one's colours and places. */
export function finishSketches(instance: ECharts, drawn: EChartsOption): void {
  const { animation, storage } = instance.getZr();
  if (animation.isFinished()) return;
  const series = [drawn.series ?? []].flat();
  const isSketched = (part: Graphic | undefined): boolean => {
    const place = part && helper.getECData(part).seriesIndex;
    return place === undefined
      ? !!part && isSketched(part.__hostTarget ?? part.parent)
      : series[place]?.type === 'custom';
  };
  // A text is drawn as its lines, and it is their parent that moves.
  for (const shape of storage.getDisplayList(true).filter(isSketched))
    for (const part of [shape, shape.parent]) part?.stopAnimation(undefined, true);
}
