import { lineMark } from '../../resolve/marks/line.js';
import { namedSeries, seriesBeside } from '../common/named-series.js';
import { alongTime, inTimeOrder, numberRows } from '../common/series-in-time.js';
import { spacing } from '../common/spacing.js';
import type { ChartDefinition } from '../definition.js';
import { sparklinePanels } from './panels.js';

/** A line, an area or bars for each series, with no axes. */
export const sparkline: ChartDefinition = {
  name: 'sparkline',
  titles: ['Sparkline', '迷你图'],
  channels: { value: ['yAxis'] },
  arrange: (pool) => seriesBeside(alongTime(pool), pool),
  selectRows: numberRows,
  selectDated: spacing({ mark: lineMark(), stacking: 'none' }).selectDated,
  naturalOrder: inTimeOrder,
  resolve: sparklinePanels,
  ...namedSeries,
};
