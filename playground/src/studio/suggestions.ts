import {
  type AnyVSeed,
  type ChartType,
  type Dataset,
  recommend,
  type Recommendation,
  type VSeed,
} from 'chartfold';
import { change, edit, work } from '../work/store.js';

const known = new WeakMap<Dataset, Recommendation[]>();

function suggestionsFor(dataset: Dataset): Recommendation[] {
  if (!known.has(dataset)) known.set(dataset, recommend(dataset));
  return known.get(dataset)!;
}

export const suggestionOf = (type: ChartType): Recommendation | undefined =>
  suggestionsFor(work.value.vseed.dataset).find(({ chartType }) => chartType === type);

const fitted = new WeakMap<Dataset, Map<ChartType, Recommendation | undefined>>();

/** The best use of a type, also of one that does not suit the data. */
function bestUseOf(chartType: ChartType): Recommendation | undefined {
  const { dataset } = work.value.vseed;
  const uses = fitted.get(dataset) ?? new Map<ChartType, Recommendation | undefined>();
  if (!uses.has(chartType)) fitted.set(dataset, uses.set(chartType, recommend(dataset, { chartType })[0]));
  return uses.get(chartType);
}

/** Every document that has been offered for the data. */
function offered(): Recommendation[] {
  const { dataset } = work.value.vseed;
  return [...suggestionsFor(dataset), ...(fitted.get(dataset)?.values() ?? [])].filter(
    (one) => one !== undefined,
  );
}

/** What a suggestion decides, apart from the type. */
const choicesOf = (vseed: VSeed): string =>
  JSON.stringify({
    ...vseed,
    chartType: undefined,
    dataset: undefined,
    source: undefined,
    theme: undefined,
    locale: undefined,
  });

const follows = ({ vseed }: Recommendation): boolean => choicesOf(vseed) === choicesOf(work.value.vseed);

/** Whether the document is still a suggestion, with nothing of the user's own in it. */
const isUntouched = (): boolean => offered().some(follows);

/** Changes the type and nothing else, unless the fields were only suggested and this type has better ones. */
export function switchType(chartType: ChartType): void {
  const suggestion = isUntouched() ? (suggestionOf(chartType) ?? bestUseOf(chartType)) : undefined;
  if (!suggestion) return edit({ chartType });
  const { source, theme, locale } = work.value.vseed;
  change({ vseed: { ...suggestion.vseed, source, theme, locale }, text: undefined });
}

/** Changes the fields. A title and a filter that were only suggested belong to the old ones, so they go. */
export function setFields(lists: Record<string, unknown>): void {
  const own = work.value.vseed as AnyVSeed;
  const suggested = offered().map(({ vseed }) => vseed as AnyVSeed);
  const stale = (['title', 'subtitle', 'filter'] as const).filter((key) =>
    suggested.some((vseed) => JSON.stringify(vseed[key]) === JSON.stringify(own[key])),
  );
  // A subtitle tells what the filter and "topN" leave out, so it stays as long as "topN" does.
  const gone = stale.filter((key) => key !== 'subtitle' || !own.topN);
  edit({ ...Object.fromEntries(gone.map((key) => [key, undefined])), ...lists });
}
