import type { PolarPanel, Series, Tick } from '../model/index.js';
import { fitAxis } from './axis-fit.js';
import { atLeast, type Canvas } from './canvas.js';
import { type Direction, fractionOf } from './geometry.js';
import { measureLabels, type PlacedLabel, withinLabelBudget } from './label-plan.js';
import { fitsSector } from './pie-fit.js';
import { lineWidth, type Size, spread } from '../shared/text.js';

export interface PolarFit {
  /** As a fraction of the radius that there is room for. */
  radius: number;
  /** The category names round the rim; absent when the panel is too small for them. */
  names?: { stride: number; maxWidth: number; gap: number };
  /** The ticks that get a label. Marks with labels of their own need none. */
  ticks: Tick[];
  labels: Map<Series, PlacedLabel[]>;
}

export function fitPolar(panel: PolarPanel, plot: Size, canvas: Canvas): PolarFit {
  const { angle, series } = panel;
  const font = angle.label!;
  const [width, height] = [atLeast(plot.width, canvas), atLeast(plot.height, canvas)];
  const full = Math.min(width, height) / 2;
  const all = withinLabelBudget(series) ? series.flatMap(measureLabels) : [];
  const look = series[0]?.labels;
  const reach = Math.max(0, ...all.map(({ size }) => Math.max(size.width * 0.9, size.height)));
  const isWanted = look?.position !== 'inside' && (look?.requested || (all.length <= 14 && full > 90));
  const isOutside = all.length > 0 && isWanted && reach <= full * 0.35;
  const gap = 8 + (isOutside ? reach : 0);

  const widest = Math.max(...spread(angle.labels.length, 60).map((i) => lineWidth(angle.labels[i], font)));
  const maxWidth = Math.ceil(
    angle.sequential ? widest : Math.min(widest, Math.max(width * 0.2, width / 2 - full - gap)),
  );
  const named = Math.min(width / 2 - maxWidth - gap, height / 2 - font.fontSize - gap);
  const hasNames = named >= Math.max(24, full * 0.4);
  const radius = hasNames ? named : full - gap;
  // Names are closest together at the top and the bottom, where they stand side by side.
  const arc = (2 * Math.PI * (radius + gap)) / angle.labels.length;
  const need =
    angle.labels.length <= 8
      ? font.fontSize
      : Math.min(maxWidth + 6, Math.sqrt(2 * (radius + gap) * (font.fontSize + 2)));
  let stride = Math.ceil(need / arc);
  while (
    stride > 1 &&
    angle.labels.length % stride !== 0 &&
    angle.labels.length % stride < stride * 0.8 &&
    stride < angle.labels.length
  )
    stride++;

  const trueRadius = (radius / full) * (Math.min(plot.width, plot.height) / 2);
  const labels = new Map(
    series.map((one) => [
      one as Series,
      all.length === 0 ? [] : placeLabels(one, panel, trueRadius, isOutside),
    ]),
  );
  const isLabelled =
    all.length > 0 && [...labels.values()].flat().length * (look?.requested ? Infinity : 4) >= all.length;
  // A few labels among many marks say less than a scale does.
  if (!isLabelled) labels.clear();
  const isTerse = panel.radius.ticks.every(({ text }) => lineWidth(text, font) < radius / 2);
  const ticks =
    isLabelled || radius < 50 || !isTerse
      ? []
      : fitAxis(panel.radius, 'y', radius, Infinity, canvas).ticks.filter(
          ({ at }) => at > panel.radius.min && at < panel.radius.max,
        );
  return { radius: radius / full, names: hasNames ? { stride, maxWidth, gap } : undefined, ticks, labels };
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
