import type { AnimationEffect } from '../../document/types/motion.js';
import { sideBySide } from '../../reshape/measures.js';
import { type AxisChart, cartesianPanels } from '../../resolve/cartesian/panels.js';
import type { MarkType } from '../../resolve/marks/layers.js';
import type { ChartDefinition } from '../definition.js';
import { byCategory, seriesTooltip } from './arrangements.js';
import { spacing } from './spacing.js';

const EFFECTS: Partial<Record<MarkType['name'], AnimationEffect[]>> = {
  line: ['load', 'growth'],
  area: ['load', 'growth'],
  point: ['growth', 'scale'],
};

/** The hooks of a type whose marks stand along an axis of categories or time. */
export function alongAxis(chart: AxisChart): Omit<ChartDefinition, 'name' | 'titles'> {
  const [base, value] = chart.horizontal ? (['yAxis', 'xAxis'] as const) : (['xAxis', 'yAxis'] as const);
  return {
    channels: { value: [value] },
    groupMeasures: chart.horizontal ? sideBySide : undefined,
    arrange: (pool) => byCategory(base, pool),
    ...spacing(chart),
    resolve: (context) => cartesianPanels(chart, context),
    drawsEmpty: true,
    tooltipFields: seriesTooltip,
    effects: EFFECTS[chart.mark.name],
    zooms: true,
  };
}

/** For marks that are sums, which a log axis cannot show. */
export const linearOnly: AxisChart['valueAxes'] = (own, _, { report }) => {
  if (!own.log) return [own, {}];
  report.warn(
    'not-applicable',
    'yAxis.log',
    'This chart adds values up on both sides of zero, so its axis stays linear.',
  );
  return [{ ...own, log: false }, {}];
};
