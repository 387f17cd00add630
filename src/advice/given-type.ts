import { catalog } from '../charts/generated/catalog.js';
import type { ChartType } from '../document/types/vseed.js';
import type { Period } from './fields.js';
import { addsUp, type Idea, named, partCount } from './idea.js';
import { grouped, unitFor } from './periods.js';
import type { Profile } from './profile.js';

type Draft = Omit<Idea, 'chartType' | 'score'>;

const MOST_SLICES = 7;
const MOST_PERIODS = 24;

const isOverTime = ({ by }: Draft): boolean => by.length > 0 && 'timeOf' in by[0];

/** A period in few enough steps for a mark each. */
const coarse = (time: Period, most: number): Period =>
  time.dates && time.size > most ? grouped(time, unitFor(time, most)) : time;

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
    const drawn = reads === 'points' ? quantities.slice(0, 2) : of;
    return {
      by: [coarse(time, 120), key],
      of: drawn,
      reason,
      top: chartType === 'raceBar' || reads === 'points' ? undefined : { of: key, count: 8 },
    };
  }
  if (reads === 'places') return undefined;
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
      ...categories.filter(({ size }) => size <= 40).slice(0, 2),
      ...(time && reads === 'cells' ? [coarse(time, MOST_PERIODS)] : []),
    ];
    return pair.length > 1 ? { by: pair.slice(0, 2), of, reason } : undefined;
  }

  const plain = ideas.filter(
    (idea) => catalog[idea.chartType].reads === 'categories' && catalog[idea.chartType].group !== 'Races',
  );
  const best = plain.find((idea) => isOverTime(idea) === (group === 'Time')) ?? plain[0];
  if (!best || !isOverTime(best) || (takesTimeAxis && group === 'Time')) return best;
  const [first, ...rest] = best.by as Period[];
  const period = first.size > MOST_PERIODS ? coarse(time, MOST_PERIODS) : first;
  return {
    ...best,
    by: [period, ...rest],
    options: period.dimension?.timeUnit ? {} : { sort: { order: 'asc' } },
  };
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
