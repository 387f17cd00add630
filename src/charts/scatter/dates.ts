import { type DimensionField, isMeasureName, type MeasureField } from '../../data/fields.js';
import { pick } from '../../data/grouping.js';
import { typeOf } from '../../data/meaning.js';
import type { Source } from '../../data/source.js';
import { quote } from '../../diagnostics.js';
import { timelineOf } from '../../format/time.js';
import { inOrderOf } from '../../reshape/sequence.js';
import { annotatedValues } from '../../resolve/cartesian/plot.js';
import type { ChartContext } from '../../resolve/context.js';
import type { LinearScale } from '../../resolve/scales/linear.js';
import { timeScale } from '../../resolve/scales/time.js';

/** The dimension of dates that goes along x: one that is encoded so, or any where there is no second measure to go there. */
export function datesAcross(
  dimensions: readonly DimensionField[],
  measures: readonly MeasureField[],
  source: Source,
): DimensionField | undefined {
  if (measures.some(({ encoding }) => encoding === 'xAxis')) return undefined;
  const isFree = ({ encoding }: DimensionField): boolean => !encoding && measures.length === 1;
  return [...dimensions.filter(({ encoding }) => encoding === 'xAxis'), ...dimensions.filter(isFree)].find(
    ({ id, timeFormat }) => !isMeasureName(id) && (timeFormat ?? typeOf(id, source) === 'date'),
  );
}

/** Each row's place in time, and the axis for them. */
export function dateColumn(
  field: DimensionField,
  context: ChartContext,
): { xs: Float64Array; scale: LinearScale } | undefined {
  const { reshaped, options, language, report } = context;
  const { codes, values } = reshaped.source.dimension(field.id);
  const { positions } = timelineOf(values, language.timeZone);
  const keys = inOrderOf(positions).filter((key) => !Number.isNaN(positions[key]));
  if (keys.length < values.length) {
    const message = `${quote(values[positions.findIndex(Number.isNaN)])} is not a date, so rows like it are left off the time axis.`;
    report.warn('unreadable-date', field.path, message);
  }
  if (keys.length === 0) return undefined;
  const role = { title: field.alias, line: true, grid: true, crosshair: 'line' as const };
  const reach = annotatedValues('x', context);
  const { axis, locate } = timeScale(
    { ...role, options: options.xAxis ?? {}, field, values, keys, margin: 0.02, reach },
    context,
  );
  // Points stand in no categories, so the axis has no stops.
  const scale = {
    axis: { ...axis, stops: undefined },
    locate,
    position: Number,
    positions: (column: Float64Array) => column,
  };
  return { xs: pick(positions, codes), scale };
}
