import type { ChartModel, Marks } from '../../builders/model/index.js';
import { marksOf } from '../../builders/shared/panels.js';
import { resolveInteraction } from './behavior/interaction.js';
import { resolveMotion } from './behavior/motion.js';
import { type ChartContext, createContext, isDrawn, type Setting } from './context.js';
import { resolveHeading } from './guides/heading.js';
import { resolveLegend } from './guides/legend.js';
import { resolvePadding, resolveTitles } from './guides/titles.js';
import { resolveTooltip } from './guides/tooltip.js';
import { resolvePatterns } from './style/patterns.js';
import { describe } from './text/description.js';

/** Makes every decision that is left: colours, scales, text, styles and annotations. */
export function resolveModel(setting: Setting, hidden: ReadonlySet<string>): ChartModel {
  const context = createContext(setting, hidden);
  const { chart, reshaped, options, theme, language, colors, report } = context;

  const hasNoValue = !context.facets.some(({ allSeries }) =>
    allSeries.some(({ values }) => values.some((value) => isDrawn(value, chart))),
  );
  const player = hasNoValue ? undefined : chart.play?.(context);
  const hasPanels = !hasNoValue || (chart.drawsEmpty && reshaped.source.count > 0);
  const panels = player?.frames[0].panels ?? (hasPanels ? chart.resolve(context) : []);
  // A type that the data cannot suit says why, and makes no panels.
  const isEmpty = hasNoValue || panels.length === 0;

  if (hasNoValue)
    report.warn(
      'no-data',
      'dataset',
      reshaped.source.count === 0
        ? 'There are no rows to draw.'
        : 'No row holds a value that this chart can draw.',
    );
  else if (hidden.size === 0) context.selections.reportUnmatched();
  const runs = (player?.frames.flatMap((frame) => frame.panels) ?? panels).flatMap(marksOf);
  adoptStyledColors(runs, context);

  const isLone = colors.items.length === 1 && !colors.items[0].hidden && !options.legend;
  const { enable: linked = true, showTooltip = true } = options.dimensionLinkage ?? {};
  return {
    chartType: chart.name,
    description: [describe(context, isEmpty), !isEmpty && chart.summarize?.(panels, context)]
      .filter(Boolean)
      .join(' '),
    colorItems: colors.items,
    ramp: isEmpty ? undefined : colors.ramp,
    patterns: resolvePatterns(runs, context),
    background: theme.backgroundColor,
    surface: theme.surfaceColor,
    fontFamily: theme.fontFamily,
    ...resolveTitles(context),
    message: isEmpty
      ? { text: language.words.noData, style: { color: theme.textSecondary, fontSize: 14, fontWeight: 400 } }
      : undefined,
    padding: resolvePadding(context),
    heading: isEmpty || chart.namesMeasure?.(context) ? undefined : resolveHeading(context, panels),
    legend: isEmpty || isLone || chart.hidesLegend?.(context) ? undefined : resolveLegend(context),
    tooltip: resolveTooltip(context),
    linkage: linked && panels.length > 1 ? { tooltip: showTooltip } : undefined,
    motion: resolveMotion(context),
    interaction: resolveInteraction(context),
    facets: context.grid.facets,
    panels,
    player,
  };
}

/** A style may repaint a whole series, and its legend entry has to follow. */
function adoptStyledColors(marks: Marks[], { colors }: ChartContext): void {
  for (const { colorIndex, color } of marks.reverse())
    if (colorIndex >= 0) colors.items[colorIndex].color = color;
}
