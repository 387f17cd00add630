import { chartTypeSpecs, type Mark, type Stacking } from '../document/chart-types.js';
import { shareCategories, type Stack, stackStrands } from '../reshape/stack.js';
import type { Strand } from '../reshape/strand.js';
import { type BoxValues, summarizeBoxes } from './boxes.js';
import type { MarksRequest } from './marks.js';
import { keepDrawable, type Scene } from './scene.js';

/** A strand, stacked or set beside its neighbours, still in the measure's own units (or in shares). */
export interface Layer {
  strand: Strand;
  mark: Mark;
  secondary: boolean;
  slot: number;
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
  /** What the chart's form changes in the marks' colours and text. */
  colorAt?: (index: number) => string;
  marks?: Partial<MarksRequest>;
}

interface Bundle {
  mark: Mark;
  stacking: Stacking;
  secondary: boolean;
  strands: Strand[];
}

/** Later marks are drawn over earlier ones. */
const DEPTHS: Mark[] = ['area', 'bar', 'box', 'line', 'point'];

/** Strands on the same axis and of the same type stack, or stand side by side, among themselves. */
function bundle(strands: readonly Strand[], { spec }: Scene): Bundle[] {
  const bundles = new Map<string, Bundle>();
  for (const strand of strands) {
    const secondary = strand.measure?.secondary ?? false;
    const { mark, stacking } = spec.mixed
      ? chartTypeSpecs[strand.measure?.chartType ?? (secondary ? 'line' : 'column')]
      : spec;
    const key = `${mark} ${stacking} ${secondary}`;
    if (!bundles.has(key)) bundles.set(key, { mark, stacking, secondary, strands: [] });
    bundles.get(key)!.strands.push(strand);
  }
  const depth = ({ mark, secondary }: Bundle): number => DEPTHS.indexOf(mark) * 2 + Number(secondary);
  return [...bundles.values()].sort((a, b) => depth(a) - depth(b));
}

export const keepPositive = (strand: Strand, scene: Scene): Strand =>
  keepDrawable(strand, (value) => value > 0, 'a log axis shows only values above 0', scene);

/** `isLog`: whether the left or the right axis is logarithmic. */
export function arrangeLayers(
  strands: readonly Strand[],
  categoryCount: number,
  isLog: (secondary: boolean) => boolean,
  scene: Scene,
): Layer[] {
  let slots = 0;
  return bundle(strands, scene).flatMap(({ mark, stacking, secondary, strands: given }, index) => {
    const members =
      isLog(secondary) && mark !== 'box' ? given.map((strand) => keepPositive(strand, scene)) : given;
    const stacks = stacking === 'percent' || (stacking === 'stack' && members.length > 1);
    const stack = stacks ? stackStrands(members, categoryCount, stacking === 'percent') : undefined;
    const takesSlot = mark === 'bar' || stacking === 'group';
    const apart =
      takesSlot && stacking === 'group' && members.length > 1 && shareCategories(members, categoryCount);
    const firstSlot = slots;
    if (takesSlot) slots += apart ? members.length : 1;
    return members.map((strand, i): Layer => ({
      strand,
      mark,
      secondary,
      slot: firstSlot + (apart ? i : 0),
      // In a race, a series by itself may have company in the next frame.
      stackName:
        (members.length > 1 || scene.spec.race) && (stack || (takesSlot && !apart))
          ? String(index)
          : undefined,
      stack,
      ends: strand.values,
      ...stack?.layers[i],
      ...(mark === 'box' && summarizeBoxes(strand, isLog(secondary), scene)),
    }));
  });
}
