import type { Options } from '../document/types/options.js';
import { AGAINST_COLOR, FOR_COLOR } from './answers.js';
import { valuesOf } from './categories.js';
import { areAlike, bracketed, derivedCategory, type Quantity } from './fields.js';
import { addsUp, type Idea, largestFew, MOST_SERIES, named, notShown, partCount, seriesOf } from './idea.js';
import { namesakes, shortened } from './names.js';
import type { Profile } from './profile.js';
import { alikeQuantities, axisGroups, breakdownOf, isBalance, pairOf, standsAlone } from './quantities.js';
import { countsEvents, timelineOf } from './timeline.js';

/** Kinds of payment whose sum means nothing. */
const OPPOSED =
  /^(?:debit|credit|dr|cr|income|expenses?|in|out|af|bij|deposit|withdrawal|buy|sell|收入|支出)$/i;

/** Whether a column of payments has much going each way, so that its sum would hide both. */
function goesBothWays({ words, min, max, total, values }: Quantity): boolean {
  if (min >= 0 || max <= 0 || !/\b(?:amount|betrag|montant|importe|bedrag|column \d+)\b|金额/.test(words))
    return false;
  const income = values().reduce((sum, value) => (value > 0 ? sum + value : sum), 0);
  return Math.min(income, income - total) > Math.max(income, income - total) * 0.2;
}

/** Whether the gaps in a long series are only holidays, or the months between its quarters. */
function hasShortGaps({ filled, values }: Quantity): boolean {
  const numbers = values();
  if (filled === 1 || numbers.length < 60) return false;
  const rows = [...numbers.keys()].filter((row) => !Number.isNaN(numbers[row]));
  return rows.every((row, i) => i === 0 || row - rows[i - 1] <= Math.max(3, numbers.length / 50));
}

