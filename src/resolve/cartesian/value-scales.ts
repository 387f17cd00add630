import type { CurveAnnotation } from '../../../builders/model/index.js';
import { listOf } from '../../../builders/shared/utils.js';
import type { LinearAxis } from '../../document/types/axes.js';
import type { MeasureGroup } from '../../reshape/measures.js';
import type { ChartContext } from '../context.js';
import type { Layer } from '../marks/layers.js';
import { type LinearScale, linearScale, type ScaleRequest } from '../scales/linear.js';
import { layersExtent, tickSteps, widen } from './extents.js';
import type { AxisChart } from './panels.js';

/** The entry for a measure group, of an option that takes one for all or one for each. */
export const forGroup = <T>(option: T | readonly T[] | undefined, index: number): T | undefined =>
  listOf(option)[index] ?? listOf(option)[0];

/** The left scale, and the right one if a measure is on it. */
export function valueScales(
  layers: Layer[],
  curves: CurveAnnotation[],
  group: MeasureGroup,
  index: number,
  axes: LinearAxis[],
  chart: AxisChart,
  context: ChartContext,
): LinearScale[] {
  const { reshaped, options } = context;
  const name = chart.horizontal ? 'x' : 'y';
  const sides = [false, true].filter((secondary) =>
    group.measures.some((measure) => measure.secondary === secondary),
  );
  const shared = sides.length > 1 && forGroup(options.alignTicks, index) === true;
  // An axis whose series are all hidden measures nothing.
  const isIdle = (secondary: boolean): boolean =>
    layers.length > 0 && !shared && !layers.some((layer) => layer.secondary === secondary);
  const [first, second] = (sides.length > 0 ? sides : [false]).map((secondary, place): ScaleRequest => {
    const own = layers.filter((layer) => shared || layer.secondary === secondary);
    const measures = group.measures.filter((measure) => measure.secondary === secondary);
    const axis = axes[Number(secondary)];
    const extent = layersExtent(own);
    return {
      options: isIdle(secondary) ? { ...axis, visible: false, grid: { visible: false } } : axis,
      marks: { min: extent.min, max: extent.max },
      fitted: own.every(({ mark }) => mark.name === 'line'),
      extent:
        place === 0 || shared
          ? widen(
              extent,
              curves.flatMap(({ ys }) => ys),
              name,
              axis,
              context,
            )
          : extent,
      measures,
      percent: own.length > 0 ? own.every(({ shares }) => shares) : chart.stacking === 'percent',
      path: `${name}Axis`,
      grounded: chart.grounded || own.some(({ mark }) => mark.name === 'bar'),
      steps: tickSteps(name, context),
      title: sides.length > 1 ? measures.map(({ alias }) => alias).join(' & ') : group.name,
      titled:
        sides.length > 1 ||
        reshaped.plan.groups.length > 1 ||
        // No legend names these measures.
        measures.length === 1 ||
        reshaped.channels.color.fields.length === 0 ||
        chart.titlesValueAxis?.(context),
      grid: place === 0 || isIdle(false),
    };
  });
  if (second) return chart.pairedScales!([first, second], context);
  const scale = linearScale(first, context);
  if (!sides[0]) return [scale];
  // With nothing on the left, an unseen copy there gives annotations their scale.
  return [
    {
      ...scale,
      axis: {
        ...scale.axis,
        label: undefined,
        line: undefined,
        tick: undefined,
        title: undefined,
        grid: undefined,
      },
    },
    scale,
  ];
}
