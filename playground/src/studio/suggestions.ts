import { type ChartType, type Dataset, recommend, type Recommendation, type VSeed } from 'chartfold';
import { change, edit, work } from '../work/store.js';

const known = new WeakMap<Dataset, Recommendation[]>();

function suggestionsFor(dataset: Dataset): Recommendation[] {
  if (!known.has(dataset)) known.set(dataset, recommend(dataset));
  return known.get(dataset)!;
}

export const suggestionOf = (type: ChartType): Recommendation | undefined =>
  suggestionsFor(work.value.vseed.dataset).find(({ chartType }) => chartType === type);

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
const isUntouched = (): boolean => suggestionsFor(work.value.vseed.dataset).some(follows);

/** Changes the type and nothing else, unless the fields were only suggested and this type has better ones. */
export function switchType(chartType: ChartType): void {
  const suggestion = suggestionOf(chartType);
  if (!suggestion || !isUntouched()) return edit({ chartType });
  const { source, theme, locale } = work.value.vseed;
  change({ vseed: { ...suggestion.vseed, source, theme, locale }, text: undefined });
}

/** Changes the fields. A title that was only suggested names the old ones, so it goes. */
export function setFields(lists: Record<string, unknown>): void {
  const { title, dataset } = work.value.vseed;
  const isSuggested = suggestionsFor(dataset).some(({ vseed }) => vseed.title === title);
  edit(isSuggested ? { ...lists, title: undefined } : lists);
}
