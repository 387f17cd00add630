import { namesDuration } from '../data/meaning.js';
import type { Options } from '../document/types/options.js';
import type { Category, Quantity } from './fields.js';
import { addsUp, type Idea, MOST_SERIES, named, notShown, partCount } from './idea.js';
import type { Profile } from './profile.js';
import { alikeQuantities, breakdownOf, pairOf } from './quantities.js';

const MOST_BARS = 25;
/** A legend takes the room of the rest. */
const MOST_STACKS = 20;

function ranking(
  category: Category,
  [quantity]: readonly Quantity[],
  most = MOST_BARS,
): Pick<Idea, 'options' | 'notes'> {
  if (category.ordered) return {};
  const size = partCount(category);
  const options: Options = { sort: { orderBy: quantity?.id ?? '__MeaValue__', order: 'desc' } };
  // A cut that saves a bar or two is not worth what it hides.
  if (size <= most + 2) return { options };
  return {
    options: { ...options, topN: { count: most, other: false } },
    notes: [`The largest ${most} of ${size.toLocaleString('en-US')}`],
  };
}

const needsBars = ({ size, longest, ordered }: Category): boolean =>
  size * longest > 80 || longest > 14 || (size > 12 && !ordered);

export function* byCategory(profile: Profile): Iterable<Idea> {
  const { categories, quantities, names, grain, rows } = profile;
  const [first] = quantities;
  const category =
    (first && names) ?? grain?.categories[0] ?? categories.find(({ size }) => first || size < rows);
  if (!category) return;
  const { words } = category;
  const size = partCount(category);
  const by = [category];
  const of = quantities.slice(0, 1);
  const base = { by, of, ...ranking(category, of) };
  // Lengths of time lie on their sides, as in a schedule.
  const isLong = needsBars(category) || (first !== undefined && namesDuration(first.label));
  // Names with a number are a ranking, however many. Ids make a poor one.
  // The ages or the heights of a crowd are a sample, whose few largest say little.
  const isSample =
    first?.kind === 'age' ? size > MOST_BARS : /^(?:length|mass)$/.test(first?.kind ?? '') && size > 500;
  const isRanking = category === names && !isSample;
  const fit = isRanking ? (isLong ? 5 : 0) : size > 60 ? -16 : 0;
  const why = category.longest > 14 ? 'long names' : `${size.toLocaleString('en-US')} values`;
  yield {
    ...base,
    chartType: 'bar',
    score: fit + (isLong ? 82 : 64),
    reason: `${named(category)} has ${why}, which read well down the side.`,
  };
  if (!isLong)
    yield {
      ...base,
      chartType: 'column',
      score: 80,
      reason: `${named(category)} has ${size} short names, and heights are easy to compare.`,
    };
  if (size > 12)
    yield {
      ...base,
      chartType: 'lollipop',
      score: fit + 54,
      reason: `Thin stems keep a ranking of ${named(category)} light.`,
    };

  const isAll = categories.length === 1 && quantities.length === 1 && category.size === rows;
  const alike = alikeQuantities(quantities);
  if (alike.length > 1 && Math.min(size, MOST_BARS) * alike.length <= 60) {
    const isSmall = pairOf(quantities) ?? (size * alike.length <= 24 && size <= 8);
    const score = category.size === rows && isSmall ? 88 : 62;
    const reason = `${named(...alike)} are on a like scale, so they can stand side by side.`;
    // Groups of bars look like the whole of a set.
    const others = pairOf(quantities) ? [] : quantities.filter((one) => !alike.includes(one));
    const notes = [...(base.notes ?? []), ...notShown(others, 'columns')];
    yield { ...base, of: alike, notes, chartType: isLong ? 'barParallel' : 'columnParallel', score, reason };
    if (quantities.length === 2)
      yield {
        ...base,
        of: alike,
        chartType: 'dumbbell',
        score: 66,
        reason: `A dumbbell shows the gap between ${named(...alike)}.`,
      };
  }
  const breakdown = category.size === rows && breakdownOf(quantities, rows);
  if (breakdown)
    yield {
      by,
      of: breakdown.parts,
      ...ranking(category, [], MOST_STACKS),
      subject: breakdown.total.label,
      chartType: isLong ? 'bar' : 'column',
      score: 88.5,
      reason: `The other columns add up to ${named(breakdown.total)}, so they stack.`,
    };
  if (isAll && size <= 20 && first.min < 0 && first.max > 0 && first.combine !== 'mean')
    yield {
      by,
      of,
      chartType: 'waterfall',
      score: /\b(?:change|delta|flow|effect|impact)\b|变动/.test(first.words) ? 89 : 70,
      reason: `${named(first)} rises and falls, and a waterfall keeps the running total.`,
    };
  if (isAll && size > 2 && size <= 10 && first.min >= 0 && /\b(?:stage|step|phase|funnel)\b|阶段/.test(words))
    yield {
      by,
      of,
      chartType: 'funnel',
      score: 89,
      reason: `${named(category)} names the steps of a process.`,
    };
  if (size < 2 || !addsUp(first, by, profile)) return;
  if (size <= 6) {
    const score = isAll && first.combine === 'sum' && size <= 5 && !isLong && !category.ordered ? 81 : 63;
    yield {
      ...base,
      chartType: 'donut',
      score,
      reason: `${named(category)} splits a whole into ${size} parts.`,
    };
  }
  if (size > 12 && size <= 300)
    yield {
      by,
      of,
      chartType: 'treeMap',
      score: 52,
      reason: `${named(category)} splits a whole into too many parts for a donut.`,
    };
  if (size > 15 && /\b(?:word|term|tag|keyword)s?$|词/.test(words))
    yield {
      by,
      of,
      chartType: 'wordCloud',
      score: 72,
      reason: `${named(category)} holds words, each with a weight.`,
    };
}

