import type { Labels } from '../../builders/model/index.js';
import { flatten, inkOn, withOpacity } from '../../builders/shared/color.js';
import { shorten } from '../../builders/shared/text.js';
import { type DimensionField, isMeasureName, type MeasureField } from '../data/fields.js';
import { memoize } from '../data/source.js';
import { expandFormat, type FormatNumber, numberFormatter } from '../format/number.js';
import { measureAt, rowsAt, type Strand } from '../reshape/strand.js';
import { hasPatterns } from './patterns.js';
import type { Scene } from './scene.js';
import { dimensionText, traitReader } from './traits.js';

/** The widest that a name in a label may be, in ems. */
const NAME_WIDTH = 14;

/** The look of data labels, with their text still to give; undefined when they are off. */
export function labelLook(scene: Scene, position: Labels['position']): Omit<Labels, 'textAt'> | undefined {
  const { options, look } = scene;
  const label = options.label ?? {};
  if (label.enable === false) return undefined;
  const {
    labelColor,
    labelBackgroundColor: background,
    labelStroke = look.labelStroke,
    labelStrokeWidth = hasPatterns(scene) ? 4 : 2.5,
  } = label;
  const plain = labelColor ?? look.labelColor ?? look.textPrimary;
  // No ink is readable on a pattern, so there a label keeps its halo.
  const invert =
    label.labelColorSmartInvert ?? (labelColor === undefined && (!hasPatterns(scene) || !!background));
  const color = background && invert ? inkOn(flatten(background, look.surfaceColor), plain) : plain;
  const hasHalo = labelStrokeWidth > 0 && (!background || labelStroke !== undefined);
  const selective = (label.selector ?? label.dynamicFilter) !== undefined;
  return {
    position: label.labelPosition ?? position,
    requested: label.enable === true || selective,
    selective,
    hideOverlap: label.labelOverlap ?? true,
    animate: label.labelAnimation ?? true,
    style: {
      color,
      fontSize: label.labelFontSize ?? look.dataLabelFontSize ?? look.labelFontSize ?? 12,
      fontWeight: label.labelFontWeight ?? look.dataLabelFontWeight ?? 400,
    },
    background,
    halo: hasHalo ? { color: labelStroke ?? look.surfaceColor, width: labelStrokeWidth } : undefined,
    haloInside: label.labelStroke !== undefined || label.labelStrokeWidth !== undefined || !invert,
    inkOn: (fill, opacity) =>
      invert && !background ? inkOn(flatten(fill, look.surfaceColor, opacity), labelColor) : color,
  };
}

/** A measure's format for labels: its own keys over the label's. */
export function labelFormat({ options, language }: Scene, measure: Partial<MeasureField>): FormatNumber {
  const numFormat = { ...expandFormat(options.label?.numFormat), ...expandFormat(measure.numFormat) };
  return numberFormatter(
    { autoFormat: measure.autoFormat ?? options.label?.autoFormat, numFormat },
    language.locale,
  );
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
}

export function resolveLabels(
  scene: Scene,
  strand: Strand,
  { position, shareAt, across, backed, nameAt, isChange }: LabelRequest,
): Labels | undefined {
  const { options, shape, language, selections } = scene;
  const label = options.label ?? {};
  const { showValue = true, showValuePercent = false } = label;
  const dimensions = nameAt ? shape.encoding.label : labelDimensions(scene);
  const ownName = label.showDimension === false ? undefined : nameAt;
  const extras = shape.plan.on('label');
  const look = labelLook(scene, position);
  if (!look || (!showValue && !showValuePercent && !ownName && dimensions.length + extras.length === 0))
    return undefined;

  const matcher = selections.of(label, true);
  const picked = matcher && strand.runs.map((_, i) => Number(matcher.mark(strand, i)));
  const format = memoize((measure: MeasureField) => labelFormat(scene, measure));
  const traitText = (measure: MeasureField, i: number): string[] => {
    const value = traitReader(measure, shape.source)(strand, i);
    return Number.isNaN(value) ? [] : [format(measure)(value)];
  };
  const isBare =
    showValue && !showValuePercent && !ownName && !across && dimensions.length + extras.length === 0;
  const valueText = (i: number): string =>
    (strand.values[i] > 0 && isChange?.(i) ? '+' : '') + format(measureAt(strand, i))(strand.values[i]);
  return Object.assign(look, {
    requested: look.requested || shape.encoding.label.length + extras.length > 0,
    background: look.background ?? (backed ? withOpacity(scene.look.surfaceColor, 0.85) : undefined),
    textAt(i: number) {
      const [value, measure] = [strand.values[i], measureAt(strand, i)];
      if (Number.isNaN(value) || picked?.[i] === 0) return '';
      if (isBare) return valueText(i);
      const names = dimensions
        .flatMap((field) => dimensionText(rowsAt(strand, i), measure, field, shape) ?? [])
        .map((name) => shorten(name, NAME_WIDTH * look.style.fontSize, look.style));
      const share = showValuePercent ? shareAt(i) : NaN;
      const numbers = [
        ...(showValue && across && across.id !== measure.id ? traitText(across, i) : []),
        ...(showValue ? [valueText(i)] : []),
        ...(Number.isFinite(share) ? [language.share(share)] : []),
        ...extras.flatMap((extra) => (showValue && extra.id === measure.id ? [] : traitText(extra, i))),
      ];
      if (!ownName) return joinLabel(names, numbers, label.wrap);
      const all = [ownName(i), ...names.filter((name) => name !== ownName(i))];
      // A name may end in a number, which a space alone would not keep from the value.
      return label.wrap === false ? [...all, ...numbers].join(' · ') : joinLabel(all, numbers, label.wrap);
    },
  });
}

function labelDimensions({ options, shape: { encoding }, spec }: Scene): readonly DimensionField[] {
  if (encoding.label.length > 0 || !options.label?.showDimension) return encoding.label;
  const isFacet = ({ id }: DimensionField): boolean =>
    [...encoding.row, ...encoding.column, ...encoding.player].some((field) => field.id === id);
  // A slice has no axis to name it, so there the measure's name counts as well.
  const measureName =
    spec.arrangement === 'parts' ? encoding.category.filter(({ id }) => isMeasureName(id)) : [];
  return [...encoding.all.filter((field) => !isFacet(field)), ...measureName];
}
