import { DAY } from '../../data/dates.js';
import { datasetIndexes } from '../../data/source.js';
import { quote } from '../../diagnostics.js';
import type { TimeUnit } from '../../document/types/formats.js';
import { wordTimes } from '../../format/time-words.js';
import { timelineOf, wallClock } from '../../format/time.js';
import { rowsAt, type SeriesData } from '../../reshape/series-data.js';
import type { ChartContext } from '../../resolve/context.js';
import { LENGTHS, periodOf } from '../../resolve/scales/calendar-ticks.js';
import type { Steps } from '../common/series-in-time.js';

const MONTHS: Partial<Record<TimeUnit, number>> = { year: 12, quarter: 3, month: 1 };

/** So many of the latest dates tell how often rows come. */
const RECENT = 60;

/** The clock at which the period round another one ends. */
function endOf(clock: number, unit: TimeUnit, { options }: ChartContext): number {
  const [months, length] = [MONTHS[unit], LENGTHS[unit]];
  if (!months) {
    // 1 January 1970 was a Thursday.
    const origin =
      unit === 'week' ? { monday: 4, sunday: 3, saturday: 2 }[options.weekStart ?? 'monday'] * DAY : 0;
    return (Math.floor((clock - origin) / length) + 1) * length + origin;
  }
  const date = new Date(clock);
  const first = Math.round(options.fiscalYearStart ?? 1) - 1;
  const month = (Math.floor((date.getUTCMonth() - first) / months) + 1) * months + first;
  return new Date(0).setUTCFullYear(date.getUTCFullYear(), month);
}

/** The distinct dates in the rows behind the last two periods, ascending, and no finer than `grain`. */
function recentDates(
  series: readonly SeriesData[],
  place: number,
  grain: number,
  context: ChartContext,
): number[] {
  const { reshaped, dataset, language } = context;
  const { id, field = id, formula } = reshaped.encoding.category.at(-1)!;
  if (formula !== undefined || !dataset.has(field)) return [];
  const { codes, values } = dataset.dimension(field);
  const { positions, clockOf } = timelineOf(values, language.timeZone);
  const seen = new Set<number>();
  for (const data of series)
    data.categories.forEach((own, i) => {
      if (own !== place && own !== place - 1) return;
      for (const row of datasetIndexes(reshaped.source, rowsAt(data, i))) seen.add(codes[row]);
    });
  const dates = new Set([...seen].map((code) => Math.floor(clockOf(positions[code]) / grain) * grain));
  return [...dates]
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
    .slice(-RECENT);
}

/** When the next row is due: a month after a monthly one, and otherwise after the longest wait that there has lately been. */
function nextDue(dates: readonly number[], grain: number, context: ChartContext): number {
  const last = dates.at(-1)!;
  const period = periodOf(Float64Array.from(dates));
  if (period && MONTHS[period]) return endOf(last, period, { ...context, options: {} });
  // One date does not tell how often rows come.
  if (dates.length === 1) return Infinity;
  return last + Math.max(grain, ...dates.slice(1).map((date, i) => date - dates[i]));
}

/**
 * The last date that the data reaches, as text, where that is short of the end of the period at `place`. A build never
 * asks the clock: the document's `asOf` tells, else the dates of the rows that a `timeUnit` has grouped.
 */
export function reachedIn(
  place: number,
  steps: Steps,
  series: readonly SeriesData[],
  context: ChartContext,
): string | undefined {
  const { reshaped, options, language, report } = context;
  const field = reshaped.encoding.category.at(-1);
  if (!field) return undefined;
  const asOf = options.asOf === undefined ? NaN : wallClock(options.asOf, language.timeZone);
  if (options.asOf !== undefined && Number.isNaN(asOf))
    report.warn('bad-value', 'asOf', `${quote(options.asOf)} is not a date, so it is skipped.`);
  const grouped = field.timeUnit as TimeUnit | undefined;
  const unit = grouped ?? (steps.clocks && periodOf(steps.clocks));
  if (!unit || !(unit in LENGTHS)) return undefined;

  const finer = LENGTHS[unit] > DAY ? 'day' : unit === 'day' ? 'hour' : unit === 'hour' ? 'minute' : 'second';
  const grain = LENGTHS[finer];
  const dates = grouped ? recentDates(series, place, grain, context) : [];
  const within = dates.at(-1) ?? steps.clocks?.[place];
  if (within === undefined) return undefined;
  const end = !grouped && unit === 'week' ? within + LENGTHS.week : endOf(within, unit, context);
  const word = (clock: number, by: TimeUnit = finer): string => wordTimes([clock], by, language.locale)[0];
  // A date with no time covers its whole day.
  if (!Number.isNaN(asOf)) return asOf + (asOf % DAY ? grain : DAY) < end ? word(asOf) : undefined;
  if (dates.length === 0 || nextDue(dates, grain, context) >= end) return undefined;
  return word(within, MONTHS[periodOf(Float64Array.from(dates)) ?? 'day'] ? 'month' : finer);
}
