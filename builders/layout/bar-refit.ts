import type { BandAxis, CartesianPanel, ChartModel, Panel } from '../model/index.js';
import { lineHeight } from '../shared/text.js';
import type { ChartLayout } from './chart.js';
import { stepOf } from './geometry.js';
import { planLabels } from './label-plan.js';
import { LEAST_FONT, resized, restyleLabels } from './restyle.js';

const hasBars = (panel: Panel): panel is CartesianPanel =>
  panel.kind === 'cartesian' && panel.series.every((one) => one.mark === 'bar' && !one.edges);

/** What a first layout shows that a lone panel of bars could do better, if anything. */
export function refitBars(layout: ChartLayout): ChartModel | undefined {
  const { model, canvas } = layout;
  const [panel, other] = model.panels;
  if (!canvas.known || !panel || other || !hasBars(panel)) return undefined;
  const better =
    withNamesAbove(panel, layout) ?? withWiderNames(panel, layout) ?? withSmallerLabels(panel, layout);
  return better && { ...model, panels: [better] };
}

/** In a narrow chart, long names have the whole width above their bars. */
function withNamesAbove(
  panel: CartesianPanel,
  { axesFits, canvas, plot }: ChartLayout,
): CartesianPanel | undefined {
  const { frame, slots } = panel;
  const y = frame.y as BandAxis;
  if (canvas.width >= 480 || !axesFits.get(panel)!.axes.y!.limit || y.fitting.maxLength || y.label!.angle)
    return undefined;
  const step = stepOf(y, plot.height - 8);
  const thickness = Math.min(step - lineHeight(y.label!) - 6, 20 * slots.count);
  if (thickness < LEAST_FONT * slots.count) return undefined;
  return {
    ...panel,
    // Rules would run through the names.
    frame: { x: { ...frame.x, grid: undefined }, y: { ...y, line: undefined, above: thickness / 2 + 2 } },
    slots: { ...slots, categoryGap: 1 - thickness / step },
  };
}

/** Names that would be cut take up to half of the width first. */
function withWiderNames(panel: CartesianPanel, { axesFits }: ChartLayout): CartesianPanel | undefined {
  const { x, y } = panel.frame;
  const isCut = axesFits.get(panel)!.axes.y!.limit?.wrap === false;
  return isCut ? { ...panel, frame: { x, y: { ...(y as BandAxis), wide: true } } } : undefined;
}

/** Values that have no room at their own size may all have it at a smaller one. */
function withSmallerLabels(
  panel: CartesianPanel,
  { axesFits, canvas, plot }: ChartLayout,
): CartesianPanel | undefined {
  if (axesFits.get(panel)!.labels.size > 0) return undefined;
  return [10, LEAST_FONT]
    .map((size) => ({ ...panel, series: restyleLabels(panel.series, (style) => resized(style, size)) }))
    .find((smaller) => planLabels(smaller, plot, canvas).size > 0);
}
