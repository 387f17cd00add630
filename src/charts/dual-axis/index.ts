import { mergeBeneath } from '../../document/merge.js';
import type { SeriesType } from '../../document/types/fields.js';
import { groupByParent, splitAxes } from '../../reshape/measures.js';
import { forGroup } from '../../resolve/cartesian/value-scales.js';
import { barMark } from '../../resolve/marks/bar.js';
import type { Layering } from '../../resolve/marks/layers.js';
import { areaMark, lineMark } from '../../resolve/marks/line.js';
import { pointMark } from '../../resolve/marks/point.js';
import { alongAxis } from '../common/along-axis.js';
import { byCategory } from '../common/arrangements.js';
import type { ChartDefinition } from '../definition.js';
import { pairedScales } from './scales.js';

const [bars, areas] = [barMark(), areaMark()];

/** By a measure's own `chartType`. */
const layerings: Record<SeriesType, Layering> = {
  column: { mark: bars, stacking: 'stack' },
  columnParallel: { mark: bars, stacking: 'group' },
  columnPercent: { mark: bars, stacking: 'percent' },
  line: { mark: lineMark(), stacking: 'none' },
  area: { mark: areas, stacking: 'stack' },
  areaPercent: { mark: areas, stacking: 'percent' },
  scatter: { mark: pointMark(), stacking: 'none' },
};

/** Each measure picks its axis and its own kind of mark. */
export const dualAxis: ChartDefinition = {
  name: 'dualAxis',
  titles: ['Dual-axis chart', '双轴图'],
  ...alongAxis({
    ...layerings.column,
    valueAxes: (own, index, { options }) => [
      mergeBeneath(own, forGroup(options.primaryYAxis, index) ?? own),
      forGroup(options.secondaryYAxis, index) ?? {},
    ],
    pairedScales,
    layeringOf: ({ measure }) => layerings[measure?.chartType ?? (measure?.secondary ? 'line' : 'column')],
    // Over columns, a halo is too little to keep a number readable.
    adjust: (layers) =>
      layers.map((layer) => ({
        ...layer,
        marks: { backed: layer.mark.name === 'line' || layer.mark.name === 'point' },
      })),
  }),
  channels: { value: ['primaryYAxis', 'secondaryYAxis'] },
  groupMeasures: (request) =>
    groupByParent(request, {
      secondary: (measures) => splitAxes(measures, 'primaryYAxis', 'secondaryYAxis')[1],
    }),
  arrange: (pool) => ({ ...byCategory('xAxis', pool), seriesPerMeasure: true }),
  color: { bySign: true },
};
