import type { LinearAxis, Tick } from '../../../builders/model/index.js';
import { DAY, isDateBound, timesOf } from '../../data/dates.js';
import type { DimensionField } from '../../data/fields.js';
import { pick } from '../../data/grouping.js';
import { readNumber } from '../../data/numbers.js';
import { quote } from '../../diagnostics.js';
import { pathOf } from '../../document/conform.js';
import type { Axis } from '../../document/types/axes.js';
import type { TimeUnit } from '../../document/types/formats.js';
import { wordTimes } from '../../format/time-words.js';
import { finestUnit, formatTime, timelineOf } from '../../format/time.js';
import { leastGap } from '../../reshape/sequence.js';
import type { Setting } from '../context.js';
import { type AxisRole, axisStyle } from './axis-style.js';
import { type BandRequest, channelTitle } from './band.js';
import { calendarTicks, LENGTHS, periodOf, wordUnitOf } from './calendar-ticks.js';
import { Extent } from './extent.js';
import { linearScale, reportCut } from './linear.js';
import type { Scale } from './scale.js';

/** The scale of categories that are spaced truly. `reach`: values that annotations name, which the axis widens to include. */
export function spacedScale(
  { channel, keys, options, padded, ...role }: BandRequest,
  reach: readonly unknown[],
  setting: Setting,
): Scale<LinearAxis> {
  const [field] = channel.fields;
  const values = channel.valuesOf(field);
  const request = { ...role, options, title: channelTitle(channel) };
  if (!setting.reshaped.numbered)
    return timeScale({ ...request, field, values, keys, padded, reach }, setting);

  const positions = Float64Array.from(keys, (key) => readNumber(values[key]));
  const step = leastGap(positions, 1);
  const extent = new Extent().addAll(positions).addAll(reach.map(readNumber));
  if (padded) [extent.min, extent.max] = [extent.min - step / 2, extent.max + step / 2];
  const own = { zero: false, nice: false, ...options };
  // Bare numbers do not say what they are, as dates do.
  const { axis, locate } = linearScale(
    {
      ...request,
      titled: true,
      options: { ...own, log: false, customDistribution: undefined },
      extent,
      measures: [],
      steps: 7,
    },
    setting,
  );
  return { axis: { ...axis, stops: { positions, step } }, locate };
}

export interface TimeRequest extends AxisRole {
  options: Axis;
  field: DimensionField;
  /** The dimension's distinct values, and the indexes of those that are dates, in time order. */
  values: readonly unknown[];
  keys: readonly number[];
  /** Half a step at each end, for marks that have a width. */
  padded?: boolean;
  /** Room at each end, as a share of the span. */
  margin?: number;
  reach: readonly unknown[];
}

/** The unit that the field asks for, or that its cells are written in where that is no unit of ticks. */
function unitOf({ timeFormat }: DimensionField, cell: unknown): TimeUnit | undefined {
  const text = typeof cell === 'string' ? cell : '';
  return timeFormat?.type ?? (/q\d|季/i.test(text) ? 'quarter' : /w\d\d?$/i.test(text) ? 'week' : undefined);
}

export function timeScale(
  { field, values, keys, options, padded, margin = 0, reach, ...role }: TimeRequest,
  setting: Setting,
): Scale<LinearAxis> {
  const { language, report } = setting;
  const { locale } = language;
  const { locate, clockOf, positionOf, ...timeline } = timelineOf(values, language.timeZone);
  const positions = pick(timeline.positions, keys);
  const step = leastGap(positions, DAY);
  const dates = new Extent().addAll(positions);
  const extent = new Extent().addAll([dates.min, dates.max, ...reach.map(locate)]);

  let [low, high] = (['min', 'max'] as const).map((end) => {
    const bound = options[end];
    const at = isDateBound(bound) ? locate(bound) : NaN;
    if (typeof bound === 'string' && Number.isNaN(at))
      report.warn(
        'bad-value',
        pathOf(options, end),
        `${quote(bound)} is not a date, so this end is taken from the data.`,
      );
    return Number.isNaN(at) ? undefined : at;
  });
  if ((low ?? extent.min) > (high ?? extent.max)) {
    const path = pathOf(options, low === undefined ? 'max' : 'min');
    report.warn('bad-value', path, 'The axis would end before it starts, so its bounds are skipped.');
    low = high = undefined;
  }
  const [first, last] = [low ?? extent.min, high ?? extent.max];
  const room = padded || first === last ? step / 2 : (last - first) * margin;
  const [min, max] = [first - room, last + room];

  const clocks = positions.map(clockOf);
  const given = unitOf(field, values[keys[0]]);
  const finest = finestUnit(clocks);
  const period = periodOf(clocks);
  const calendar = {
    clocks,
    period,
    leastStep: Math.max(LENGTHS[given ?? finest], LENGTHS[period ?? 'second']),
  };
  const { yearless } = timesOf(values);
  const wordUnit = wordUnitOf(period, finest);
  const textAt = (at: number): string =>
    given ? formatTime(clockOf(at), given, locale) : wordTimes([clockOf(at)], wordUnit, locale, yearless)[0];
  reportCut(options, [low, high], dates, textAt, setting);

  const ticksWithin = (from: number, to: number, most = 12): Tick[] => {
    const found = calendarTicks(clockOf(from), clockOf(to), most, calendar);
    let [places, unit] = [found.ticks.map(positionOf), found.unit];
    if (places.length < 2) {
      const within = [first, ...positions, last].filter((at) => at >= from && at <= to);
      [places, unit] = [[...new Set([...within.slice(0, 1), ...within.slice(-1)])], wordUnit];
    }
    const texts =
      field.timeFormat || (given && unit !== 'year')
        ? places.map(textAt)
        : wordTimes(places.map(clockOf), unit, locale, yearless);
    return places
      .map((at, i) => ({ at, text: texts[i] }))
      .filter(({ at, text }, i) => at !== places[i - 1] && text !== texts[i - 1]);
  };
  return {
    axis: {
      // A label names an instant, and only a mark shows which.
      ...axisStyle(options, { ...role, ticked: true }, setting),
      kind: 'time',
      min,
      max,
      logBase: 10,
      ticks: ticksWithin(min, max),
      ticksWithin,
      textAt,
      stops: { positions, step },
    },
    locate,
  };
}
