import type { Labels, Placed, Series, Slots } from '../../builders/model/index.js';
import { pick } from '../data/grouping.js';
import type { LengthText } from '../document/types/values.js';
import { pileOf } from '../reshape/stack.js';
import { boxLines, boxParts } from './boxes.js';
import type { Layer } from './layers.js';
import { type MarksRequest, resolveMarks } from './marks.js';
import { areaPaint, barPaint, INNERMOST, linePaint, NEGATIVE, OUTERMOST, pointPaint } from './paints.js';
import type { LinearScale } from './scales/linear.js';
import type { Scene, VisiblePane } from './scene.js';
import { matchEntries, matchWhole, paintMarks, type Styled } from './styles.js';

/** Where a pane's layers go. */
export interface Placement {
  pane: VisiblePane;
  scaleOf(layer: Layer): LinearScale;
  /** Each category's position on a continuous base axis. Absent: categories are their own positions. */
  stops?: Float64Array;
  categoryCount: number;
  /** What sets this family's marks apart. */
  marks?(layer: Layer): Partial<MarksRequest>;
}

export const styledOf = ({ strand, colorAt }: Layer, { colors }: Scene): Styled => ({
  count: strand.values.length,
  matches: (matcher, i) => matcher.mark(strand, i),
  color: colors.of(strand),
  colorAt: colorAt ?? colors.each(strand),
});

/** Gives each layer its positions, its paint and its text. */
export function resolveSeries(layers: readonly Layer[], placement: Placement, scene: Scene): Series[] {
  const capped = new Map<string | undefined, Uint8Array>();
  // From the top of each stack down, so that the first visible bar met in a pile is its outermost.
  return layers
    .toReversed()
    .map((layer): Series => {
      const { options, selections, spec } = scene;
      const { strand, mark } = layer;
      const styled = styledOf(layer, scene);
      const scale = placement.scaleOf(layer);
      const place = (color: string, paints: { at?: (index: number) => { color: string } }): Placed =>
        placeLayer(layer, placement, { color, colorAt: paints.at && ((i) => paints.at!(i).color) }, scene);

      if (mark === 'bar') {
        const entries = matchEntries(options.barStyle, styled, selections);
        if (layer.stack && !capped.has(layer.stackName))
          capped.set(layer.stackName, new Uint8Array(placement.categoryCount * 2));
        const isVisible = (i: number): boolean =>
          entries.merged[entries.variants?.[i] ?? 0].barVisible !== false;
        const forms = barForms(layer, isVisible, layer.stack && capped.get(layer.stackName));
        const shape = { horizontal: spec.horizontal ?? false, inverse: scale.axis.inverse };
        const bar = paintMarks(entries, { forms, ...styled }, (entry, color, form) =>
          barPaint(entry, color, form, shape, scene),
        );
        return { mark, slot: layer.slot, bar, ...place(bar.base.color, bar) };
      }
      if (mark === 'box') {
        const parts = boxParts(layer.boxes!, strand, styled, scale.position, scene);
        return { ...place(parts.box.base.color, parts.box), mark, slot: layer.slot, ...parts };
      }
      const pointsOf = (color: string, defaults: { size: number; opacity: number }) =>
        paintMarks(matchEntries(options.pointStyle, styled, selections), { ...styled, color }, (entry, own) =>
          pointPaint(entry, own, defaults, scene),
        );
      if (mark === 'point') {
        const point = pointsOf(styled.color, pointDefaults(scene));
        return { mark, point, ...place(point.base.color, point) };
      }
      const areaEntry = mark === 'area' ? matchWhole(options.areaStyle, styled, selections) : undefined;
      const line = linePaint(
        matchWhole(options.lineStyle, styled, selections),
        areaEntry?.areaColor ?? styled.color,
        lineWidthOf(layer, scene),
      );
      const area =
        areaEntry &&
        areaPaint(areaEntry, styled.color, layer.stack?.piled ? 0.95 : spec.family === 'polar' ? 0.12 : 0.25);
      const point = pointsOf(line.color, { size: styled.colorAt ? 9 : area ? 5 : 6, opacity: 1 });
      return {
        mark: 'line',
        line,
        area,
        point,
        bridges: placement.stops !== undefined && !layer.stack,
        ...place(line.color, point),
      };
    })
    .reverse();
}

/** A dense line is fine, or its ups and downs would merge into a bar. */
function lineWidthOf({ ends, stack }: Layer, { spec, look }: Scene): number {
  const isDense = ends.length > (spec.form === 'band' ? 60 : 2000);
  return ((isDense ? 1 : stack?.piled ? 1.5 : 2) * (look.lineWidth ?? 2)) / 2;
}

