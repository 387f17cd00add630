import type { Labels } from '../../../builders/model/index.js';
import { flatten, inkOn, withOpacity } from '../../../builders/shared/color.js';
import { shorten } from '../../../builders/shared/text.js';
import { memoize } from '../../../builders/shared/utils.js';
import type { DimensionField, MeasureField } from '../../data/fields.js';
import { measureAt, rowsAt, type SeriesData } from '../../reshape/series-data.js';
import type { ChartContext } from '../context.js';
import { dimensionText, measureReader } from '../marks/fields.js';
import { hasPatterns } from '../style/patterns.js';
import { fixedBy } from '../style/theme.js';
import { labelFormat, shareFormat } from './label-format.js';

/** The widest that a name in a label may be, in ems. */
const NAME_WIDTH = 14;

/** The style of data labels, with their text still to give; undefined when they are off. */
export function labelStyle(
  context: ChartContext,
  position: Labels['position'],
): Omit<Labels, 'textAt'> | undefined {
  const { options, theme } = context;
  const label = options.label ?? {};
  if (label.enable === false) return undefined;
  const {
    labelColor,
    labelBackgroundColor: background,
    labelStroke = theme.labelStroke,
    labelStrokeWidth = hasPatterns(context) ? 4 : 2.5,
  } = label;
  const plain = labelColor ?? theme.labelColor ?? theme.textPrimary;
  // No ink is readable on a pattern, so there a label keeps its halo.
  const invert =
    label.labelColorSmartInvert ?? (labelColor === undefined && (!hasPatterns(context) || !!background));
  const color = background && invert ? inkOn(flatten(background, theme.surfaceColor), plain) : plain;
  const hasHalo = labelStrokeWidth > 0 && (!background || labelStroke !== undefined);
  const selective = (label.selector ?? label.dynamicFilter) !== undefined;
  return {
    position: label.labelPosition ?? position,
    requested: label.enable === true || selective,
    selective,
    hideOverlap: label.labelOverlap ?? true,
    animate: label.labelAnimation ?? true,
    style: {
      ...fixedBy(label.labelFontSize),
      color,
      fontSize: label.labelFontSize ?? theme.dataLabelFontSize ?? theme.labelFontSize ?? 12,
      fontWeight: label.labelFontWeight ?? theme.dataLabelFontWeight ?? 400,
    },
    background,
    halo: hasHalo ? { color: labelStroke ?? theme.surfaceColor, width: labelStrokeWidth } : undefined,
    haloInside: label.labelStroke !== undefined || label.labelStrokeWidth !== undefined || !invert,
    inkOn: (fill, opacity) =>
      invert && !background ? inkOn(flatten(fill, theme.surfaceColor, opacity), labelColor) : color,
  };
}

/** Names share a line, and so do numbers, unless `wrap` says otherwise. */
function joinLabel(names: string[], numbers: string[], wrap: boolean | undefined): string {
  if (wrap !== undefined) return [...names, ...numbers].join(wrap ? '\n' : ' ');
  return [names, numbers]
    .filter(({ length }) => length > 0)
    .map((parts) => parts.join(' · '))
    .join('\n');
}

export interface LabelRequest {
  position: Labels['position'];
  shareAt(index: number): number;
  isChange?: (index: number) => boolean;
  /** A measure that is shown with the value, as x is in a scatter plot. */
  across?: MeasureField;
  /** Starts each label. It is left whole, for the layout to shorten. */
  nameAt?: (index: number) => string;
  backed?: boolean;
  /** The mark's length is its share, so that is what its label gives unless the document says what to show. */
  isShare?: boolean;
}

export function resolveLabels(
  context: ChartContext,
  data: SeriesData,
  { position, shareAt, across, backed, nameAt, isChange, isShare }: LabelRequest,
): Labels | undefined {
  const { options, reshaped, selections } = context;
  const label = options.label ?? {};
  const byShare =
    isShare &&
    (label.showValue ?? label.showValuePercent ?? label.numFormat ?? label.autoFormat) === undefined;
  const { showValue = !byShare, showValuePercent = byShare } = label;
  const dimensions = nameAt ? reshaped.encoding.label : labelDimensions(context);
  const ownName = label.showDimension === false ? undefined : nameAt;
  const extras = reshaped.plan.on('label');
  const appearance = labelStyle(context, position);
  if (!appearance || (!showValue && !showValuePercent && !ownName && dimensions.length + extras.length === 0))
    return undefined;

  const matcher = selections.of(label, true);
  const picked = matcher && data.buckets.map((_, i) => Number(matcher.mark(data, i)));
  const format = memoize((measure: MeasureField) => {
    // Bins, medians and running totals are not the values that the measure has elsewhere.
    const isDerived =
      !nameAt &&
      measure === data.measure &&
      !context.facets.some(({ series }) => series.some(({ values }) => values === data.values));
    return labelFormat(context, measure, isDerived ? data.values : undefined);
  });
  const writeShare = shareFormat(
    context,
    showValuePercent ? data.values.map((_, i) => shareAt(i)) : undefined,
  );
  const extraText = (measure: MeasureField, i: number): string[] => {
    const value = measureReader(measure, reshaped.source)(data, i);
    return Number.isNaN(value) ? [] : [format(measure)(value)];
  };
  const isBare =
    showValue && !showValuePercent && !ownName && !across && dimensions.length + extras.length === 0;
  const valueText = (i: number): string =>
    (data.values[i] > 0 && isChange?.(i) ? '+' : '') + format(measureAt(data, i))(data.values[i]);
  return Object.assign(appearance, {
    // Nothing but its label names a point of a scatter.
    requested:
      appearance.requested || (across ? dimensions : reshaped.encoding.label).length + extras.length > 0,
    background: appearance.background ?? (backed ? withOpacity(context.theme.surfaceColor, 0.85) : undefined),
    textAt(i: number) {
      const [value, measure] = [data.values[i], measureAt(data, i)];
      if (Number.isNaN(value) || picked?.[i] === 0) return '';
      if (isBare) return valueText(i);
      const names = dimensions
        .flatMap((field) => dimensionText(rowsAt(data, i), measure, field, reshaped) ?? [])
        .map((name) => shorten(name, NAME_WIDTH * appearance.style.fontSize, appearance.style));
      const share = showValuePercent ? shareAt(i) : NaN;
      const numbers = [
        ...(showValue && across && across.id !== measure.id ? extraText(across, i) : []),
        ...(showValue ? [valueText(i)] : []),
        ...(Number.isFinite(share) ? [writeShare(share)] : []),
        ...extras.flatMap((extra) => (showValue && extra.id === measure.id ? [] : extraText(extra, i))),
      ];
      if (!ownName) return joinLabel(names, numbers, label.wrap);
      const all = [ownName(i), ...names.filter((name) => name !== ownName(i))];
      // A name may end in a number, which a space alone would not keep from the value.
      return label.wrap === false ? [...all, ...numbers].join(' · ') : joinLabel(all, numbers, label.wrap);
    },
  });
}

function labelDimensions({
  options,
  reshaped: { encoding },
  chart,
}: ChartContext): readonly DimensionField[] {
  if (encoding.label.length > 0 || !options.label?.showDimension) return encoding.label;
  const isFacet = ({ id }: DimensionField): boolean =>
    [...encoding.row, ...encoding.column, ...encoding.player].some((field) => field.id === id);

  return [...encoding.all.filter((field) => !isFacet(field)), ...(chart.labelFields?.(encoding) ?? [])];
}
