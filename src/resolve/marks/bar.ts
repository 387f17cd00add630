import type { BarPaint, Radii } from '../../../builders/model/index.js';
import { mix } from '../../../builders/shared/color.js';
import type { BarStyle } from '../../document/types/marks.js';
import { pileOf, type Stack } from '../../reshape/stack.js';
import type { Setting } from '../context.js';
import { matchEntries, paintMarks } from '../style/entries.js';
import { outline, radiiOf } from '../style/paints.js';
import type { Layer, MarkType } from './layers.js';
import { placeLayer, styledOf } from './series.js';

/** For each stack, the piles whose outermost bar has been met. */
const cappedPiles = new WeakMap<Stack, Uint8Array>();

export function barMark({ horizontal = false, radius = 3 } = {}): MarkType {
  return {
    name: 'bar',
    spacing: ({ options, theme }) => ({
      maxWidth: options.barMaxWidth ?? theme.barMaxWidth ?? (horizontal ? 56 : 96),
    }),
    resolve(layer, placement, context) {
      const { stack, slot } = layer;
      const styled = styledOf(layer, context);
      const entries = matchEntries(context.options.barStyle, styled, context.selections);
      if (stack && !cappedPiles.has(stack))
        cappedPiles.set(stack, new Uint8Array(placement.categoryCount * 2));
      const isVisible = (i: number): boolean =>
        entries.merged[entries.variants?.[i] ?? 0].barVisible !== false;
      const roles = barRoles(layer, isVisible, stack && cappedPiles.get(stack));
      const shape = { horizontal, radius, inverse: placement.scaleOf(layer).axis.inverse };
      const bar = paintMarks(entries, { roles, ...styled }, (entry, color, role) =>
        barPaint(entry, color, role, shape, context),
      );
      return { mark: 'bar', slot, bar, ...placeLayer(layer, placement, bar, context) };
    },
  };
}

/** `capped` marks the piles whose outermost bar has been met. */
function barRoles(
  { data: { values, categories }, starts }: Layer,
  isVisible: (index: number) => boolean,
  capped: Uint8Array | undefined,
): Uint8Array {
  const roles = new Uint8Array(values.length);
  for (let i = 0; i < roles.length; i++) {
    const value = values[i];
    const sign = value < 0 ? NEGATIVE : 0;
    if (!capped) {
      roles[i] = sign | OUTERMOST | INNERMOST;
      continue;
    }
    const pile = pileOf(categories[i], value);
    const isOutermost = capped[pile] === 0 && Math.abs(value) > 0 && isVisible(i);
    if (isOutermost) capped[pile] = 1;
    roles[i] = sign | (isOutermost ? OUTERMOST : 0) | (starts![i] ? 0 : INNERMOST);
  }
  return roles;
}

/** Bits of a bar's role in its stack. */
const NEGATIVE = 1;

const OUTERMOST = 2;

const INNERMOST = 4;

interface BarShape {
  horizontal: boolean;
  /** The value axis runs the other way. */
  inverse: boolean;
  /** Of its corners, where the document sets none. */
  radius: number;
}

/** `barRadius` is as the screen sees it. The others are for a positive bar, and are mirrored. */
function barRadii(
  entry: BarStyle,
  role: number,
  { horizontal, inverse, radius: usual }: BarShape,
  { options }: Setting,
): Radii {
  const { cornerRadius, stackCornerRadius: stack } = options;
  const outlineOnly = stack === undefined ? cornerRadius === undefined : stack !== false;
  if (entry.barRadius !== undefined && stack !== true) return radiiOf(entry.barRadius);

  const given = (typeof stack === 'boolean' ? undefined : stack) ?? cornerRadius;
  const corners = given ?? usual;
  const isTip = (corner: number): boolean => (horizontal ? corner === 1 || corner === 2 : corner < 2);
  const roundsBase = typeof corners !== 'number' || (!outlineOnly && given !== undefined);
  const keeps = (corner: number): boolean =>
    isTip(corner)
      ? !outlineOnly || (role & OUTERMOST) > 0
      : roundsBase && (!outlineOnly || (role & INNERMOST) > 0);
  const [a, b, c, d] = radiiOf(corners).map((radius, corner) => (keeps(corner) ? radius : 0));
  if ((role & NEGATIVE) > 0 === inverse) return [a, b, c, d];
  return horizontal ? [b, a, d, c] : [d, c, b, a];
}

function barPaint(entry: BarStyle, color: string, role: number, shape: BarShape, setting: Setting): BarPaint {
  const fill = entry.barColor ?? color;
  return {
    visible: entry.barVisible ?? true,
    color: fill,
    opacity: entry.barColorOpacity ?? 1,
    stroke: outline(
      entry.barBorderColor,
      entry.barBorderWidth,
      entry.barBorderStyle,
      mix(fill, setting.theme.textPrimary, 0.4),
      entry.barBorderOpacity,
    ),
    radii: barRadii(entry, role, shape, setting),
    gradient: entry.barGradient ?? false,
  };
}
