import { catalog } from '../charts/generated/catalog.js';
import type { ChartType } from '../document/types/vseed.js';
import { isAside } from './categories.js';
import type { Category, Period, Quantity } from './fields.js';
import { addsUp, type Idea, named, partCount } from './idea.js';
import { grouped, unitFor } from './periods.js';
import type { Profile } from './profile.js';
import { alikeQuantities } from './quantities.js';

type Draft = Omit<Idea, 'chartType' | 'score'>;

const MOST_SLICES = 7;
const MOST_PERIODS = 24;

const isOverTime = ({ by }: Draft): boolean => by.length > 0 && 'timeOf' in by[0];

/** A period in few enough steps for a mark each. */
const coarse = (time: Period, most: number): Period =>
  time.dates && time.size > most ? grouped(time, unitFor(time, most)) : time;

/** The types that draw the gap between two values. */
const SPANS: readonly string[] = ['dumbbell', 'rangeArea', 'rangeBar'];

/** What can be drawn as a size: the first amount that is never negative, else the count of the rows. */
function sizeFor(by: readonly Category[], profile: Profile): Quantity[] {
  const { quantities, grain } = profile;
  const amount = quantities.find((quantity) => addsUp(quantity, by, profile));
  return amount
    ? [amount]
    : grain?.categories.length
      ? quantities.filter(({ min }) => min >= 0).slice(0, 1)
      : [];
}

/** The best question that a type can answer, also where no rule offers that type. */
export function ideaFor(chartType: ChartType, ideas: readonly Idea[], profile: Profile): Idea | undefined {
  const own = ideas.find((idea) => idea.chartType === chartType);
  const draft = own ?? draftFor(chartType, ideas, profile);
  return draft && { score: 0, ...draft, chartType };
}

function draftFor(chartType: ChartType, ideas: readonly Idea[], profile: Profile): Draft | undefined {
  const { group, reads, takesTimeAxis } = catalog[chartType];
  const { periods, categories, quantities, grain } = profile;
  const [time] = periods;
  const of = quantities.slice(0, 1);
  const reason = 'These fields suit the type best.';
  if (group === 'Races') {
    const key = grain?.categories[0] ?? categories[0];
    if (!time || !key) return undefined;
    const drawn =
      reads === 'points' ? quantities.slice(0, 2) : reads === 'parts' ? sizeFor([key], profile) : of;
    return {
      by: [coarse(time, 120), key],
      of: drawn,
      reason,
      top: chartType === 'raceBar' || reads === 'points' ? undefined : { of: key, count: 8 },
    };
  }
  if (reads === 'places' || reads === 'sets') return undefined;
  if (chartType === 'kpi') {
    const isWide = profile.set?.kind === 'periods';
    const by = time && !isWide ? [profile.areRecords || !grain ? coarse(time, MOST_PERIODS) : time] : [];
    return { by, of: quantities.slice(0, 4), title: '', reason };
  }
  if (reads === 'parts' || group === 'Parts of a whole')
    return partsOf(profile, reads === 'levels' ? 100 : MOST_SLICES);
  if (reads === 'names') return partsOf(profile, 100);
  if (reads === 'days')
    return time?.dates && { by: [time.dates.least < 1 ? grouped(time, 'day') : time], of, reason };
  if (reads === 'bins' || reads === 'samples') {
    const alike = ideas.find((idea) => catalog[idea.chartType].reads === reads);
    return alike ?? (of[0] && { by: [], of, raw: true, title: `Distribution of ${of[0].label}`, reason });
  }
  if (reads === 'points') return ideas.find((idea) => catalog[idea.chartType].reads === reads);
  if (reads !== 'categories') {
    const pair = [
      ...categories.filter((one) => one.size <= 40 && one.role !== 'unit' && !isAside(one)).slice(0, 2),
      ...(time && reads === 'cells' ? [coarse(time, MOST_PERIODS)] : []),
    ];
    const by = pair.slice(0, 2);
    return by.length > 1 ? { by, of: reads === 'cells' ? of : sizeFor(by, profile), reason } : undefined;
  }

  const plain = ideas.filter(
    (idea) =>
      catalog[idea.chartType].reads === 'categories' &&
      catalog[idea.chartType].group !== 'Races' &&
      idea.chartType !== 'kpi',
  );
  const fitting = plain.flatMap((idea) => fitted(idea, chartType, profile) ?? []);
  const best = fitting.find((idea) => isOverTime(idea) === (group === 'Time')) ?? fitting[0];
  if (!best || !isOverTime(best) || (takesTimeAxis && group === 'Time')) return best;
  const [first, ...rest] = best.by as Period[];
  const period = first.size > MOST_PERIODS ? coarse(time, MOST_PERIODS) : first;
  return {
    ...best,
    by: [period, ...rest],
    options: period.dimension?.timeUnit ? {} : { sort: { order: 'asc' } },
  };
}

/** A question for one type along an axis, as another can answer it, if it can. */
function fitted(idea: Draft, chartType: ChartType, profile: Profile): Draft | undefined {
  const { by, of } = idea;
  if (SPANS.includes(chartType)) {
    if (of.length === 2 ? by.length === 1 : of.length === 1 && by[1]?.size === 2)
      return { ...idea, of: of.map((one) => ({ ...one, panel: undefined })) };
    const pair = alikeQuantities(profile.quantities).slice(0, 2);
    return pair.length === 2 && by.length === 1 && of.length === 1 ? { ...idea, of: pair } : undefined;
  }
  if (!/Percent$|^streamgraph$/.test(chartType)) return idea;
  // Shares need parts, and a single series would fill every stack.
  if (of.some(({ min, panel }) => min < 0 || panel) || by.length + Math.max(1, of.length) < 3) {
    const parts = profile.categories.find(
      ({ id, size, role }) => id !== by[0]?.id && size <= 10 && role !== 'unit',
    );
    if (!parts || by.length === 0 || by[0].place < 0) return undefined;
    const [split, topN] = [[by[0], parts], idea.options?.topN];
    return {
      by: split,
      of: sizeFor(split, profile),
      reason: `${named(parts)} splits each ${named(by[0])} into parts.`,
      ...(topN && { options: { topN }, notes: idea.notes }),
    };
  }
  return idea;
}

/** A whole in a few parts. Leaving out the smallest would misstate the shares of the rest, so those are gathered. */
function partsOf(profile: Profile, most: number): Draft | undefined {
  const { categories, periods, quantities, grain, names, rows } = profile;
  const category =
    categories.find(({ role }) => role !== 'id') ?? (periods[0] && coarse(periods[0], 12)) ?? categories[0];
  if (!category)
    return quantities.length > 0
      ? { by: [], of: quantities.slice(0, most), reason: 'Each number is a part.' }
      : undefined;
  const amount = quantities.find((quantity) => addsUp(quantity, [category], profile));
  // Counting says nothing where each value has the same number of rows by design.
  const canCount =
    category !== names &&
    category.size < rows &&
    !grain?.categories.includes(category) &&
    !('timeOf' in category);
  const of = amount ? [amount] : canCount ? [] : quantities.slice(0, 1);
  const isCut = partCount(category) > most + 1 && !('timeOf' in category);
  return {
    by: [category],
    of,
    reason: `${named(category)} gives parts that are few enough to compare.`,
    options:
      category.ordered && !isCut
        ? {}
        : {
            sort: { orderBy: of[0]?.id ?? '__MeaValue__', order: 'desc' },
            ...(isCut && { topN: { count: most } }),
          },
  };
}
