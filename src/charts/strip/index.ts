import type { PointSeries } from '../../../builders/model/index.js';
import type { DimensionField } from '../../data/fields.js';
import type { DimensionPool, MarkChannels } from '../../reshape/encoding.js';
import { type AxisChart, cartesianPanels } from '../../resolve/cartesian/panels.js';
import { keepPositive } from '../../resolve/marks/layers.js';
import { pointMark } from '../../resolve/marks/point.js';
import { alongAxis } from '../common/along-axis.js';
import { byCategory } from '../common/arrangements.js';
import { limitRows, rowByRow } from '../common/row-by-row.js';
import { freeIn } from '../common/series-in-time.js';
import type { ChartDefinition } from '../definition.js';

const FEW = 12;
const MOST_COLORS = 8;

/** A dimension that names the samples, rather than groups them, is left to the tooltip. */
function bySamples(pool: DimensionPool): MarkChannels {
  const { source, explicit, on } = pool;
  const sizeOf = ({ id }: DimensionField): number => source.dimension(id).values.length;
  const free = freeIn(pool).filter(({ encoding }) => !encoding);
  const groups = free.filter((field) => sizeOf(field) <= Math.max(FEW, source.count / 2));
  // Where the document lists none, the fewest strips leave the dots the most room.
  if (groups.every(({ path }) => path === 'dimensions'))
    groups.sort((a, b) => Number(sizeOf(a) < 2) - Number(sizeOf(b) < 2) || sizeOf(a) - sizeOf(b));
  const [category, ...rest] = groups;
  const color = rest.find((field) => sizeOf(field) <= MOST_COLORS);
  const chosen = [category, color].filter((field) => field !== undefined);
  const listed = [...chosen, ...(explicit ? [] : pool.listed.filter((field) => !free.includes(field)))];
  const channels = byCategory('yAxis', { ...pool, listed });
  return { ...channels, detail: on('detail'), rows: 'samples' };
}

const swarm: AxisChart = {
  mark: {
    ...pointMark(() => ({ size: 10, opacity: 1 })),
    summarize(given, isLog, context) {
      const samples = rowByRow(given, context);
      const data = isLog ? keepPositive(samples, context) : samples;
      return { data, ends: data.values };
    },
  },
  stacking: 'none',
  horizontal: true,
  titlesValueAxis: ({ reshaped }) => !reshaped.channels.category.hasMeasure,
  needs: {
    isMet: (layers, count) => count < 2 || layers.reduce((dots, { ends }) => dots + ends.length, 0) > count,
    message:
      'A strip plot is for raw samples, several rows to a category. Each category here has one row, so it has one dot.',
  },
  finish({ series }) {
    for (const one of series as PointSeries[]) one.swarms = true;
    return [];
  },
};

/** Every sample is a dot along the value axis, moved aside as far as it takes to hide no other. */
export const strip: ChartDefinition = {
  name: 'strip',
  titles: ['Strip plot', '蜂群图'],
  defaults: {
    xAxis: { zero: false },
    yAxis: { line: { visible: false } },
    label: { showValue: false },
    crosshairRect: { visible: false },
  },
  ...alongAxis(swarm),
  arrange: bySamples,
  resolve(context) {
    limitRows(context, 'Filter them, or draw a "violin" or a "histogram".');
    return cartesianPanels(swarm, context).map((panel) => ({ ...panel, hover: 'mark' }));
  },
};
