import type { Options } from '../document/types/options.js';
import { areAlike, type Category, type Period } from './fields.js';
import { addsUp, alikeQuantities, type Idea, largestFew, MOST_SERIES, named, partCount } from './idea.js';
import { grouped, stepOf, unitFor } from './periods.js';
import { isTelling, type Profile } from './profile.js';
import { namesakes, shortened } from './sets.js';

/** How the rows of a table lie in time. */
interface Timeline {
  time: Period;
  /** The rows are events, to be summed, counted or averaged for each period. */
  isLog: boolean;
  series?: Category;
}

function timelineOf({
  periods: [period],
  categories,
  quantities: [first],
  grain,
  rows,
  rowName,
}: Profile): Timeline {
  const { dates, size } = period;
  const isFlow = !first || (first.combine === 'sum' && !first.level);
  if (
    grain?.time &&
    (grain.categories.length > 0 || !dates || (stepOf(period) && rowName === 'Rows') || !isFlow || rows <= 12)
  ) {
    const most = isFlow ? 800 : first.level && grain.categories.length > 0 ? Infinity : 5000;
    const time = dates && size > most ? grouped(period, unitFor(period, isFlow ? 240 : 1000)) : period;
    return {
      time,
      isLog: false,
      series: grain.categories.find(({ role }) => role !== 'unit') ?? grain.categories[0],
    };
  }
  // A period needs a few events to say anything, but a month's events are still shown by the day.
  const most = Math.max(31, Math.min(isFlow ? 62 : 200, rows / 4));
  const isYears = dates && dates.least > 360;
  const time = dates && !isYears ? grouped(period, unitFor(period, most)) : period;
  const series = categories.find(
    (category) =>
      (isTelling(category) || categories.length === 1 || !isFlow) &&
      category.role !== 'id' &&
      category.role !== 'unit' &&
      category.size <= 60 &&
      rows >= time.size * Math.min(category.size, 5) * (isFlow ? 3 : 1),
  );
  return { time, isLog: true, series };
}

/** The first question for a server's log is how many entries there were, whatever numbers each has. */
const countsEvents = ({ categories, quantities, grain }: Profile): boolean =>
  !grain?.categories.length &&
  categories.some(({ words }) =>
    /^(?:ip|client ip|(?:http )?method|path|endpoint|(?:log )?level|severity)$/.test(words),
  ) &&
  quantities.every(
    ({ kind, words }) => kind !== 'currency' && !/\b(?:count|amount|total|requests|hits|views)\b/.test(words),
  );

