import { chartTypes } from '../charts/generated/names.js';
import { readDataset } from '../data/dataset.js';
import type { Source } from '../data/source.js';
import { didYouMean, quote, Report } from '../diagnostics.js';
import type { Dataset } from '../document/types/dataset.js';
import type { ChartType, VSeed } from '../document/types/vseed.js';
import { documentOf } from './document.js';
import { ideaFor } from './given-type.js';
import { profileOf } from './profile.js';
import { rules } from './rules.js';

/** A chart that suits a dataset. */
export interface Recommendation {
  /** The type of its document. */
  chartType: ChartType;
  /** Why it suits the data, in one sentence. */
  reason: string;
  /** A complete document. Its `dataset` is the one that was given, not a copy. */
  vseed: VSeed;
}

/** What `recommend` takes. */
export interface RecommendOptions {
  /** Gives only the best use of this type, even where it would not be recommended. None if the data has no fields for it. */
  chartType?: ChartType;
}

/**
 * The charts that suit a dataset, best first and one for each type. No rows give none.
 * Throws a `ChartfoldError` when it is not a dataset.
 */
export function recommend(dataset: Dataset, options?: RecommendOptions): Recommendation[] {
  const report = new Report();
  const wanted = options?.chartType;
  if (wanted && !chartTypes.includes(wanted))
    report.fail(
      'bad-option',
      'chartType',
      `${quote(wanted)} is not a chart type.${didYouMean(String(wanted), chartTypes)}`,
    );
  return [...recommendations(readDataset(dataset, report), dataset, wanted)];
}

/** Each document is made when it is asked for, since its filter may take a pass over the rows. */
export function* recommendations(
  source: Source,
  dataset: Dataset,
  wanted?: ChartType,
): Generator<Recommendation> {
  if (source.count === 0) return;
  const profile = profileOf(source);
  const ideas = rules.flatMap((rule) => [...rule(profile)]).sort((a, b) => b.score - a.score);
  const chosen = wanted
    ? [ideaFor(wanted, ideas, profile)]
    : ideas.filter((idea) => ideas.find(({ chartType }) => chartType === idea.chartType) === idea);
  for (const idea of chosen) {
    if (idea)
      yield { chartType: idea.chartType, reason: idea.reason, vseed: documentOf(idea, dataset, profile) };
  }
}
