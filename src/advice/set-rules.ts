import { columnNames, derivedCategory, literal } from './fields.js';
import { type Idea, largestFew, named, partCount, seriesOf } from './idea.js';
import type { Profile } from './profile.js';

/** Years or months as columns become the x axis. */
export function* acrossColumns(profile: Profile): Iterable<Idea> {
  const { set, names, grain, categories, periods, rows } = profile;
  if (set?.kind !== 'periods') return;
  const { members, subject, unit, summary } = set;
  const key = grain?.categories.find(({ role }) => role !== 'unit') ?? grain?.categories[0];
  const rowNames = rows > 1 ? (names ?? key ?? periods[0] ?? categories[0]) : undefined;
  const { series, options } = seriesOf(rowNames, profile);
  const alias = unit[0].toUpperCase() + unit.slice(1);
  const axis = columnNames(unit, members.length, { alias, encoding: 'xAxis' });
  const colored = series && { ...series, dimension: { encoding: 'color' as const, ...series.dimension } };
  // With nothing else to give the colour, each period would have its own, and no line would join them.
  const oneLine = derivedCategory({ id: 'One series', label: '' }, 1, {
    formula: literal(subject || 'Value'),
    encoding: 'color',
  });
  const inOneColor = !colored || colored.dimension.encoding !== 'color';
  const base = {
    by: [axis, ...(colored ? [colored] : []), ...(inOneColor ? [oneLine] : [])],
    of: members,
    subject: subject || 'Value',
    top: colored && largestFew(colored),
    options,
  };
  const lead = `The columns from "${members[0].alias}" to "${members.at(-1)!.alias}" run in time`;
  yield { ...base, chartType: 'line', score: 94, reason: `${lead}, and lines show change best.` };
  if (members.length <= 6)
    yield {
      ...base,
      chartType: 'columnParallel',
      score: 70,
      reason: `${lead}, and are few enough for groups of columns.`,
    };
  if (!series) return;

  // Years by months, or cohorts by their age, are a grid with time on both sides.
  const isGrid = series === periods[0] && (series.size > 8 || /\d/.test(members[0].alias!));
  if (isGrid && summary && series.size > 8)
    yield {
      by: [series],
      of: [summary],
      chartType: 'line',
      score: 96,
      reason: `${named(summary)} sums up the ${unit}s, and a line shows its change best.`,
    };
  if (partCount(series) <= (isGrid ? 200 : 40) && members.length <= 60) {
    const isTall = series.size > 40;
    yield {
      ...base,
      by: [
        { ...axis, dimension: { alias, encoding: isTall ? 'yAxis' : 'xAxis' } },
        { ...series, dimension: { encoding: isTall ? 'xAxis' : 'yAxis' } },
      ],
      top: undefined,
      options: {},
      chartType: 'heatmap',
      score: isGrid ? 95 : 65,
      reason: `${lead}, and form a grid with ${named(series)}.`,
    };
  }
}
