import type { TooltipContent, TooltipLine } from '../../../builders/model/index.js';
import { type DimensionField, isMeasureName, type MeasureField } from '../../data/fields.js';
import { measureAt, rowsAt, type SeriesData } from '../../reshape/series-data.js';
import type { ChartContext } from '../context.js';
import { dimensionText, measureReader } from '../marks/fields.js';

export interface TooltipRequest {
  color: string;
  /** Shown after the value. */
  share?: number;
  /** Lines that come straight after the mark's own. */
  more?: TooltipLine[];
}

export function measureLine(
  context: ChartContext,
  data: SeriesData,
  index: number,
  measure: MeasureField,
): TooltipLine[] {
  const value = measureReader(measure, context.reshaped.source)(data, index);
  return Number.isNaN(value) ? [] : [{ name: measure.alias, value: context.format(measure)(value) }];
}

/** The category, the mark's series and value, then each of its fields that those have not named. */
export function markTooltip(
  context: ChartContext,
  data: SeriesData,
  index: number,
  { color, share = NaN, more = [] }: TooltipRequest,
): TooltipContent {
  const { reshaped, chart, language } = context;
  const { encoding, plan } = reshaped;
  const [rows, measure, value] = [rowsAt(data, index), measureAt(data, index), data.values[index]];
  const textOf = (field: DimensionField): string[] =>
    [dimensionText(rows, measure, field, reshaped) ?? []].flat();
  const isAmong =
    (fields: readonly DimensionField[]) =>
    ({ id }: DimensionField): boolean =>
      fields.some((field) => field.id === id);

  const { title: titled, series: naming } = chart.tooltipFields?.(encoding) ?? {
    title: encoding.category,
    series: [],
  };
  const series = naming.filter(
    (field, i) => !isMeasureName(field.id) && !isAmong([...titled, ...naming.slice(0, i)])(field),
  );
  const namesMeasure = series.length === 0 || plan.groups.some(({ measures }) => measures.length > 1);
  const own = {
    name: [...series.flatMap(textOf), ...(namesMeasure ? [measure.alias] : [])].join('-'),
    value: Number.isNaN(value)
      ? '–'
      : context.format(measure)(value) + (Number.isFinite(share) ? ` (${language.share(share)})` : ''),
    color,
  };
  const shown = isAmong([...titled, ...series, ...encoding.row, ...encoding.column]);
  const dimensions = encoding.all
    .filter((field) => !shown(field))
    .flatMap((field) => textOf(field).map((text) => ({ name: field.alias, value: text })));
  const named = new Set([measure.alias, ...more.map(({ name }) => name)]);
  const extras = plan.extras.filter(
    ({ encoding, alias }) =>
      ['tooltip', 'label', 'color', 'size'].includes(encoding!) && !named.has(alias) && named.add(alias),
  );
  const titleTexts = titled.flatMap(textOf);
  return {
    title: (reshaped.source.isGathered?.(rows[0]) ? [...new Set(titleTexts)] : titleTexts).join('-'),
    heading: namesMeasure ? undefined : measure.alias,
    lines: [
      own,
      ...more,
      ...extras.flatMap((extra) => measureLine(context, data, index, extra)),
      ...dimensions,
    ],
  };
}
