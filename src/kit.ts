import type { AnyDefinition } from './charts/definition.js';
import { quote, type Report } from './diagnostics.js';
import type { ChartType } from './document/types/vseed.js';
import type { Features } from './features/features.js';

/** What a document can be compiled with: some or all of the chart types and the optional features. */
export interface Kit {
  charts: Partial<Record<ChartType, AnyDefinition>>;
  features: Features;
}

/** How a message names the way to get a module. */
export const importAdvice = (name: string): string =>
  `Import { ${name} } from "chartfold/lean" and pass it to createBuilder.`;

export const definitionOf = (chartType: ChartType, { charts }: Kit, report: Report): AnyDefinition =>
  charts[chartType] ?? refuseMissing(chartType, report);

export const refuseMissing = (chartType: string, report: Report): never =>
  report.fail(
    'missing-module',
    'chartType',
    `This Builder has no ${quote(chartType)} module. ${importAdvice(chartType)}`,
  );
