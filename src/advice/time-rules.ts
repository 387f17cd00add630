import type { Options } from '../document/types/options.js';
import { addsUp, alikeQuantities, type Idea, isKey, MOST_SERIES, named } from './idea.js';
import { areAlike, type Profile } from './profile.js';

export function* overTime(profile: Profile): Iterable<Idea> {
  const { periods, categories, quantities, rows } = profile;
  const [time] = periods;
  if (!time) return;
  const { gaps, size } = time;
  const [first, second] = quantities;
  const splitters = size < rows ? categories.filter((category) => category.size < rows) : [];
  const key = splitters.slice(0, 8).find((category) => isKey([time, category], profile));
  // Lines that miss most dates would be scraps.
  const series = [key, ...splitters].find(
    (category) => category && category.size <= MOST_SERIES * 1.5 && rows * 2 >= size * category.size,
  );
  const by = series ? [time, series] : [time];
  const of = series ? quantities.slice(0, 1) : alikeQuantities(profile);
  const inOrder: Options = { sort: { order: 'asc' } };
  const isSpaced = gaps && (size > 31 || gaps.most > gaps.least * 1.5);
  const base = { by, of, options: isSpaced ? { xAxis: { type: 'time' as const } } : inOrder };
  // Where dates merely label the rows, as a film's release does, change over time is not the story.
  const isLog = size === rows || key || !first || first.combine === 'sum' || quantities.length === 1;
  // Thousands of single sales, each at its own second, are noise as a line.
  const isNoise = size > 5000 && size * 2 > rows && first?.combine === 'sum' && categories.length > 0;
  const each = series ? `, one for each ${named(series)}` : '';
  const line = `${named(time)} runs in time, and lines show change best${each}.`;
  yield {
    ...base,
    chartType: 'line',
    score: size < 3 ? 45 : !first && rows < size * 3 ? 40 : isLog && !isNoise ? 90 : 76,
    reason: line,
  };

  const stacks = series && addsUp(first, by, profile);
  if (size <= 24) {
    const chartType = stacks || (!series && of.length < 2) ? 'column' : 'columnParallel';
    const reason = `${named(time)} has only ${size} periods, so each can have a column.`;
    yield { by, of, options: inOrder, chartType, score: size < 3 ? 86 : 68, reason };
  }
  if (size < 3) return;
  if (stacks) {
    const parts = `The values of ${named(series)} add up`;
    yield { ...base, chartType: 'area', score: 72, reason: `${parts}, so a stack shows the total too.` };
    yield {
      ...base,
      chartType: 'areaPercent',
      score: 56,
      reason: `${parts}, so their shares can be followed.`,
    };
    if (series.size > 4 && size > 12)
      yield {
        ...base,
        chartType: 'streamgraph',
        score: 58,
        reason: `${parts}, and a stream keeps many of them legible.`,
      };
  }
  if (second && !series && !areAlike(first, second)) {
    const reason = `${named(first, second)} differ in unit or scale, so each gets an axis.`;
    yield { ...base, of: [first, second], chartType: 'dualAxis', score: 74, reason };
  }
  const bounds = [/\b(?:min|low|lower)\b/, /\b(?:max|high|upper)\b/].flatMap(
    (name) => quantities.find(({ words }) => name.test(words)) ?? [],
  );
  if (bounds.length === 2) {
    const reason = `${named(...bounds)} are the ends of a range.`;
    yield { ...base, of: bounds, chartType: 'rangeArea', score: quantities.length === 2 ? 92 : 75, reason };
  }
  if (gaps?.least === 1 && size >= 60 && size <= 1500 && gaps.most <= 31) {
    const reason = `${named(time)} holds single days, and a calendar shows weekly and seasonal patterns.`;
    yield { by: [time], of: of.slice(0, 1), chartType: 'calendar', score: 66, reason };
  }
  if (key && key.size > 6 && size <= 120) {
    const many = { by: [time, key], of: of.slice(0, 1), options: inOrder };
    const lead = `${named(key)} has ${key.size} values`;
    if (key.size <= 40)
      yield {
        ...many,
        chartType: 'heatmap',
        score: key === series ? 60 : 91,
        reason: `${lead}, and each can have a row.`,
      };
    if (first)
      yield {
        ...many,
        options: {},
        chartType: 'raceBar',
        score: 50,
        reason: `${lead}, and a race shows their ranks change.`,
      };
  }
}
