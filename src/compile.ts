import type { ChartModel } from '../builders/model/index.js';
import { readDataset } from './data/dataset.js';
import { resolveFields } from './data/fields.js';
import type { Source } from './data/source.js';
import type { Report } from './diagnostics.js';
import { checkDocument } from './document/check.js';
import { mergeOptions } from './document/merge.js';
import { findTheme } from './document/themes.js';
import { reportMissing } from './features/features.js';
import { queryKeys } from './features/query-keys.js';
import { resolveLanguage } from './format/language.js';
import { definitionOf, type Kit } from './kit.js';
import { selectPage } from './reshape/narrow.js';
import { reshape } from './reshape/reshape.js';
import { resolveModel } from './resolve/model.js';
import { resolveTheme } from './resolve/style/theme.js';

export interface CompileOptions {
  kit: Kit;
  /** For a document that names none. */
  locale: string;
  /** The ids of the series that are switched off. */
  hidden?: ReadonlySet<string>;
  /** The document's dataset, where it has been read already. */
  source?: Source;
}

/** From a document to the model of its chart. */
export function compile(
  vseed: unknown,
  { kit, locale, hidden = new Set(), source: kept }: CompileOptions,
  report: Report,
): ChartModel {
  const written = checkDocument(vseed, report);
  const [{ chartType }, { features }] = [written, kit];
  const chart = definitionOf(chartType, kit, report);
  const { tokens, config } = findTheme(written.options.theme, report);
  const options = mergeOptions(chart.defaults, mergeOptions(config[chartType], written.options));
  const language = resolveLanguage(options, locale, report);

  const rows = kept ?? readDataset(written.dataset, report);
  const { source: dataset = rows, ...adapted } =
    chart.adapt?.(written, { source: rows, language, report }) ?? {};
  const document = { ...written, ...adapted };
  const countName = chart.withoutMeasure === 'count' ? language.words.count : undefined;
  const given = {
    features,
    options,
    theme: resolveTheme(tokens, options),
    language,
    source: dataset,
    report,
  };
  const asked = queryKeys({ ...document, options });
  if (!features.queries) for (const path of asked) reportMissing('queries', path, report);
  const { fields, source } =
    features.queries && asked.length > 0
      ? features.queries.run(document, chart, given, countName)
      : {
          fields: resolveFields(document, dataset, report, countName),
          source: selectPage(dataset, options.page, report),
        };
  if (fields.measures.length === 0 && dataset.count > 0 && chart.withoutMeasure !== 'show') {
    const fix = 'Declare a measure; "aggregate": "count" counts rows.';
    report.warn('no-measure', 'measures', `No column holds numbers, so there is nothing to plot. ${fix}`);
  }

  const input = { ...given, fields, source };
  if ('resolveModel' in chart) return chart.resolveModel(input);
  return resolveModel({ ...input, chart, dataset, reshaped: reshape(chart, input) }, hidden);
}
