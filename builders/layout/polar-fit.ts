import type { BandAxis, PolarPanel, Series, Tick } from '../model/index.js';
import { lineWidth } from '../shared/text.js';
import { spread } from '../shared/utils.js';
import { fitAxis } from './axis-fit.js';
import { overlaps, type Rect } from './canvas.js';
import type { ChartLayout } from './chart.js';
import { type Direction, fractionOf } from './geometry.js';
import { measureLabels, type PlacedLabel, withinLabelBudget } from './label-plan.js';
import { fitsSector } from './pie-fit.js';

export interface PolarFit {
  /** As a fraction of the radius that there is room for. */
  radius: number;
  /** The category names round the rim; absent when the panel is too small for them. */
  names?: { stride: number; maxWidth: number; gap: number };
  /** The ticks that get a label. Marks with labels of their own need none. */
  ticks: Tick[];
  labels: Map<Series, PlacedLabel[]>;
}

export function fitPolar(panel: PolarPanel, layout: ChartLayout): PolarFit {
  const { plot, canvas } = layout;
  const { angle, series } = panel;
  const font = angle.label!;
  const { width, height } = layout.tightPlot;
  const full = Math.min(width, height) / 2;
  const all = withinLabelBudget(series) ? series.flatMap(measureLabels) : [];
  const appearance = series[0]?.labels;
  const reach = Math.max(0, ...all.map(({ size }) => Math.max(size.width * 0.9, size.height)));
  const isWanted =
    appearance?.position !== 'inside' && (appearance?.requested || (all.length <= 14 && full > 90));
  const isOutside = all.length > 0 && isWanted && reach <= full * 0.35;
  const gap = 8 + (isOutside ? reach : 0);

  const widest = Math.max(...spread(angle.labels.length, 60).map((i) => lineWidth(angle.labels[i], font)));
  const maxWidth = Math.ceil(
    angle.sequential ? widest : Math.min(widest, Math.max(width * 0.2, width / 2 - full - gap)),
  );
  const named = Math.min(width / 2 - maxWidth - gap, height / 2 - font.fontSize - gap);
  const hasNames = named >= Math.max(24, full * 0.4);
  const radius = hasNames ? named : full - gap;
  const stride = hasNames ? strideRound(angle, radius + gap, maxWidth) : 1;

  const trueRadius = (radius / full) * (Math.min(plot.width, plot.height) / 2);
  const labels = new Map(
    series.map((one) => [
      one as Series,
      all.length === 0 ? [] : placeLabels(one, panel, trueRadius, isOutside),
    ]),
  );
  const isLabelled =
    all.length > 0 &&
    [...labels.values()].flat().length * (appearance?.requested ? Infinity : 4) >= all.length;
  // A few labels among many marks say less than a scale does.
  if (!isLabelled) labels.clear();
  const isTerse = panel.radius.ticks.every(({ text }) => lineWidth(text, font) < radius / 2);
  const ticks =
    isLabelled || radius < 50 || !isTerse
      ? []
      : fitAxis(panel.radius, 'y', radius, Infinity, canvas).ticks.filter(
          ({ at }) => at > panel.radius.min && at < panel.radius.max,
        );
  return {
    radius: radius / full,
    names: hasNames
      ? { stride, maxWidth: maxWidth < widest ? maxWidth : Math.ceil(widest * 1.2) + 4, gap }
      : undefined,
    ticks,
    labels,
  };
}

/** The least stride at which no name round the rim covers the next, the last and the first included. */
function strideRound({ labels, label: font, padded }: BandAxis, radius: number, maxWidth: number): number {
  const boxOf = (i: number): Rect => {
    const turn = (2 * Math.PI * (i + (padded ? 0.5 : 0))) / labels.length;
    const [x, y] = [Math.sin(turn), -Math.cos(turn)];
    const [width, height] = [Math.min(lineWidth(labels[i], font!), maxWidth) + 2, font!.fontSize];
    // A name near the top, the bottom or a side is centred there; elsewhere it leans outwards.
    const lead = (part: number): number => (Math.abs(part) < 0.3 ? 0.5 : Number(part < 0));
    return { x: x * radius - width * lead(x), y: y * radius - height * lead(y), width, height };
  };
  for (let stride = Math.ceil(labels.length / 120); ; stride++) {
    const boxes = Array.from({ length: Math.ceil(labels.length / stride) }, (_, i) => boxOf(i * stride));
    if (boxes.length < 2 || !boxes.some((box, i) => overlaps(box, boxes[(i + 1) % boxes.length])))
      return stride;
  }
}

const SIDES: Direction[] = ['top', 'right', 'bottom', 'left'];

function placeLabels(
  series: PolarPanel['series'][number],
  panel: PolarPanel,
  radius: number,
  isOutside: boolean,
): PlacedLabel[] {
  const turn = 360 / panel.angle.labels.length;
  const slots = 1 + Math.max(...panel.series.map((one) => (one.mark === 'bar' ? one.slot : 0)));
  return measureLabels(series).flatMap((label): PlacedLabel | [] => {
    const { index, size } = label;
    const degrees =
      turn * (series.categories[index] + (series.mark === 'bar' ? (series.slot + 0.5) / slots : 0));
    if (isOutside) return { ...label, side: SIDES[Math.round(degrees / 90) % 4] };
    if (series.mark === 'line')
      return series.labels!.requested ? { ...label, side: SIDES[(Math.round(degrees / 90) + 2) % 4] } : [];
    const [inner, outer] = [series.starts?.[index] ?? 0, series.ends[index]].map(
      (at) => fractionOf(panel.radius, at) * radius,
    );
    return !series.labels!.hideOverlap || fitsSector(size, degrees - 90, turn / slots, inner, outer)
      ? { ...label, side: 'inside' }
      : [];
  });
}
