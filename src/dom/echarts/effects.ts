import type { EChartsOption, SeriesOption } from 'echarts';
import { type ECharts, helper } from 'echarts/core';
import type { Drawing } from '../../../builders/echarts/drawing.js';
import { MANY } from '../../../builders/echarts/series-builder.js';
import type { LinearAxis, Phase, Series } from '../../../builders/model/index.js';
import { markCount, marksOf } from '../../../builders/shared/panels.js';
import { clamp } from '../../../builders/shared/utils.js';
import { isEntries } from '../../document/conform.js';
import { type Graphic, markGraphics, type ViewContext } from './context.js';
import { hostOf } from './internals.js';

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
export function stillLabels(view: ViewContext): void {
  if (!view.drawing.model.panels.flatMap(marksOf).some(({ labels }) => labels?.animate === false)) return;
  for (const { graphic: shape, mark } of markGraphics(view)) {
    if (mark.marks.labels?.animate !== false) continue;
    for (const part of [shape.getTextContent(), shape.getTextGuideLine()])
      part?.stopAnimation(undefined, true);
  }
}

/** Ends the animations of custom series. ECharts lets those run on over a new drawing, to the old one's colours and places. */
export function finishCustomSeries(instance: ECharts, drawn: EChartsOption): void {
  const { animation, storage } = instance.getZr();
  if (animation.isFinished()) return;
  const series = [drawn.series ?? []].flat();
  const isCustom = (part: Graphic | undefined): boolean => {
    const place = part && helper.getECData(part).seriesIndex;
    return place === undefined
      ? !!part && isCustom(hostOf(part) ?? part.parent)
      : series[place]?.type === 'custom';
  };
  // A text is drawn as its lines, and it is their parent that moves.
  for (const shape of storage.getDisplayList(true).filter(isCustom))
    for (const part of [shape, shape.parent]) part?.stopAnimation(undefined, true);
}

/** How long a phase takes, with the last mark's wait and a frame or two to spare. */
export const durationOf = (phase: Phase | undefined): number =>
  phase ? phase.duration * (phase.effect === 'moveIn' ? 1.6 : 1) + 50 : 0;
