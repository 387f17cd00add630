import { type Fields, isMeasureName } from '../../data/fields.js';
import { shaping } from '../../reshape/encoding.js';
import { groupByParent, type MeasureGrouping } from '../../reshape/measures.js';
import type { ChartContext } from '../../resolve/context.js';
import { mayOmitLegend } from '../../resolve/guides/legend.js';
import type { Hooks } from '../definition.js';

/** Measures are parts of one whole when the document names them, or has nothing else to divide it by. */
const areParts = ({ dimensions }: Fields): boolean =>
  dimensions.some(({ id }) => isMeasureName(id)) || shaping(dimensions).length === 0;

/** A panel for each measure, side by side. */
export const panelPerMeasure: MeasureGrouping = (request) =>
  groupByParent(request, { sideBySide: true, apart: true });

/** Whether the marks' own names say all that the colours do, and the document has not asked for a legend. */
export function namesItsColors(context: ChartContext): boolean {
  const { encoding, channels } = context.reshaped;
  const naming = encoding.stages[0] ?? encoding.category.slice(0, 1);
  return (
    mayOmitLegend(context) && channels.color.real.every(({ id }) => naming.some((field) => field.id === id))
  );
}

/** What the types share whose marks have no axes, and carry their own names. */
export const selfNaming: Hooks<
  'withoutMeasure' | 'channels' | 'groupMeasures' | 'domain' | 'color' | 'hidesLegend'
> = {
  withoutMeasure: 'count',
  channels: { value: ['size'] },
  groupMeasures: (request) => groupByParent(request, { sideBySide: true, apart: !areParts(request.fields) }),
  domain: 'positive',
  // A pattern would only lie under their text.
  color: { patterns: false },
  hidesLegend: namesItsColors,
};
