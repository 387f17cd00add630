import { MEASURE_ID } from '../data/fields.js';
import type { Dimension } from '../document/types/fields.js';
import { answerColors } from './answers.js';
import type { Category } from './fields.js';
import { type Idea, largestFew, listed, named, partCount } from './idea.js';
import type { Profile } from './profile.js';
import type { ColumnSet } from './sets.js';
import { byName } from './titles.js';

const MOST_STATEMENTS = 25;

/** The names of a set's columns, as a dimension. */
function columnNames({ members, unit }: ColumnSet, dimension: Partial<Dimension>): Category {
  const column = (): never => {
    throw new Error('The names of columns are no column.');
  };
  return {
    id: MEASURE_ID,
    label: unit,
    words: unit,
    place: -1,
    size: members.length,
    longest: 10,
    ordered: true,
    wholes: [],
    dimension,
    column,
  };
}

/** Years or months as columns become the x axis. */
export function* acrossColumns({ set, names, grain, categories, periods, rows }: Profile): Iterable<Idea> {
  if (set?.kind !== 'periods') return;
  const { members, subject, unit } = set;
  const series = rows > 1 ? (names ?? grain?.categories[0] ?? periods[0] ?? categories[0]) : undefined;
  const axis = columnNames(set, { alias: unit[0].toUpperCase() + unit.slice(1), encoding: 'xAxis' });
  const colored = series && { ...series, dimension: { encoding: 'color' as const } };
  const base = {
    by: colored ? [axis, colored] : [axis],
    of: members,
    subject: subject || 'Value',
    top: colored && largestFew(colored),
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
  if (series && partCount(series) <= 40 && members.length <= 60) {
    const by = [axis, { ...series, dimension: { encoding: 'yAxis' as const } }];
    yield {
      ...base,
      by,
      top: undefined,
      chartType: 'heatmap',
      score: 65,
      reason: `${lead}, and each ${named(series)} can have a row.`,
    };
  }
}

/** Answers on a scale are one stack in the scale's order, whether each has a column or one column holds them. */
export function* onScale({ set, names, categories, quantities, periods }: Profile): Iterable<Idea> {
  const reason = 'The answers are the steps of a scale, so they stack in its order.';
  const scale = categories.find(({ answers }) => answers);
  if (set?.kind === 'answers') {
    const statement = names ?? categories.find(({ answers }) => !answers) ?? periods[0];
    const color = { colorScheme: answerColors(set.members.map(({ alias }) => alias!)) };
    const isCut = statement && partCount(statement) > MOST_STATEMENTS;
    const topN = isCut ? { topN: { count: MOST_STATEMENTS, other: false } } : {};
    const base = { by: statement ? [statement] : [], of: set.members, reason, options: { color, ...topN } };
    yield {
      ...base,
      chartType: statement ? 'barPercent' : 'column',
      score: 96,
      subject: statement ? 'Share of answers' : 'Answers',
    };
  } else if (scale) {
    const answers = scale.answers!;
    const colors = answerColors(answers);
    const color = { colorMapping: Object.fromEntries(answers.map((answer, i) => [answer, colors[i]])) };
    const of = quantities
      .filter(
        ({ combine, min, words }) =>
          min >= 0 && (combine === 'sum' || /^(?:n|value|percent|pct|%|respondents)$/.test(words)),
      )
      .slice(0, 1);
    const others = categories
      .filter((category) => category.answers && category !== scale)
      .map(({ label }) => `“${label}”`);
    const notes =
      others.length > 0
        ? [
            `Not shown: ${others.length > 2 ? `${others[0]} and ${others.length - 1} more questions` : listed(others)}`,
          ]
        : [];
    const group = categories.find(
      ({ answers: own, size, role }) => !own && role !== 'id' && size <= MOST_STATEMENTS,
    );
    const title =
      scale.label.length > 20
        ? scale.label
        : ['Share of answers', group && byName(group)].filter(Boolean).join(' by ');
    if (group)
      yield {
        by: [group, scale],
        of,
        notes,
        title,
        reason,
        chartType: 'barPercent',
        score: 93,
        options: { color, sortLegend: { customOrder: answers } },
      };
    yield {
      by: [scale],
      of,
      notes,
      reason: 'The answers are the steps of a scale, so they stand in its order.',
      chartType: 'bar',
      score: 92,
      options: { sort: { customOrder: answers } },
    };
  }
}
