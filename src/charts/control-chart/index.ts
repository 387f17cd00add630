import { crossGroupings } from '../../data/grouping.js';
import { type DimensionPool, type Dimensions, firstOf, type MarkChannels } from '../../reshape/encoding.js';
import { lineMark } from '../../resolve/marks/line.js';
import { alongAxis } from '../common/along-axis.js';
import { alongTime, freeIn, inTimeOrder, numberRows } from '../common/series-in-time.js';
import type { ChartDefinition } from '../definition.js';
import { controlPanels, MOST_PROCESSES } from './panels.js';

/** Limits belong to one process, so a dimension that tells processes apart makes panels, unless it asks for colour. */
function byProcess(pool: DimensionPool): MarkChannels {
  const { source, on, name } = pool;
  const category = alongTime(pool);
  const countOf = (fields: Dimensions): number =>
    crossGroupings(
      fields.map(({ id }) => source.dimension(id)),
      source.count,
    ).firstRows.length;
  const others = freeIn(pool).filter((field) => !field.encoding && !category.includes(field));
  const splitting = others.filter((field) => countOf([...category, field]) > countOf(category));
  const arePanels = countOf(splitting) <= MOST_PROCESSES;
  return {
    category,
    color: firstOf([...on('color'), ...(arePanels ? [] : splitting)], name),
    detail: on('detail'),
    column: [...on('column'), ...(arePanels ? splitting : [])],
  };
}

const isOneColor: NonNullable<ChartDefinition['color']>['isUniform'] = ({ reshaped }) =>
  reshaped.channels.color.real.length === 0;

/** An XmR chart: each measure's values, over the ranges between them. */
export const controlChart: ChartDefinition = {
  name: 'controlChart',
  titles: ['Control chart', '控制图'],
  // Grid lines would be taken for limits, and each process is read against its own.
  defaults: {
    independentScales: true,
    yAxis: { zero: false, grid: { visible: false } },
    label: { showValue: false },
  },
  ...alongAxis({ mark: lineMark(), stacking: 'none' }),
  groupMeasures: ({ measures, plot }) =>
    measures.flatMap((measure, column) =>
      [plot(measure), plot({ ...measure, alias: `${measure.alias} (mR)` })].map((own, row) => ({
        measures: [own],
        name: own.alias,
        row,
        column,
      })),
    ),
  arrange: byProcess,
  selectRows: numberRows,
  naturalOrder: (channel, selection) =>
    selection.options.sort ? undefined : inTimeOrder(channel, selection),
  color: { isUniform: isOneColor },
  resolve: controlPanels,
  hidesLegend: isOneColor,
};
