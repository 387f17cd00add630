import type { Labels, Marks, TooltipLine } from '../../../builders/model/index.js';
import type { MeasureField } from '../../data/fields.js';
import { measureAt, rowsAt, type SeriesData } from '../../reshape/series-data.js';
import { resolveLabels } from '../text/labels.js';
import type { ChartContext, VisibleFacet } from '../context.js';
import { markTooltip } from '../text/tooltips.js';
import { datumOf } from './fields.js';

export interface MarksRequest {
  /** Undefined: these marks take no labels. */
  labelPosition: Labels['position'] | undefined;
  color: string;
  colorAt?: (index: number) => string;
  /** Each mark's share of its stack or its pie. Otherwise a label's share is of all values. */
  shares?: ArrayLike<number>;
  /** The marks are as long as those shares. */
  isShare?: boolean;
  across?: MeasureField;
  /** What each mark is called, where no axis says so. */
  nameAt?: (index: number) => string;
  /** Whether a value is a change, which its label gives a sign. */
  isChange?: (index: number) => boolean;
  /** Labels get a box of the background's colour. */
  backed?: boolean;
  moreLines?: (index: number) => TooltipLine[];
}

const grandTotals = new WeakMap<ChartContext, number>();

function grandTotal(context: ChartContext): number {
  if (!grandTotals.has(context)) {
    const sums = context.facets.flatMap(({ series }) =>
      series.map(({ values }) => values.reduce((sum, value) => sum + (value || 0), 0)),
    );
    grandTotals.set(
      context,
      sums.reduce((total, sum) => total + sum, 0),
    );
  }
  return grandTotals.get(context)!;
}

/** What the marks of every chart type have in common: identity, text, and the way back to the rows. */
export function resolveMarks(
  context: ChartContext,
  facet: VisibleFacet,
  data: SeriesData,
  request: MarksRequest,
): Marks {
  const { labelPosition: position, color, colorAt, shares, across, backed, nameAt, moreLines } = request;
  const { isChange, isShare } = request;
  const shareAt = (i: number): number => (shares ? shares[i] : data.values[i] / grandTotal(context));
  const measure = data.measure ? facet.group.measures.indexOf(data.measure) : 0;
  return {
    id: [facet.index, data.colorKey, data.detailKey, measure].join('.'),
    colorIndex: context.colors.indexOf(data),
    color,
    count: data.values.length,
    values: data.values,
    labels:
      position &&
      resolveLabels(context, data, { position, shareAt, across, backed, nameAt, isChange, isShare }),
    tooltipAt: (i) =>
      markTooltip(context, data, i, {
        color: colorAt?.(i) ?? color,
        share: shares?.[i],
        more: moreLines?.(i),
      }),
    datumAt: (i) => datumOf(rowsAt(data, i), measureAt(data, i), data.values[i], context.reshaped),
  };
}