export function* byTwoCategories(profile: Profile): Iterable<Idea> {
  const { quantities, grain, rows, combinations } = profile;
  const categories = (grain && grain.categories.length > 1 ? grain.categories : profile.categories).filter(
    ({ role, size }) => role !== 'unit' && (role !== 'id' || size * 3 < rows),
  );
  if (categories.length < 2) return;
  const [few, many] = categories.slice(0, 2).sort((a, b) => a.size - b.size);
  const of = quantities.slice(0, 1);
  const cells = combinations([few, many]);
  if (few.size < 2 || (!of[0] && cells === rows)) return;
  const both = named(many, few);
  const isParts = addsUp(of[0], [many, few], profile);
  if (cells === many.size) {
    if (few.size === many.size || many.size > 500 || !isParts) return;
    const nested = {
      by: [few, many],
      of,
      reason: `Each ${named(many)} belongs to one ${named(few)}, and the parts add up.`,
    };
    yield { ...nested, chartType: 'treeMap', score: quantities.length > 1 ? 70 : 84 };
    yield { ...nested, chartType: 'sunburst', score: 61 };
    return;
  }
  const base = { by: [many, few], of, ...ranking(many, of, MOST_STACKS) };
  const bonus = grain?.categories.includes(few) ? 6 : 0;
  const kind = needsBars(many) ? 'bar' : 'column';
  if (few.size <= 6 && cells <= 60)
    yield {
      ...base,
      chartType: `${kind}Parallel`,
      score: 79 + bonus,
      reason: `Groups compare ${named(few)} within each ${named(many)}.`,
    };
  if (few.size <= MOST_SERIES && isParts) {
    const parts = `${named(few)} splits each ${named(many)} into parts`;
    yield { ...base, chartType: kind, score: 78 + bonus, reason: `${parts}, and a stack keeps the total.` };
    yield {
      ...base,
      chartType: `${kind}Percent`,
      score: 57,
      reason: `${parts}, whose shares can be compared.`,
    };
  }
  if (many.size <= 60 && cells * 3 >= few.size * many.size) {
    const score = (few.size > 6 ? 80 : 55) + bonus;
    yield { by: [many, few], of, chartType: 'heatmap', score, reason: `${both} form a grid.` };
    yield {
      by: [few, many],
      of,
      chartType: 'pivotTable',
      score: 30,
      reason: `${both} can be crossed to look up exact numbers.`,
    };
  }
}
