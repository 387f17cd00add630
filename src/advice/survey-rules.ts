import { answerColors, favourable, FOR_COLOR } from './answers.js';
import { bracketed, columnNames, derivedCategory, type Field, literal, ranked } from './fields.js';
import { type Idea, named, notShown, partCount } from './idea.js';
import { shortened } from './names.js';
import type { Profile } from './profile.js';
import { byName } from './titles.js';

const MOST_STATEMENTS = 25;
const STACKS = 'The answers are the steps of a scale, so they stack in its order.';
const LARGEST_FIRST = { sort: { orderBy: '__MeaValue__', order: 'desc' } } as const;

const isQuestion = ({ label }: Field): boolean => /[?？]/.test(label);

/** Answers on a scale are one stack in the scale's order, whether each has a column or one column holds them. */
export function* onScale({ set, names, categories, quantities, periods }: Profile): Iterable<Idea> {
  const scale = categories.find(({ answers }) => answers);
  if (set?.kind === 'answers') {
    const statement = names ?? categories.find(({ answers }) => !answers) ?? periods[0];
    const color = { colorScheme: answerColors(set.members.map(({ alias }) => alias!)) };
    const count = statement ? partCount(statement) : 0;
    const isCut = count > MOST_STATEMENTS;
    yield {
      by: statement ? [statement] : [],
      of: set.members,
      reason: STACKS,
      options: { color, ...(isCut && { topN: { count: MOST_STATEMENTS, other: false } }) },
      notes: isCut ? [`${MOST_STATEMENTS} of ${count} rows`] : [],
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
    const notes = notShown(categories.filter((category) => category.answers && category !== scale));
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
        reason: STACKS,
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

/** A bar for each of several questions. */
function comparison(questions: readonly Field[], title: string, formulaOf: (name: string) => string): Idea {
  const { of, subject } = shortened(questions.slice(0, MOST_STATEMENTS));
  return {
    chartType: 'bar',
    score: 94,
    reason: `${questions.length} questions share a scale, so one figure for each compares them all.`,
    by: [columnNames('question', of.length, { alias: 'Question', encoding: 'yAxis' })],
    of: [],
    figures: of.map((field, i) => ({
      id: `question ${i + 1}`,
      alias: field.alias ?? field.label,
      formula: formulaOf(bracketed(field)),
    })),
    title: subject || title,
    notes: [...(subject ? [title] : []), ...notShown(questions.slice(MOST_STATEMENTS))],
    options: { ...LARGEST_FIRST, legend: { enable: false }, color: { colorScheme: [FOR_COLOR] } },
  };
}

/** A form's export has a row for each person and a column for each question. When they answered is not the story. */
export function* responses({ categories, quantities, grain, periods, rows }: Profile): Iterable<Idea> {
  if (
    rows < 8 ||
    grain?.categories.length ||
    (grain?.time && periods[0].dates?.regular && periods[0].dates.least >= 1)
  )
    return;
  const scales = categories.filter(({ answers }) => answers);
  const alike = scales.filter(({ answers }) =>
    answers!.some((answer) => favourable(scales[0].answers!).includes(answer)),
  );
  const good = favourable([...new Set(alike.flatMap(({ answers }) => answers!))]);
  if (alike.length > 1) {
    const title = `Share who answered ${good.map((answer) => `“${answer}”`).join(' or ')}`;
    const idea = comparison(
      alike,
      title,
      (name) => `sum(${good.map((answer) => `${name} = ${literal(answer)}`).join(' or ')}) / count(${name})`,
    );
    const numFormat = { type: 'percent', fractionDigits: 0 } as const;
    yield {
      ...idea,
      figures: idea.figures!.map((figure) => ({ ...figure, numFormat })),
      notes: [...idea.notes!, ...notShown(scales.filter((scale) => !alike.includes(scale)))],
    };
  }

  const scores = quantities
    .filter(({ isWhole, min, max }) => isWhole && min >= 0 && max >= 3 && max <= 10)
    .sort((a, b) => a.place - b.place);
  const ratings = scores.filter((score) => score.min >= 1 && score.max > 7 === scores[0].max > 7);
  if (ratings.length >= 3 && ratings.length >= quantities.length * 0.6 && rows >= 15) {
    const idea = comparison(ratings, 'Mean rating', (name) => `mean(${name})`);
    yield {
      ...idea,
      score: 91.5,
      figures: idea.figures!.map((figure) => ({ ...figure, numFormat: { fractionDigits: 1 } })),
    };
  }

  const asked = [...categories, ...quantities].filter(isQuestion);
  const score = scores.find(isQuestion);
  const choice = ranked(categories, ({ place }) => place).find(
    (one) => isQuestion(one) && one.size * 2 <= rows && one.size <= MOST_STATEMENTS,
  );
  const question = score ? derivedCategory(score, score.max - score.min + 1) : choice;
  const notes = asked.length > 1 ? [`One of ${asked.length} questions`] : [];
  const number = quantities.find(isQuestion);
  if (!question && number)
    yield {
      chartType: 'histogram',
      score: 91.2,
      reason: `${named(number)} is a question, so bins show how its answers are spread.`,
      by: [],
      of: [number],
      raw: true,
      title: number.label,
      notes,
    };
  if (!question) return;
  yield {
    chartType: score ? 'column' : 'bar',
    score: 91.2,
    reason: `${named(question)} is a question, so its answers are counted.`,
    by: [question],
    of: [],
    title: question.label,
    notes,
    options: question.ordered ? { sort: { order: 'asc' } } : LARGEST_FIRST,
  };
}
