import type { Series } from '../../../builders/model/index.js';
import type { LengthText } from '../../document/types/values.js';
import type { SeriesData } from '../../reshape/series-data.js';
import { shareCategories, type Stack, stackSeries } from '../../reshape/stack.js';
import type { BoxValues } from '../../stats/quantiles.js';
import { type ChartContext, keepDrawable } from '../context.js';
import type { MarksRequest } from './marks.js';
import type { Placement } from './series.js';

/** `group` puts series side by side, and `none` lets them overlap. */
export type Stacking = 'stack' | 'percent' | 'group' | 'none';

/** A kind of mark along an axis: bars, lines, points and so on. */
export interface MarkType {
  name: 'area' | 'bar' | 'box' | 'line' | 'point';
  /** Works the marks out from their rows, and itself leaves out what a log axis cannot show. */
  summarize?(data: SeriesData, isLog: boolean, context: ChartContext): Partial<Layer>;
  /** How its marks share a category, where that differs from the usual. */
  spacing?(context: ChartContext): {
    categoryGap?: number;
    gap?: number | LengthText;
    maxWidth?: number | LengthText;
  };
  resolve(layer: Layer, placement: Placement, context: ChartContext): Series;
}

/** How a series is drawn. */
export interface Layering {
  mark: MarkType;
  stacking: Stacking;
}

/** A series, stacked or set beside its neighbours, still in the measure's own units (or in shares). */
export interface Layer {
  data: SeriesData;
  mark: MarkType;
  secondary: boolean;
  slot: number;
  /** Whether it needs room beside the other layers of a category. */
  takesSlot?: boolean;
  /** Layers with the same name share a pile or a slot. */
  stackName?: string;
  stack?: Stack;
  starts?: Float64Array;
  ends: Float64Array;
  shares?: Float64Array;
  boxes?: (BoxValues | undefined)[];
  floating?: boolean;
  /** The edges of a stream's layer, in every category. */
  band?: Record<'lows' | 'highs', Float64Array>;
  /** Values beside the marks that the axis has to take in. */
  reach?: readonly number[];
  /** What the chart type changes in the marks' colours and text. */
  colorAt?: (index: number) => string;
  marks?: Partial<MarksRequest>;
}

interface Bundle extends Layering {
  secondary: boolean;
  series: SeriesData[];
}

/** Later marks are drawn over earlier ones. */
const DEPTHS: MarkType['name'][] = ['area', 'bar', 'box', 'line', 'point'];

/** Series on the same axis and of the same type stack, or stand side by side, among themselves. */
function bundle(series: readonly SeriesData[], layeringOf: (data: SeriesData) => Layering): Bundle[] {
  const bundles = new Map<string, Bundle>();
  for (const data of series) {
    const secondary = data.measure?.secondary ?? false;
    const { mark, stacking } = layeringOf(data);
    const key = `${mark.name} ${stacking} ${secondary}`;
    if (!bundles.has(key)) bundles.set(key, { mark, stacking, secondary, series: [] });
    bundles.get(key)!.series.push(data);
  }
  const depth = ({ mark, secondary }: Bundle): number => DEPTHS.indexOf(mark.name) * 2 + Number(secondary);
  return [...bundles.values()].sort((a, b) => depth(a) - depth(b));
}

export const keepPositive = (data: SeriesData, context: ChartContext): SeriesData =>
  keepDrawable(data, (value) => value > 0, 'a log axis shows only values above 0', context);

/** `isLog`: whether the left or the right axis is logarithmic. */
export function arrangeLayers(
  series: readonly SeriesData[],
  layeringOf: (data: SeriesData) => Layering,
  categoryCount: number,
  isLog: (secondary: boolean) => boolean,
  context: ChartContext,
): Layer[] {
  let slots = 0;
  return bundle(series, layeringOf).flatMap(({ mark, stacking, secondary, series: given }, index) => {
    const drawable =
      isLog(secondary) && !mark.summarize ? given.map((data) => keepPositive(data, context)) : given;
    const stacks = stacking === 'percent' || (stacking === 'stack' && given.length > 1);
    const connect = context.options.missing === 'connect' && !stacks && context.features.queries?.connect;
    const members = connect ? drawable.map(connect) : drawable;
    const stack = stacks ? stackSeries(members, categoryCount, stacking === 'percent') : undefined;
    const takesSlot = mark.name === 'bar' || stacking === 'group';
    const apart =
      takesSlot && stacking === 'group' && members.length > 1 && shareCategories(members, categoryCount);
    const firstSlot = slots;
    if (takesSlot) slots += apart ? members.length : 1;
    return members.map((data, i): Layer => ({
      data,
      mark,
      secondary,
      takesSlot,
      slot: firstSlot + (apart ? i : 0),
      // In a race, a series by itself may have company in the next frame.
      stackName:
        (members.length > 1 || context.categoryId) && (stack || (takesSlot && !apart))
          ? String(index)
          : undefined,
      stack,
      ends: data.values,
      ...stack?.layers[i],
      ...mark.summarize?.(data, isLog(secondary), context),
    }));
  });
}
