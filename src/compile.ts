import type { ChartModel } from '../builders/model/index.js';
import { readDataset } from './data/dataset.js';
import { resolveFields } from './data/fields.js';
import type { Source } from './data/source.js';
import type { Report } from './diagnostics.js';
import { chartTypeSpecs } from './document/chart-types.js';
import { checkDocument } from './document/check.js';
import { mergeOptions } from './document/merge.js';
import { findTheme } from './document/themes.js';
import { resolveLanguage } from './format/language.js';
import { selectPage } from './reshape/narrow.js';
import { reshape } from './reshape/reshape.js';
import { resolveLook } from './resolve/look.js';
import { resolveModel } from './resolve/model.js';
import { resolveTableModel } from './resolve/table/index.js';

export interface CompileOptions {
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
  { locale, hidden = new Set(), source: kept }: CompileOptions,
  report: Report,
): ChartModel {
  const document = checkDocument(vseed, report);
  const { chartType } = document;
  const spec = chartTypeSpecs[chartType];
  const theme = findTheme(document.options.theme, report);
  const options = mergeOptions(spec.defaults, mergeOptions(theme.config[chartType], document.options));
  const language = resolveLanguage(options, locale, report);

  const dataset = kept ?? readDataset(document.dataset, report);
  const fields = resolveFields(document, dataset, report, spec.counts ? language.words.count : undefined);
  const isList = spec.family === 'table' && !spec.pivot;
  if (fields.measures.length === 0 && dataset.count > 0 && !isList) {
    const fix = 'Declare a measure; "aggregate": "count" counts rows.';
    report.warn('no-measure', 'measures', `No column holds numbers, so there is nothing to plot. ${fix}`);
  }
  const source = selectPage(dataset, options.page, report);
  const look = resolveLook(theme.tokens, options);
  if (spec.family === 'table')
    return resolveTableModel(chartType, { spec, options, look, language, fields, source, report });

  const shape = reshape({ source, fields, spec, options, language, report });

  return resolveModel(chartType, { spec, options, look, language, fields, shape, report }, hidden);
}
