import type { BarSeriesOption } from 'echarts';
import { atLeast } from '../layout/canvas.js';
import { barMetrics, growthOf } from '../layout/geometry.js';
import { fitsBar } from '../layout/label-plan.js';
import type { BarPaint, BarSeries, CartesianPanel } from '../model/index.js';
import { fillAtMiddle } from '../shared/color.js';
import { paintAt } from '../shared/series.js';
import { customBars } from './custom-marks.js';
import type { Drawing } from './drawing.js';
import { seriesLabels } from './labels.js';
import { arePlain, isAlike, ONE_SHAPE, splitByPaint, THINNED, withoutGaps } from './many-bars.js';
import { itemStyleOf } from './paint.js';
import { MANY, type MarkBuilder, type SeriesBuilder } from './series-builder.js';
import { flatItems, seriesItems, withItems } from './series-items.js';

/** ECharts starts a stack at zero, which a log axis does not have, and then draws nothing. */
const stacksOnLog = ({ frame, series }: CartesianPanel): boolean =>
  Object.values(frame).some((axis) => axis?.kind === 'log') &&
  series.some(({ mark, stack }) => mark === 'bar' && stack);

export const bars: MarkBuilder<BarSeries> = {
  add: (series, context) =>
    (series.edges || stacksOnLog(context.panel) ? customBars : plainBars)(series, context),
  mayThin: arePlain,
};

const plainBars: SeriesBuilder<BarSeries> = (series, { panel, drawing, common, add, crowd, kept }) => {
  const { plot, canvas, axesFits } = drawing.layout;
  const { bar, values, secondary } = series;
  const styleOf = (paint: BarPaint, negative: boolean): BarSeriesOption['itemStyle'] => ({
    ...itemStyleOf(paint, paint.gradient ? growthOf(panel, negative, secondary) : undefined),
    borderRadius: [...paint.radii],
    ...(!paint.visible && { opacity: 0 }),
  });
  const isBare =
    !bar.at &&
    !bar.base.gradient &&
    panel.frame.x.kind !== 'band' &&
    !series.lengths.includes(NaN) &&
    arePlain(series, panel, drawing.layout);
  const dense = isBare ? flatItems(series, panel, kept) : undefined;
  const data = dense ?? seriesItems(series, panel, series.lengths, kept);
  const step = atLeast(barMetrics(panel, plot).step, canvas);
  // Labels that were not asked for stay or go together, so each is judged as the widest.
  const widest = series.labels?.requested
    ? 0
    : Math.max(0, ...[...axesFits.get(panel)!.labels.values()].flat().map(({ size }) => size.width));
  const { labelAt, ...labels } = seriesLabels({
    labels: series.labels,
    placed: axesFits.get(panel)!.labels.get(series),
    fillAt: (index) => fillAtMiddle(paintAt(bar, index)),
    markOf: data.markOf,
    fits: canvas.known
      ? undefined
      : (label, mark, inside) =>
          fitsBar({ ...label, width: (!inside && widest) || label.width }, mark, inside, panel, step),
  });
  // Among thousands of bars no corner can be seen, so only other differences need an item each.
  const isMany = kept !== undefined || series.count > MANY || (series.count > MANY / 4 && crowd > MANY);
  const shared = {
    type: 'bar' as const,
    ...common,
    ...barWidths(series, panel, drawing),
    ...(kept && THINNED),
  };
  const parts = isMany && !labels.label ? splitByPaint(series, data, panel) : undefined;
  if (parts) {
    const stack = common.stack ?? (parts.length > 1 ? common.id : undefined);
    return parts.forEach(({ paint, ...part }, i) => {
      const { values, markOf } = withoutGaps(part, panel, stack !== undefined);
      const id = i > 0 ? `${common.id} ${i}` : common.id;
      add(
        {
          ...shared,
          ...ONE_SHAPE,
          id,
          stack,
          itemStyle: styleOf(paint, false),
          data: values,
          ...dense?.flat,
        } as BarSeriesOption,
        markOf,
      );
    });
  }
  const styles = new Map<BarPaint, BarSeriesOption['itemStyle']>();
  const sharedStyleOf = (paint: BarPaint): BarSeriesOption['itemStyle'] =>
    styles.get(paint) ?? styles.set(paint, styleOf(paint, false)).get(paint);
  const differs = (paint: BarPaint): boolean => paint !== bar.base && !(isMany && isAlike(paint, bar.base));
  let hasItems = false;
  const itemAt = (index: number) => {
    const paint = paintAt(bar, index);
    const label = labelAt(index);
    const isTurned = paint.gradient && values[index] < 0;
    const itemStyle = isTurned ? styleOf(paint, true) : differs(paint) ? sharedStyleOf(paint) : undefined;
    if (!label && !itemStyle) return undefined;
    hasItems = true;
    return label && itemStyle ? { label, itemStyle } : label ? { label } : { itemStyle };
  };
  const items = withItems(data, bar.at || bar.base.gradient || labels.label ? itemAt : undefined);

  const isStacked = series.floating === true || common.stack !== undefined;
  const whole = isMany && !hasItems && !labels.label ? withoutGaps(data, panel, isStacked) : undefined;

  if (series.floating) addSpacer(series, shared, panel, drawing);
  add(
    {
      itemStyle: styleOf(bar.base, false),
      ...shared,
      ...labels,
      ...(series.floating && { stack: common.id, stackStrategy: 'all' }),
      ...(whole && ONE_SHAPE),
      data: whole?.values ?? items,
      ...dense?.flat,
    } as BarSeriesOption,
    (whole ?? data).markOf,
  );
};

function barWidths({ floating }: BarSeries, panel: CartesianPanel, { layout }: Drawing): BarSeriesOption {
  const { maxWidth, categoryGap } = panel.slots;
  const percent = (share: number): string => `${Number((share * 100).toFixed(3))}%`;
  // Bars that float each have a stack of their own, and all of those share the one slot.
  const overlaid = floating && panel.slots.count === 1;
  const { step, gapShare } = barMetrics(panel, layout.plot);
  return {
    // Gaps of less than a pixel cannot be seen, and take a canvas many times as long to paint.
    barCategoryGap: percent(step < 1.5 ? 0 : categoryGap),
    barGap: overlaid ? '-100%' : percent(gapShare),
    barMaxWidth: 'share' in maxWidth ? percent(maxWidth.share) : Math.max(maxWidth.pixels, 1),
  };
}

/** ECharts' bars start at zero, so a floating one stands on an unseen bar. */
function addSpacer(
  series: BarSeries,
  shared: BarSeriesOption,
  panel: CartesianPanel,
  drawing: Drawing,
): void {
  drawing.addSeries({
    ...shared,
    id: `${series.id} spacer`,
    name: undefined,
    stack: series.id,
    stackStrategy: 'all',
    silent: true,
    universalTransition: undefined,
    tooltip: { show: false },
    itemStyle: { color: 'none' },
    emphasis: { disabled: true },
    data: seriesItems(series, panel, series.starts).values,
  } as BarSeriesOption);
}
