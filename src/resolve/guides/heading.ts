import type { Caption, Panel } from '../../../builders/model/index.js';
import type { ChartContext } from '../context.js';

/** Names the measure, and a lone series, where no axis, caption or title does. A `legend` key leaves that to the legend. */
export function resolveHeading(context: ChartContext, panels: readonly Panel[]): Caption | undefined {
  const { options, reshaped, colors, theme, chart } = context;
  if (options.legend || colors.ramp) return undefined;
  const { plotted } = reshaped.plan;
  const [panel] = panels;
  const axes = 'frame' in panel ? Object.values(panel.frame) : [];
  const said = [
    options.title,
    options.subtitle,
    panel.caption?.text,
    ...axes.map((axis) => axis?.title?.text),
  ].join(' ');
  const isUnnamed =
    plotted.length === 1 && !reshaped.channels.category.hasMeasure && !(options.xAxis ?? options.yAxis);
  const names = new Set([
    isUnnamed && plotted[0].alias,
    colors.items.length === 1 && !chart.hidesLegend?.(context) && colors.items[0].alias,
  ]);
  const words = (text: string): string =>
    ` ${text
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, ' ')
      .trim()} `;
  const text = [...names].filter((name) => name && !words(said).includes(words(name))).join(' · ');
  return text
    ? { text, style: { color: theme.textSecondary, fontSize: theme.axisFontSize ?? 12, fontWeight: 400 } }
    : undefined;
}
