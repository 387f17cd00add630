import { quote, type Report } from '../diagnostics.js';
import type { Entries } from '../document/conform.js';
import type { Options } from '../document/types/options.js';
import { importAdvice } from '../kit.js';
import type { queries } from '../query/index.js';
import type { ChartInput } from '../resolve/context.js';
import type { annotations } from './annotations/index.js';
import type { customDistribution } from './custom-distribution.js';
import type { filterCode } from './filter-code.js';
import type { statistics } from './statistics/index.js';

/** The optional features. Each is absent from a lean kit that does not list it. */
export interface Features {
  annotations?: typeof annotations;
  statistics?: typeof statistics;
  customDistribution?: typeof customDistribution;
  filterCode?: typeof filterCode;
  queries?: typeof queries;
}

/** The options that ask for a feature. */
export const featureKeys = {
  annotations: [
    'annotationPoint',
    'annotationHorizontalLine',
    'annotationVerticalLine',
    'annotationArea',
    'annotationDifferenceLine',
    'label.showTotal',
  ],
  statistics: [
    'linearRegressionLine',
    'polynomialRegressionLine',
    'lowessRegressionLine',
    'logisticRegressionLine',
    'kdeRegressionLine',
    'ecdfRegressionLine',
  ],
  customDistribution: ['xAxis', 'yAxis', 'primaryYAxis', 'secondaryYAxis'].map(
    (axis) => `${axis}.customDistribution`,
  ),
} satisfies Partial<Record<keyof Features, string[]>>;

/** Those of some keys that the options set. A key may be a path, which leads into each entry of a list. */
export const keysSet = (options: Options, keys: readonly string[]): string[] =>
  keys.filter(
    (key) =>
      key
        .split('.')
        .reduce<unknown[]>((parts, name) => parts.flatMap((part) => (part as Entries)[name] || []), [options])
        .length > 0,
  );

export const reportMissing = (name: keyof Features, path: string, report: Report): void =>
  report.warn(
    'missing-module',
    path,
    `This Builder has no ${quote(name)} module, so it is skipped. ${importAdvice(name)}`,
  );

/** A feature, where the kit has it. Otherwise each of `keys` that the document sets gets a warning that names the import. */
export function useFeature<Name extends keyof typeof featureKeys>(
  name: Name,
  { features, options, report }: Pick<ChartInput, 'features' | 'options' | 'report'>,
  keys: readonly string[] = featureKeys[name],
): Features[Name] {
  if (!features[name]) for (const key of keysSet(options, keys)) reportMissing(name, key, report);
  return features[name];
}
