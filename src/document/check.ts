import { didYouMean, quote, type Report } from '../diagnostics.js';
import { chartTypes } from '../charts/generated/names.js';
import { conform, isEntries } from './conform.js';
import { forgive } from './forgive.js';
import type { Dimension, Measure } from './types/fields.js';
import type { Options } from './types/options.js';
import type { ChartType } from './types/vseed.js';

/** A document whose every option can be trusted. Its dataset is read later, by `data/`. */
export interface CleanDocument {
  chartType: ChartType;
  dataset: unknown;
  dimensions: Dimension[];
  measures: Measure[];
  options: Options;
}

export function checkDocument(vseed: unknown, report: Report): CleanDocument {
  if (!isEntries(vseed)) {
    return report.fail(
      'bad-document',
      '',
      `A document is an object with "chartType" and "dataset", not ${quote(vseed)}.`,
    );
  }
  const { chartType, dataset, dimensions, measures, ...rest } = forgive(vseed, report);
  delete rest.$schema;
  return {
    options: conform<Options>(rest, 'Options', '', report) ?? {},
    dimensions: checkFields(dimensions, 'Dimension', 'dimensions', report),
    measures: checkFields(measures, 'Measure', 'measures', report),
    chartType: checkChartType(chartType, report),
    dataset,
  };
}

function checkFields<Field>(fields: unknown, rule: string, path: string, report: Report): Field[] {
  if (Array.isArray(fields))
    return fields.flatMap((field, i) => conform<Field>(field, rule, `${path}[${i}]`, report) ?? []);
  if (fields !== undefined && fields !== null) {
    report.warn(
      'bad-value',
      path,
      `${quote(fields)} is not a list such as [{ "id": "name" }], so the ${path} are inferred.`,
    );
  }
  return [];
}

export function checkChartType(name: unknown, report: Report): ChartType {
  if (chartTypes.includes(name as ChartType)) return name as ChartType;
  const fix =
    (typeof name === 'string' && didYouMean(name, chartTypes)) || ` Use one of ${chartTypes.join(', ')}.`;
  const problem =
    name === undefined || name === null ? 'It is missing.' : `${quote(name)} is not a chart type.`;
  return report.fail('unknown-chart-type', 'chartType', problem + fix);
}
