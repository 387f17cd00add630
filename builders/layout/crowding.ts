import type { BuildContext } from './canvas.js';
import type { ChartLayout } from './chart.js';
import { lengthFor } from './panel-wrap.js';
import { LEAST_FONT } from './restyle.js';

/** Says what a chart of a known size had no room for, and the size that would have it. */
export function reportCrowding(
  { model, canvas, plot, axesFits, legend }: ChartLayout,
  warn: BuildContext['warn'],
): void {
  if (!canvas.known) return;
  const { panels, facets, colorItems } = model;
  const { minPanel } = facets;
  const tell = (path: string, problem: string, width: number, height: number, fewer: string): void => {
    const size = [
      canvas.width + Math.max(0, width - plot.width) * facets.columns,
      canvas.height + Math.max(0, height - plot.height) * facets.rows,
    ].map(Math.ceil);
    warn('no-room', path, `${problem} Draw the chart at ${size.join(' × ')} px, or use fewer ${fewer}.`);
  };
  if (panels.length > 1 && (plot.width < minPanel.width || plot.height < minPanel.height)) {
    const [has, needs] = [plot, minPanel].map(
      ({ width, height }) => `${Math.floor(width)} × ${Math.floor(height)}`,
    );
    const problem = `Each of the ${panels.length} panels gets ${has} px, and needs ${needs} to be read.`;
    tell('pivotGrid', problem, minPanel.width, minPanel.height, 'panels');
  }
  for (const [panel, { axes }] of axesFits)
    for (const name of ['x', 'y'] as const) {
      const { stride, fontSize = LEAST_FONT } = axes[name]!;
      const length = 'frame' in panel ? lengthFor(panel.frame[name], fontSize + (name === 'x' ? 5 : 2)) : 0;
      if (stride === 1 || length === 0) continue;
      const [width, height] = name === 'x' ? [length, 0] : [0, length];
      tell(
        `${name}Axis`,
        `Only one name in ${stride} has room on this axis.`,
        width,
        height,
        'categories ("topN")',
      );
    }
  const left = colorItems.length - (legend?.lines.flatMap(({ entries }) => entries).length || Infinity);
  if (left > 0)
    warn(
      'no-room',
      'legend',
      `${left} of ${colorItems.length} names have no room in the legend. Draw the chart larger, or use fewer series ("topN").`,
    );
}
