import type { ChartContext } from '../../resolve/context.js';

/** Whether the only measure counts rows and finds one to a mark, so that its values say nothing. */
export const isTally = ({ reshaped: { plan, facets }, language }: ChartContext): boolean =>
  plan.plotted.every(({ alias }) => alias === language.words.count) &&
  facets.every(({ series }) => series.every(({ values }) => !values.some((value) => value > 1)));

/** The context in which labels give names alone, unless the document asks for values. */
export const withoutValues = (context: ChartContext): ChartContext => ({
  ...context,
  options: { ...context.options, label: { showValue: false, ...context.options.label } },
});
