import type { TooltipContent, TooltipLine } from '../../builders/model/index.js';
import { type DimensionField, isMeasureName, type MeasureField } from '../data/fields.js';
import { measureAt, rowsAt, type Strand } from '../reshape/strand.js';
import type { Scene } from './scene.js';
import { dimensionText, traitReader } from './traits.js';

export interface TooltipRequest {
  color: string;
  /** Shown after the value. */
  share?: number;
  /** Lines that come straight after the mark's own. */
  more?: TooltipLine[];
}

export function measureLine(
  scene: Scene,
  strand: Strand,
  index: number,
  measure: MeasureField,
): TooltipLine[] {
  const value = traitReader(measure, scene.shape.source)(strand, index);
  return Number.isNaN(value) ? [] : [{ name: measure.alias, value: scene.format(measure)(value) }];
}

/** The category, the mark's series and value, then each of its fields that those have not named. */
export function markTooltip(
  scene: Scene,
  strand: Strand,
  index: number,
  { color, share = NaN, more = [] }: TooltipRequest,
): TooltipContent {
  const { shape, spec, language } = scene;
  const { encoding, plan } = shape;
  const [rows, measure, value] = [rowsAt(strand, index), measureAt(strand, index), strand.values[index]];
  const textOf = (field: DimensionField): string[] =>
    [dimensionText(rows, measure, field, shape) ?? []].flat();
  const isAmong =
    (fields: readonly DimensionField[]) =>
    ({ id }: DimensionField): boolean =>
      fields.some((field) => field.id === id);

  const titled = spec.arrangement === 'points' ? encoding.all.slice(0, 1) : encoding.category;
  const naming = spec.arrangement === 'categories' ? [...encoding.color, ...encoding.detail] : [];
  const series = naming.filter(
    (field, i) => !isMeasureName(field.id) && !isAmong([...titled, ...naming.slice(0, i)])(field),
  );
  const namesMeasure = series.length === 0 || plan.groups.some(({ measures }) => measures.length > 1);
  const own = {
    name: [...series.flatMap(textOf), ...(namesMeasure ? [measure.alias] : [])].join('-'),
    value: Number.isNaN(value)
      ? '–'
      : scene.format(measure)(value) + (Number.isFinite(share) ? ` (${language.share(share)})` : ''),
    color,
  };
  const shown = isAmong([...titled, ...series, ...encoding.row, ...encoding.column]);
  const dimensions = encoding.all
    .filter((field) => !shown(field))
    .flatMap((field) => textOf(field).map((text) => ({ name: field.alias, value: text })));
  const named = new Set([measure.alias, ...more.map(({ name }) => name)]);
  const traits = plan.traits.filter(
    ({ encoding, alias }) =>
      ['tooltip', 'label', 'color', 'size'].includes(encoding!) && !named.has(alias) && named.add(alias),
  );
  const titleTexts = titled.flatMap(textOf);
  return {
    title: (shape.source.isGathered?.(rows[0]) ? [...new Set(titleTexts)] : titleTexts).join('-'),
    heading: namesMeasure ? undefined : measure.alias,
    lines: [
      own,
      ...more,
      ...traits.flatMap((trait) => measureLine(scene, strand, index, trait)),
      ...dimensions,
    ],
  };
}
