import type { Report } from '../diagnostics.js';
import { pathOf } from '../document/conform.js';
import type { LinearAxis } from '../document/types/axes.js';
import { type Domain, multiplesWithin, roundStep } from '../resolve/scales/ticks.js';
export interface Interval {
  low: number;
  high: number;
  share: number;
}

/** The usable intervals of `customDistribution`, ascending. */
function readIntervals(axis: LinearAxis, report: Report): Interval[] {
  const entries = axis.customDistribution ?? [];
  const skip = (path: string, problem: string): void => report.warn('bad-distribution', path, problem);
  if (entries.length > 0 && axis.log) {
    skip(pathOf(axis, 'customDistribution'), 'It cannot be used on a log axis, so it is skipped.');
    return [];
  }
  const intervals: Interval[] = [];
  for (const entry of entries) {
    const [low, high] = entry.domain;
    if (entry.domain.length !== 2 || !(low < high) || entry.ratio <= 0) {
      skip(pathOf(entry), 'It needs a domain of [low, high] and a ratio above 0, so it is skipped.');
    } else if (intervals.some((other) => low < other.high && other.low < high)) {
      skip(pathOf(entry), `[${low}, ${high}] overlaps an earlier interval, so it is skipped.`);
    } else intervals.push({ low, high, share: entry.ratio });
  }
  const total = intervals.reduce((sum, { share }) => sum + share, 0);
  if (total > 1 + 1e-9) {
    skip(
      pathOf(axis, 'customDistribution'),
      `The ratios add up to ${Number(total.toFixed(4))}, which is over 1, so they are scaled down.`,
    );
    for (const interval of intervals) interval.share /= total;
  }
  return intervals.sort((a, b) => a.low - b.low);
}

export interface Distribution {
  position(value: number): number;
  value(position: number): number;
  ticks: number[];
}

/** Stretches a domain piece by piece. Zero stays at position 0, so that stacked lengths still add up. */
function distribute(
  { min, max }: Domain,
  intervals: readonly Interval[],
  tickCount: number,
  leastStep: number,
): Distribution {
  const inside = intervals
    .map(({ low, high, share }) => ({ low: Math.max(low, min), high: Math.min(high, max), share }))
    .filter(({ low, high }) => low < high);
  const taken = inside.reduce((sum, { share }) => sum + share, 0);
  const gapLength = inside.reduce((rest, { low, high }) => rest - (high - low), max - min);
  const knots = [...new Set([min, ...inside.flatMap(({ low, high }) => [low, high]), max])];
  const places = [0];
  for (let i = 1; i < knots.length; i++) {
    const gapShare = (Math.max(0, 1 - taken) * (knots[i] - knots[i - 1])) / gapLength;
    places.push(
      places[i - 1] + (max - min) * (inside.find(({ low }) => low === knots[i - 1])?.share ?? gapShare),
    );
  }
  const offset = interpolate(0, knots, places);
  const shifted = places.map((place) => place - offset);
  const position = (value: number): number => interpolate(value, knots, shifted);

  const length = places[places.length - 1];
  const ticks: number[] = [];
  const offer = (tick: number, apart: number): unknown =>
    ticks.every((other) => Math.abs(position(other) - position(tick)) >= length * apart) && ticks.push(tick);
  for (const knot of [...inside.flatMap(({ low, high }) => [low, high]), min, max]) offer(knot, 0.04);
  for (let i = 1; i < knots.length; i++) {
    const count = Math.max(1, ((places[i] - places[i - 1]) / length) * (tickCount + 2));
    const step = roundStep(Math.max((knots[i] - knots[i - 1]) / count, leastStep));
    for (const tick of multiplesWithin(knots[i - 1], knots[i], step)) offer(tick, 0.07);
  }
  return {
    position,
    value: (place) => interpolate(place, shifted, knots),
    ticks: ticks.sort((a, b) => a - b),
  };
}

function interpolate(x: number, xs: readonly number[], ys: readonly number[]): number {
  let i = 1;
  while (i < xs.length - 1 && x > xs[i]) i++;
  return ys[i - 1] + ((x - xs[i - 1]) / (xs[i] - xs[i - 1] || 1)) * (ys[i] - ys[i - 1]);
}

/** Lets an axis give intervals of its values a share of its length. */
export const customDistribution = { name: 'customDistribution', readIntervals, distribute } as const;
