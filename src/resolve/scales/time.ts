import type { LinearAxis, Tick } from '../../../builders/model/index.js';
import { DAY, timeReader } from '../../data/dates.js';
import type { TimeUnit } from '../../document/types/formats.js';
import { finestUnit, formatTime, wallClock } from '../../format/time.js';
import type { Setting } from '../context.js';
import { axisStyle } from './axis-style.js';
import { type BandRequest, channelTitle } from './band.js';
import { Extent } from './extent.js';
import type { Scale } from './scale.js';
import { multiplesWithin, roundStep } from './ticks.js';

const [SECOND, MINUTE, HOUR, MONTH, YEAR] = [1000, 60_000, 3_600_000, 30.44 * DAY, 365.25 * DAY];

const LENGTHS: Record<TimeUnit, number> = {
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
  day: DAY,
  week: 7 * DAY,
  month: MONTH,
  quarter: 3 * MONTH,
  year: YEAR,
};

const STEPS = [
  ...[1, 5, 15, 30].map((n) => n * SECOND),
  ...[1, 5, 15, 30].map((n) => n * MINUTE),
  ...[1, 3, 6, 12].map((n) => n * HOUR),
  ...[1, 2, 7, 14].map((n) => n * DAY),
  ...[1, 2, 3, 6].map((n) => n * MONTH),
];

/** The first Monday of 1970. */
const MONDAY = 4 * DAY;

function timeTicks(min: number, max: number, leastStep: number): { clocks: number[]; unit: TimeUnit } {
  const wanted = Math.max((max - min) / 9, leastStep);
  const step = STEPS.find((length) => length >= wanted) ?? roundStep(Math.max(1, wanted / YEAR)) * YEAR;
  if (step < MONTH) {
    const origin = step >= 7 * DAY ? MONDAY : 0;
    const clocks = multiplesWithin(min - origin, max - origin, step).map((clock) => clock + origin);
    return { clocks, unit: finestUnit(clocks) };
  }
  const monthOf = (clock: number): number =>
    new Date(clock).getUTCFullYear() * 12 + new Date(clock).getUTCMonth();
  const starts = multiplesWithin(monthOf(min), monthOf(max), Math.round(step / MONTH)).map((month) =>
    new Date(0).setUTCFullYear(0, month),
  );
  return { clocks: starts.filter((clock) => clock >= min), unit: step >= YEAR ? 'year' : 'month' };
}

/** `reach`: dates that annotations name, which the axis widens to include. */
export function timeScale(
  { channel, keys, options, padded, ...role }: BandRequest,
  reach: readonly unknown[],
  setting: Setting,
): Scale<LinearAxis> {
  const { locale, timeZone } = setting.language;
  const read = timeReader(channel.valuesOf(channel.fields[0]));
  const locate = (value: unknown): number => wallClock(value, timeZone, read);
  const positions = Float64Array.from(keys, (key) => locate(channel.values(key)[0]));
  const least = positions.reduce(
    (gap, clock, i) => (i > 0 && clock > positions[i - 1] ? Math.min(gap, clock - positions[i - 1]) : gap),
    Infinity,
  );
  const step = Number.isFinite(least) ? least : DAY;
  const extent = new Extent().addAll(positions).addAll(reach.map(locate));
  const margin = padded || extent.min === extent.max ? step / 2 : 0;
  const [min, max] = [extent.min - margin, extent.max + margin];

  const given = channel.fields[0].timeFormat?.type;
  const finest = finestUnit(positions);
  // Ticks finer than the data would name times that no mark can have.
  const grain = LENGTHS[given ?? (step >= 365 * DAY ? 'year' : step >= 28 * DAY ? 'month' : finest)];
  const ticksWithin = (from: number, to: number): Tick[] => {
    let { clocks, unit } = timeTicks(from, to, grain);
    if (clocks.length < 2) {
      const within = [extent.min, ...positions, extent.max].filter((at) => at >= from && at <= to);
      [clocks, unit] = [[...new Set([...within.slice(0, 1), ...within.slice(-1)])], finest];
    }
    return clocks
      .map((at) => ({ at, text: formatTime(at, given ?? unit, locale) }))
      .filter(({ text }, i, all) => text !== all[i - 1]?.text);
  };
  return {
    axis: {
      ...axisStyle(options, { ...role, title: channelTitle(channel) }, setting),
      kind: 'time',
      min,
      max,
      logBase: 10,
      ticks: ticksWithin(min, max),
      ticksWithin,
      textAt: (clock) => formatTime(clock, given ?? finest, locale),
      stops: { positions, step },
    },
    locate,
  };
}