export function* overTime(table: Profile): Iterable<Idea> {
  if (table.periods.length === 0 || table.set?.kind === 'periods') return;
  const profile = countsEvents(table) ? { ...table, quantities: [], grain: undefined } : table;
  const { periods, quantities, names, grain, rows } = profile;
  const { time, isLog, ...timeline } = timelineOf(profile);
  const { series, options: panels } = seriesOf(timeline.series, profile);
  const { dates, size } = time;
  const [first, second] = quantities;
  const by = series ? [time, series] : [time];
  const drawn = isLog ? (pairOf(quantities) ?? quantities.slice(0, 1)) : alikeQuantities(quantities);
  const { of, subject, notes: qualifiers = [] } = shortened(series ? quantities.slice(0, 1) : drawn);
  // Several lines look like the whole of a set.
  const notes = [
    ...qualifiers,
    ...notShown(of.length > 2 ? quantities.filter((one) => !drawn.includes(one)) : [], 'columns'),
  ];
  const hasUnit = time.dimension?.timeUnit !== undefined;
  const inOrder: Options = hasUnit ? {} : { sort: { order: 'asc' } };
  const isSpaced = dates && (size > 31 || dates.most > dates.least * 1.5);
  const isSummed = of.every(({ combine, level }) => combine === 'sum' && !level);
  const axis: Options = isSpaced
    ? { xAxis: { type: 'time' } }
    : time.isSweep
      ? { xAxis: { type: 'linear' } }
      : inOrder;
  const along: Options = { ...(hasUnit ? {} : axis), ...panels };
  const runs = `${named(time)} runs in ${time.isSweep ? 'steps' : 'time'}`;
  // A period with no event has a sum of nothing, not an unknown one, and leaves a balance as it was.
  if (isLog && hasUnit && (isSummed || first.level)) along.missing = isSummed ? 'zero' : 'connect';
  else if (!isLog && !series && quantities.slice(0, 4).some(hasShortGaps)) along.missing = 'connect';
  const base = { by, of, subject, notes, options: along };
  // Where dates merely label the rows, as a film's release does, change over time is not the story.
  const isStory =
    (!names || !first || (!isLog && dates?.regular)) &&
    (!isLog ||
      isSummed ||
      isBalance(first) ||
      quantities.length === 1 ||
      time.place <= Number(profile.areRecords) ||
      (dates && dates.least < 1));
  const score = size < 3 ? 45 : !first && rows < size * 2 ? 40 : isStory ? 90 : 76;
  const each = series ? `, one for each ${named(series)}` : '';
  const top = series && largestFew(series);
  yield {
    ...base,
    top,
    chartType: 'line',
    score,
    reason: `${runs}, and lines show change best${each}.`,
  };
  const groups = series || isLog || standsAlone(quantities) ? [] : axisGroups(quantities);
  if (groups.length > 1 && groups.length <= 3 && groups.flat().length <= 5 && of.length < quantities.length)
    yield {
      by,
      of: groups.flatMap((group, i) => group.map((quantity) => ({ ...quantity, panel: i + 1 }))),
      options: along,
      chartType: 'line',
      score: size > 12 ? score + 0.5 : 0,
      reason: `${runs}, and columns that differ in unit or scale get a panel each.`,
    };
  const breakdown = !series && !isLog && breakdownOf(quantities, rows);
  if (breakdown)
    yield {
      by,
      of: breakdown.parts,
      subject: breakdown.total.label,
      options: size <= 24 ? inOrder : along,
      chartType: size <= 24 ? 'column' : 'area',
      score: score + 2,
      reason: `The other columns add up to ${named(breakdown.total)}, so they stack.`,
    };
  if (isLog && hasUnit && isSummed && first && size > 2 && size <= 62 && goesBothWays(first)) {
    // A card's statement may write its charges as positive. Only an account's many payments out settle the direction.
    const isAccount = first.values().filter((value) => value < 0).length > rows / 2;
    const [up, down] = isAccount ? ['In', 'Out'] : ['Positive', 'Negative'];
    const formula = `if(${bracketed(first)} < 0, '${down}', '${up}')`;
    yield {
      by: [time, derivedCategory({ id: `${up} or ${down.toLowerCase()}`, label: '' }, 2, { formula })],
      of: [first],
      subject: isAccount ? 'Money in and out' : '',
      options: {
        sortLegend: { customOrder: [up, down] },
        color: { colorMapping: { [up]: FOR_COLOR, [down]: AGAINST_COLOR } },
      },
      chartType: 'column',
      score: score + 2,
      reason: `${named(first)} has both signs, so each period shows what came in and what went out.`,
    };
  }
  const kinds = shortened(namesakes(quantities));
  if (series?.hasTotal && kinds.of.length > 2 && kinds.subject) {
    const reason = `${kinds.of.length} columns are kinds of "${kinds.subject}", and the total of ${named(series)} has them all.`;
    yield { ...kinds, by: [time], options: along, chartType: 'line', score: score + 1, reason };
  }

  const stacks = series && addsUp(first, by, profile);
  const gathered: Options =
    stacks && partCount(series) > MOST_SERIES ? { topN: { count: MOST_SERIES - 1, of: 'series' } } : {};
  if (size <= 24) {
    // Columns stack refunds below the axis, which areas cannot.
    const piles = stacks || (series && isLog && isSummed && partCount(series) <= MOST_SERIES);
    const areOpposed = series?.size === 2 && valuesOf(series).every((name) => OPPOSED.test(name));
    const chartType = (piles && !areOpposed) || (!series && of.length < 2) ? 'column' : 'columnParallel';
    const reason = `${named(time)} has only ${size} periods, so each can have a column.`;
    const showsSums = isLog && isSummed && hasUnit && (!series || (piles && series.size <= 8));
    const own = { top: piles ? undefined : top, options: { ...inOrder, ...gathered, ...panels } };
    yield {
      ...base,
      ...own,
      chartType,
      score: size < 3 && (grain?.categories.length ?? 0) < 2 ? 86 : showsSums ? score + 1 : 68,
      reason,
    };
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