/** Crowded points are smaller and fainter, so that their density shows. */
function pointDefaults({ options: { size, sizeRange }, shape, spec }: Scene): {
  size: number;
  opacity: number;
} {
  if (spec.form) return { size: shape.channels.category.size > 30 ? 7 : 12, opacity: 1 };
  const perPanel =
    (shape.source.count * shape.plan.groups.length) /
    Math.sqrt(shape.panes.length * (shape.frameKeys.length || 1));
  const own = size ?? sizeRange;
  const [usual, opacity] =
    perPanel > 5000 ? [3, 0.5] : perPanel > 500 ? [5, 0.65] : perPanel > 100 ? [7, 0.75] : [10, 0.85];
  return { size: typeof own === 'number' ? own : (own?.[0] ?? usual), opacity };
}

/** `capped` marks the piles whose outermost bar has been met. */
function barForms(
  { strand: { values, categories }, starts }: Layer,
  isVisible: (index: number) => boolean,
  capped: Uint8Array | undefined,
): Uint8Array {
  const forms = new Uint8Array(values.length);
  for (let i = 0; i < forms.length; i++) {
    const value = values[i];
    const sign = value < 0 ? NEGATIVE : 0;
    if (!capped) {
      forms[i] = sign | OUTERMOST | INNERMOST;
      continue;
    }
    const pile = pileOf(categories[i], value);
    const isOutermost = capped[pile] === 0 && Math.abs(value) > 0 && isVisible(i);
    if (isOutermost) capped[pile] = 1;
    forms[i] = sign | (isOutermost ? OUTERMOST : 0) | (starts![i] ? 0 : INNERMOST);
  }
  return forms;
}

function placeLayer(
  layer: Layer,
  placement: Placement,
  colors: Pick<MarksRequest, 'color' | 'colorAt'>,
  scene: Scene,
): Placed {
  const { strand, shares, boxes, stack, mark } = layer;
  const scale = placement.scaleOf(layer);
  const ends = scale.positions(layer.ends);
  const starts = layer.starts && scale.positions(layer.starts);
  const isMoved = ends !== layer.ends;
  const labelPosition: Labels['position'] = stack?.piled || shares ? 'inside' : 'outside';
  return {
    categories: strand.categories,
    positions: placement.stops ? pick(placement.stops, strand.categories) : strand.categories,
    ends,
    starts,
    lengths: !starts ? ends : isMoved ? ends.map((end, i) => end - starts[i]) : (shares ?? strand.values),
    stack: layer.stackName && `${placement.pane.index}.${layer.stackName}`,
    floating: layer.floating,
    secondary: layer.secondary,
    ...resolveMarks(scene, placement.pane, strand, {
      // Five numbers to a box are for the tooltip; the median is labelled on request.
      labelPosition: boxes && !scene.options.label?.enable ? undefined : labelPosition,
      shares,
      // Over columns, a halo is too little to keep a number readable.
      backed: scene.spec.mixed && (mark === 'line' || mark === 'point'),
      moreLines: boxes && ((i) => boxLines(boxes[i], strand, i, scene)),
      ...colors,
      ...layer.marks,
      ...placement.marks?.(layer),
    }),
  };
}

export function lengthOf(given: number | LengthText): Slots['gap'] {
  const amount = parseFloat(String(given));
  return String(given).endsWith('%') ? { share: amount / 100 } : { pixels: amount };
}

export function resolveSlots(layers: readonly Layer[], { options, spec, look }: Scene): Slots {
  const isBox = spec.mark === 'box';
  const count = layers.reduce(
    (most, { mark, slot }) => (mark === 'bar' || spec.stacking === 'group' ? Math.max(most, slot + 1) : most),
    0,
  );
  return {
    count,
    categoryGap: isBox ? 0.35 : count > 1 ? 0.22 : 0.28,
    gap: lengthOf((isBox ? options.boxGapInGroup : options.barGapInGroup) ?? (isBox ? '25%' : '8%')),
    maxWidth: lengthOf(
      (isBox ? options.boxMaxWidth : options.barMaxWidth) ??
        (spec.mark === 'bar' && spec.arrangement === 'categories' ? look.barMaxWidth : undefined) ??
        (spec.mark === 'point' ? 22 : isBox || spec.horizontal ? 56 : 96),
    ),
  };
}