export function* overTime(table: Profile): Iterable<Idea> {
  if (table.periods.length === 0 || table.set?.kind === 'periods') return;
  const profile = countsEvents(table) ? { ...table, quantities: [], grain: undefined } : table;
  const { periods, quantities, names, grain, rows } = profile;
  const { time, isLog, series } = timelineOf(profile);
  const { dates, size } = time;
  const [first, second] = quantities;
  const by = series ? [time, series] : [time];
  const alike = shortened(alikeQuantities(profile).slice(0, isLog ? 2 : 8));
  const { of, subject } = series ? { of: quantities.slice(0, 1), subject: '' } : alike;
  const hasUnit = time.dimension?.timeUnit !== undefined;
  const inOrder: Options = hasUnit ? {} : { sort: { order: 'asc' } };
  const isSpaced = dates && (size > 31 || dates.most > dates.least * 1.5);
  const isSummed = of.every(({ combine, level }) => combine === 'sum' && !level);
  // A period with no event has a sum of nothing, not an unknown one.
  const along: Options = hasUnit
    ? isLog && isSummed
      ? { missing: 'zero' }
      : {}
    : isSpaced
      ? { xAxis: { type: 'time' } }
      : inOrder;
  const base = { by, of, subject, options: along };
  // Where dates merely label the rows, as a film's release does, change over time is not the story.
  const isStory =
    (!names || !first || (!isLog && dates?.regular)) &&
    (!isLog || isSummed || quantities.length === 1 || time.place === 0 || (dates && dates.least < 1));
  const score = size < 3 ? 45 : !first && rows < size * 2 ? 40 : isStory ? 90 : 76;
  const each = series ? `, one for each ${named(series)}` : '';
  const top = series && largestFew(series);
  yield {
    ...base,
    top,
    chartType: 'line',
    score,
    reason: `${named(time)} runs in time, and lines show change best${each}.`,
  };
  const kinds = shortened(namesakes(quantities));
  if (series?.hasTotal && kinds.of.length > 2 && kinds.subject) {
    const reason = `${kinds.of.length} columns are kinds of "${kinds.subject}", and the total of ${named(series)} has them all.`;
    yield { ...kinds, by: [time], options: along, chartType: 'line', score: score + 1, reason };
  }

  const stacks = series && addsUp(first, by, profile);
  const gathered: Options =
    stacks && partCount(series) > MOST_SERIES ? { topN: { count: MOST_SERIES - 1, of: 'series' } } : {};
  if (size <= 24) {
    const chartType = stacks || (!series && of.length < 2) ? 'column' : 'columnParallel';
    const reason = `${named(time)} has only ${size} periods, so each can have a column.`;
    const showsSums =
      isLog &&
      isSummed &&
      hasUnit &&
      (!series || (stacks && series.size <= 5)) &&
      size <= (time.dimension?.timeUnit === 'month' ? 24 : 14);
    const own = { top: stacks ? undefined : top, options: { ...inOrder, ...gathered } };
    yield { ...base, ...own, chartType, score: size < 3 && (grain?.categories.length ?? 0) < 2 ? 86 : showsSums ? score + 1 : 68, reason };
  }
  if (size < 3) return;
  if (stacks) {
    const stack = { ...base, options: { ...along, ...gathered } };
    const parts = `The values of ${named(series)} add up`;
    yield { ...stack, chartType: 'area', score: 72, reason: `${parts}, so a stack shows the total too.` };
    yield {
      ...stack,
      chartType: 'areaPercent',
      score: 56,
      reason: `${parts}, so their shares can be followed.`,
    };
    if (series.size > 4 && size > 12)
      yield {
        ...stack,
        chartType: 'streamgraph',
        score: 58,
        reason: `${parts}, and a stream keeps many of them legible.`,
      };
  }
  if (second && !series && !areAlike(first, second)) {
    const reason = `${named(first, second)} differ in unit or scale, so each gets an axis.`;
    yield { by, of: [first, second], options: along, chartType: 'dualAxis', score: 74, reason };
  }
  const bounds = [/\b(?:min|low|lower)\b/, /\b(?:max|high|upper)\b/].flatMap(
    (name) => quantities.find(({ words }) => name.test(words)) ?? [],
  );
  if (bounds.length === 2) {
    const reason = `${named(...bounds)} are the ends of a range.`;
    yield {
      by,
      of: bounds,
      top,
      options: along,
      chartType: 'rangeArea',
      score: quantities.length === 2 ? 92 : 75,
      reason,
    };
  }
  const [days] = periods;
  if (days.dates?.least === 1 && days.size >= 60 && days.size <= 1500 && days.dates.most <= 31) {
    const reason = `${named(days)} holds single days, and a calendar shows weekly and seasonal patterns.`;
    yield { by: [days], of: of.slice(0, 1), chartType: 'calendar', score: 66, reason };
  }
  if (series && grain?.time && series.size > 6 && size <= 120) {
    const lead = `${named(series)} has ${series.size} values`;
    if (series.size <= 40)
      yield {
        by,
        of,
        options: inOrder,
        chartType: 'heatmap',
        score: 73,
        reason: `${lead}, and each can have a row.`,
      };
    yield {
      by,
      of,
      chartType: 'raceBar',
      score: 50,
      reason: `${lead}, and a race shows their ranks change.`,
    };
  }
}
