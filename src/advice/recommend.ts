import { readDataset } from '../data/dataset.js';
import { Report } from '../diagnostics.js';
import type { Dataset } from '../document/types/dataset.js';
import type { Measure } from '../document/types/fields.js';
import type { ChartType, VSeed } from '../document/types/vseed.js';
import { type Idea, isKey } from './idea.js';
import { type Profile, profileOf } from './profile.js';
import { rules } from './rules.js';

export interface Recommendation {
  chartType: ChartType;
  /** Why it suits the data, in one sentence. */
  reason: string;
  /** A complete document. Its `dataset` is the one that was given, not a copy. */
  vseed: VSeed;
}

/**
 * The charts that suit a dataset, best first and one for each type. No rows give none.
 * Throws a `ChartfoldError` when it is not a dataset.
 */
export function recommend(dataset: Dataset): Recommendation[] {
  const source = readDataset(dataset, new Report());
  if (source.count === 0) return [];
  const profile = profileOf(source);
  return rules
    .flatMap((rule) => [...rule(profile)])
    .sort((a, b) => b.score - a.score)
    .filter((idea, i, all) => all.findIndex(({ chartType }) => chartType === idea.chartType) === i)
    .map((idea) => {
      const vseed = documentOf(idea, dataset, profile);
      return { chartType: vseed.chartType, reason: idea.reason, vseed };
    });
}

function documentOf(idea: Idea, dataset: Dataset, profile: Profile): VSeed {
  const { chartType, by, of, raw, colored, options } = idea;
  const repeats = !raw && !isKey(by, profile);
  const measures: Measure[] = of.map(({ id, label, numFormat, combine = 'mean' }) => ({
    id,
    // The name says how rows were combined, as nothing else in the chart does.
    ...(repeats && { aggregate: combine, ...(combine === 'mean' && { alias: `Mean ${label}` }) }),
    ...(numFormat && { numFormat }),
  }));
  if (!raw && of.length === 0) measures.push({ id: by[0].id, alias: 'Rows', aggregate: 'count' });

  const title =
    idea.title ??
    titleOf(
      measures.map(({ alias }, i) => alias ?? of[i].label),
      by.map(({ label }) => label),
    );
  return {
    chartType,
    ...(title && { title: title[0].toUpperCase() + title.slice(1) }),
    ...(by.length > 0 && { dimensions: by.map(({ id }) => ({ id, ...(colored && { encoding: 'color' }) })) }),
    ...(measures.length > 0 && { measures }),
    ...options,
    dataset,
  } as VSeed;
}

function titleOf(measures: string[], dimensions: string[]): string {
  if ([...measures, ...dimensions].every((name) => /^[\u4e00-\u9fff]+$/.test(name)))
    return measures.join('、') + (dimensions.length > 0 ? `（按${dimensions.join('、')}）` : '');
  const list = (names: string[]): string => new Intl.ListFormat('en-GB').format(names);
  const subject = list(
    measures.length > 4 ? [...measures.slice(0, 3), `${measures.length - 3} more`] : measures,
  );
  return dimensions.length > 0 ? `${subject} by ${list(dimensions)}` : subject;
}
